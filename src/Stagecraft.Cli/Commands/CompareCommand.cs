using System.CommandLine;
using Stagecraft.Cli.Options;
using Stagecraft.Reports;
using Stagecraft.Reports.Comparisons;
using Stagecraft.Search;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

internal sealed class CompareCommand : InputCommand
{
    private static readonly CompareOptions Usual = new();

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
        Description = $"How many runs each method gets, with seeds from --seed up. {Usual.Seeds} by default.",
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
        var options = new CompareOptions
        {
            Methods = [.. parsed.GetValue(methods) ?? []],
            Seeds = parsed.GetValue(seeds) ?? Usual.Seeds,
            Search = search.ValuesIn(parsed),
            OutputFolder = parsed.GetValue(folder),
        };
        var input = ReadInput(parsed);
        var cancellation = interruption.Defer();
        var result = RunWorkflow(progress => CompareWorkflow.Run(input, options, progress, cancellation));
        if (WantsJson(parsed))
        {
            ShowJson(result.Comparison, result.Warnings);
        }
        else
        {
            ShowText(result.Comparison, hasFiles: result.Files.Count > 0);
            ShowWritten(result, options.OutputFolder);
        }

        return ExitCode.After(cancellation);
    }

    private void ShowText(MethodComparison comparison, bool hasFiles)
    {
        Terminal.Line(comparison.Title);
        Terminal.Line($"{comparison.CriterionName}, with the median evaluations and time of a run:");
        Terminal.Table(comparison.MethodsTable());
        foreach (var (method, refusedSeeds, reason) in comparison.Refusals)
        {
            Terminal.Line($"{Wording.Name(method)} refused {Wording.Count(refusedSeeds.Count, "run")}: {reason}");
        }

        Terminal.Line();
        Terminal.Line($"{comparison.CostName} of the best plan so far, as the median of the runs:");
        Terminal.Table(comparison.ConvergenceTable());
        if (comparison.CostNote is { } note)
        {
            Terminal.Line(note);
        }

        if (comparison.Combinations.Count > 0)
        {
            Terminal.Line();
            Terminal.Line($"{comparison.CostName} for each combination of sequences, by eneo:");
            var restIsIn = hasFiles ? "combinations.csv" : "the output of --json";
            Terminal.Table(comparison.CombinationsTable(), most: 16, restIsIn);
        }
    }

    private void ShowJson(MethodComparison comparison, ValueList<string> warnings) => Terminal.Json(new
    {
        Controllers = comparison.Network.Controllers.Count,
        comparison.Model,
        Criterion = comparison.CriterionKey,
        Existing = comparison.Existing is { } today ? new { Value = comparison.ExistingValue, today.Measures } : null,
        Methods = comparison.Methods.Select(method => new
        {
            Method = Wording.Name(method.Method),
            method.Best,
            method.Mean,
            method.Worst,
            method.Spread,
            method.Evaluations,
            method.Seconds,
            Runs = method.Runs.Select(run => new
            {
                run.Seed,
                run.Value,
                run.Measures,
                run.Evaluations,
                run.Seconds,
                Convergence = run.Convergence.Select(step => new { step.Evaluations, step.Cost }),
            }),
        }),
        Refusals = comparison.Refusals.Select(one => new { Method = Wording.Name(one.Method), one.Seeds, one.Reason }),
        Combinations = comparison.Combinations
            .Select(one => new { one.Sequences, one.Best, one.Mean, one.Worst }),
        warnings,
    });
}
