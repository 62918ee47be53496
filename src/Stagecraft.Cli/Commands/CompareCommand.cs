using System.CommandLine;
using Stagecraft.Formats.Files;
using Stagecraft.Reports;
using Stagecraft.Reports.Comparisons;
using Stagecraft.Search;

namespace Stagecraft.Cli.Commands;

internal sealed class CompareCommand : InputCommand
{
    private const int UsualSeeds = 5;

    private readonly Interruption interruption;
    private readonly SearchOptionSet search = new();

    private readonly Option<Method[]> methods = new("--methods")
    {
        Description = "Any of auto, ceneo, eneo, hill-climb and webster. All by default.",
        HelpName = "METHOD,...",
        CustomParser = OptionValues.Methods,
    };

    private readonly Option<int?> seeds = new("--seeds")
    {
        Description = $"How many runs each method gets, with seeds from --seed up. {UsualSeeds} by default.",
        HelpName = "N",
        CustomParser = given => OptionValues.Count(given, most: 1000),
    };

    private readonly Option<string?> folder = new("--output", "-o")
    {
        Description = "A folder for the tables as CSV and the plots as SVG.",
        HelpName = "DIR",
        CustomParser = OptionValues.Folder,
    };

    public CompareCommand(Terminal terminal, Interruption interruption)
        : base("compare", "Run search methods over several seeds, and tabulate them.", terminal)
    {
        this.interruption = interruption;
        Option[] options = [methods, seeds, folder, .. search.Options.Where(option => option.Name != "--method")];
        Array.ForEach(options, Add);
    }

    protected override int Run(ParseResult parsed)
    {
        var input = ReadInput(parsed);
        var cancellation = interruption.Defer();
        using var files = new OutputFiles();
        var outputs = parsed.GetValue(folder) is { } directory ? Claimed(directory, input, files) : [];

        var chosen = parsed.GetValue(methods) is [_, ..] named ? named : Enum.GetValues<Method>();
        var runs = parsed.GetValue(seeds) ?? UsualSeeds;

        // Methods are compared in the flow model, so none may have a simulation's help.
        var options = search.ValuesIn(parsed) with { Rehearse = false };
        var runner = new ComparisonRunner(input.Scenario, options, chosen, runs);
        var comparison = Terminal.WithProgressBar(show => runner.Run(show, cancellation));
        Terminal.Warn(comparison.Warnings);

        outputs.RemoveAll(output => !output.HasContent(comparison));
        var leftOver = files.Write(outputs.Select(output => (output.Path, output.Content(comparison))));
        Terminal.Warn(leftOver);
        if (WantsJson(parsed))
        {
            ShowJson(comparison, [.. input.Warnings, .. comparison.Warnings, .. leftOver]);
        }
        else
        {
            ShowText(comparison, outputs);
        }

        return cancellation.IsCancellationRequested ? ExitCode.Interrupted : ExitCode.Done;
    }

    private static List<ComparisonFile> Claimed(string directory, Input input, OutputFiles files)
    {
        var outputs = ComparisonFile.AllIn(directory);
        outputs.ForEach(output => files.Claim(output.Path, input.Files));
        files.ClaimFolder(directory, input.Files);
        return outputs;
    }

    private void ShowText(Comparison comparison, List<ComparisonFile> written)
    {
        var criterion = comparison.Criterion;
        Terminal.Line(comparison.Titled("Results by method"));
        Terminal.Line($"{criterion.Name}, with the median evaluations and time of a run:");
        Terminal.Table(ComparisonTables.Methods(comparison));
        foreach (var (method, refusedSeeds, reason) in comparison.Refusals)
        {
            Terminal.Line($"{Wording.Name(method)} refused {Wording.Count(refusedSeeds.Count, "run")}: {reason}");
        }

        Terminal.Line();
        Terminal.Line($"{criterion.SearchCost} of the best plan so far, as the median of the runs:");
        Terminal.Table(ComparisonTables.Convergence(comparison));
        if (comparison.CostNote is { } note)
        {
            Terminal.Line(note);
        }

        if (comparison.Combinations.Count > 0)
        {
            Terminal.Line();
            Terminal.Line($"{criterion.SearchCost} for each combination of sequences, by eneo:");
            var restIsIn = written.Count > 0 ? "combinations.csv" : "the output of --json";
            Terminal.Table(ComparisonTables.Combinations(comparison), most: 16, restIsIn);
        }

        if (written.Count > 0)
        {
            Terminal.Line($"Wrote {string.Join(", ", written.Select(file => file.Path))}.");
        }
    }

    private void ShowJson(Comparison comparison, ValueList<string> warnings) => Terminal.Json(new
    {
        Controllers = comparison.Network.Controllers.Count,
        comparison.Model,
        Criterion = comparison.Criterion.Key,
        Existing = comparison.Existing is { } today ? new { Value = comparison.ExistingValue, today.Measures } : null,
        Methods = comparison.Methods.Select(method => new
        {
            Method = method.Name,
            method.Values.Best,
            method.Values.Mean,
            method.Values.Worst,
            method.Values.Spread,
            method.Evaluations,
            method.Seconds,
            Runs = method.Trials,
        }),
        Refusals = comparison.Refusals.Select(one => new { Method = Wording.Name(one.Method), one.Seeds, one.Reason }),
        Combinations = comparison.Combinations
            .Select(one => new { one.Sequences, one.Costs.Best, one.Costs.Mean, one.Costs.Worst }),
        warnings,
    });
}
