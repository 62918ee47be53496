using System.CommandLine;
using Stagecraft.Formats.Files;
using Stagecraft.Formats.Native;
using Stagecraft.Reports;
using Stagecraft.Search;
using Stagecraft.Staging;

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
        var directory = report.FolderIn(parsed)!;
        var options = OptionsIn(parsed);
        var input = ReadInput(parsed);
        if (PlanPath(parsed) is { } plan)
        {
            input.RequireSafe(plan);
            input = input with { Scenario = input.Scenario.StartingFrom(input.Timing) };
        }

        var outputs = OutputsFor(input)
            .ConvertAll(output => output with { Path = Path.Combine(directory, output.Path) });
        if (parsed.GetValue(trace) is { } path)
        {
            var taken = outputs.Select(output => output.Path).Append(Path.Combine(directory, ReportOptionSet.FileName));
            outputs.Add(TraceOutput(path, input, taken));
        }

        var corridors = report.CorridorsIn(parsed, input.Scenario.Network);
        var record = RunRecorder.Of(parsed, input, options);
        var cancellation = interruption.Defer();
        using var files = new OutputFiles();
        outputs.ForEach(output => files.Claim(output.Path, input.Files));
        report.Claim(parsed, input, files);
        if (options.RefineRuns > 0)
        {
            input.Sumo?.Simulator.RequireInstalled();
        }

        if (options.Method == Method.Eneo)
        {
            StateCost(Optimizer.CountCombinations(input.Scenario, options, cancellation), options.Annealing);
        }

        var result = Terminal.WithProgress(
            options.Objective, progress => Optimizer.Optimize(input.Scenario, options, progress, cancellation));
        result = result with { Warnings = [.. input.SafetyWarnings("The existing timing"), .. result.Warnings] };
        Terminal.Warn(result.Warnings);
        result = result with { Warnings = [.. input.Warnings, .. result.Warnings] };
        var study = Study.Of(input.Scenario, result, corridors, options.Threads) with { Record = record };
        Terminal.Warn(study.Safety.Warnings);
        study = study with { Warnings = [.. study.Warnings, .. study.Safety.Warnings] };
        var written = report.FilesFor(parsed, input, study, files);
        written.InsertRange(0, outputs.Select(output => output.With(result)));
        var leftOver = files.Write(written);
        Terminal.Warn(leftOver);
        study = study with { Warnings = [.. study.Warnings, .. leftOver] };

        var summary = new SearchSummary(Terminal, study, options, result);
        if (WantsJson(parsed))
        {
            summary.ShowJson();
        }
        else
        {
            summary.ShowText();
            Terminal.Line(ReportOptionSet.Summary(written.Select(file => file.Path), directory));
        }

        return cancellation.IsCancellationRequested ? ExitCode.Interrupted : ExitCode.Done;
    }

    private static List<Output> OutputsFor(Input input)
    {
        List<Output> outputs = [new("plan.json", (result, stream) => PlanFile.Write(result.Timing, stream))];
        if (input.Sumo is { } sumo)
        {
            outputs.Add(new("signals.add.xml", (result, stream) => sumo.WriteSignals(result.Timing, stream)));
        }

        if (input.Utdf is { } utdf)
        {
            outputs.Add(new("utdf.csv", (result, stream) => utdf.Write(result.Timing, stream)));
        }

        return outputs;
    }

    private static Output TraceOutput(string path, Input input, IEnumerable<string> taken) =>
        string.IsNullOrWhiteSpace(path) || taken.Any(other => RealPath.Same(other, path))
            ? throw new UsageException($"--trace cannot be '{path}'. Give it a file of its own, such as trace.csv.")
            : new(path, (result, stream) => TraceTable.Of(input.Scenario.Network, result.Trace).Write(stream));

    /// <summary>The search's options. One that the method would ignore is refused.</summary>
    private SearchOptions OptionsIn(ParseResult parsed)
    {
        var options = search.ValuesIn(parsed) with
        {
            Explain = true,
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
            : options with { Annealing = options.Annealing with { KeepTrace = parsed.GetValue(trace) is not null } };
    }

    /// <summary>A count that is far too large is left to the refusal that follows.</summary>
    private void StateCost(Tally combinations, Annealing annealing)
    {
        if (combinations.Exact && combinations.Value <= int.MaxValue)
        {
            var count = (long)combinations.Value;
            Terminal.Note($"Combinations of sequences for ENEO to anneal: {Wording.Number(count)}. "
                + $"That takes {Wording.Number(count * (annealing.Iterations + 1))} evaluations.");
        }
    }

    private sealed record Output(string Path, Action<SearchResult, Stream> Write)
    {
        public (string, Action<Stream>) With(SearchResult result) => (Path, stream => Write(result, stream));
    }
}
