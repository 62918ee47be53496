using Stagecraft.Formats.Native;
using Stagecraft.Reports;
using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>A file of a search, whose path is known before its content is.</summary>
internal sealed record PlanOutput(string Path, Action<Study, Stream> Write)
{
    public OutputFile FileOf(Study study) => new(Path, stream => Write(study, stream));
}

/// <summary>Lists the files that a search writes besides its report.</summary>
internal static class PlanOutputs
{
    public static List<PlanOutput> For(Input input, OptimizeOptions options)
    {
        var outputs = options.OutputFolder is { } folder ? PlanFiles(input, folder) : [];
        if (options.TraceFile is { } trace)
        {
            RequireUsableTrace(trace, options, outputs);
            outputs.Add(new(trace, (study, stream) => study.WriteTrace(stream)));
        }

        return outputs;
    }

    private static List<PlanOutput> PlanFiles(Input input, string folder)
    {
        List<PlanOutput> outputs =
            [new(OutputNames.Plan, (study, stream) => PlanFile.Write(study.After.Timing, stream))];
        if (input.Sumo is { } sumo)
        {
            outputs.Add(new(OutputNames.Signals, (study, stream) => sumo.WriteSignals(study.After.Timing, stream)));
        }

        if (input.Utdf is { } utdf)
        {
            outputs.Add(new(OutputNames.Utdf, (study, stream) => utdf.Write(study.After.Timing, stream)));
        }

        return outputs.ConvertAll(output => output with { Path = Path.Combine(folder, output.Path) });
    }

    private static void RequireUsableTrace(string trace, OptimizeOptions options, List<PlanOutput> others)
    {
        if (options.Search.Method != Method.Ceneo)
        {
            throw new WorkflowOptionsException(
                $"The method {Wording.Name(options.Search.Method)} has no use for --trace. "
                + "Leave it out, or give --method ceneo.");
        }

        string[] report = options.OutputFolder is { } folder ? [Path.Combine(folder, OutputNames.Report)] : [];
        var taken = others.Select(output => output.Path).Concat(report);
        if (string.IsNullOrWhiteSpace(trace) || taken.Any(other => RealPath.Same(other, trace)))
        {
            throw new WorkflowOptionsException(
                $"--trace cannot be '{trace}'. Give it a file of its own, such as trace.csv.");
        }
    }
}
