using System.CommandLine;
using Stagecraft.Cli.Options;
using Stagecraft.Reports;
using Stagecraft.Search;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

internal sealed class OptimizeCommand : InputCommand
{
    private readonly Interruption interruption;
    private readonly SearchOptionSet search = new();
    private readonly ReportOptionSet report = new(
        "The folder for plan.json, report.html, and signals.add.xml or utdf.csv for such input.", isRequired: true);

    private readonly Option<string?> trace = new("--trace")
    {
        Description = "For ceneo: a CSV file for every plan that it tries.",
        HelpName = "FILE",
    };

    private readonly Option<int?> refine = new("--refine")
    {
        Description = "For SUMO input: how many runs of SUMO to spend on a better plan, such as 60.",
        HelpName = "RUNS",
        CustomParser = given => OptionValues.Count(given, most: 10_000),
    };

    private readonly Option<bool> noRehearsal = new("--no-rehearsal")
    {
        Description = "For SUMO input: let the flow model alone choose the plan. Quicker, with somewhat more delay.",
    };

    public OptimizeCommand(Terminal terminal, Interruption interruption)
        : base("optimize", "Find the safe plan with the least delay.", terminal)
    {
        this.interruption = interruption;
        foreach (var option in (Option[])[.. report.Options, refine, noRehearsal, .. search.Options, trace])
        {
            Add(option);
        }

        AcceptPlan("A plan.json, signals.add.xml or utdf.csv to start from, in place of the existing timing.");
    }

    protected override int Run(ParseResult parsed)
    {
        var options = new OptimizeOptions { Search = SearchOptionsIn(parsed), TraceFile = parsed.GetValue(trace) };
        options = report.AddedTo(options, parsed);
        var input = ReadInput(parsed);
        var cancellation = interruption.Defer();
        var result = RunWorkflow(progress => OptimizeWorkflow.Run(input, options, progress, cancellation));

        var summary = new OptimizeSummary(Terminal, result);
        if (WantsJson(parsed))
        {
            summary.ShowJson();
        }
        else
        {
            summary.ShowText();
            ShowWritten(result, options.OutputFolder);
        }

        return ExitCode.After(cancellation);
    }

    /// <summary>An option that the method would ignore is refused.</summary>
    private SearchOptions SearchOptionsIn(ParseResult parsed)
    {
        var options = search.ValuesIn(parsed) with
        {
            Rehearse = !parsed.GetValue(noRehearsal),
            RefineRuns = parsed.GetValue(refine) ?? 0,
        };
        string[] ignored = options.Method switch
        {
            Method.Ceneo => [],
            Method.Eneo => ["--inner-iterations", "--trace"],
            _ => ["--iterations", "--cooling", "--inner-iterations", "--trace"],
        };
        return Array.Find(ignored, name => parsed.GetResult(name) is not null) is { } given
            ? throw new UsageException($"The method {Wording.Name(options.Method)} has no use for {given}. "
                + "Leave it out, or give --method ceneo.")
            : options;
    }
}
