using Stagecraft.Formats.Sumo;
using Stagecraft.Reports.Verification;

namespace Stagecraft.Workflows;

/// <summary>What <see cref="VerifyWorkflow"/> measured and wrote.</summary>
public sealed record VerifyResult : WorkflowResult
{
    internal VerifyResult(WorkflowRun run, PairedRuns runs)
        : base(run) => (Before, After, Figures, Summary) = (runs.Before, runs.After, runs.Figures, runs.Summary);

    /// <summary>The runs of the existing timing, in the order of their seeds.</summary>
    public ValueList<SimulatedRun> Before { get; }

    /// <summary>The runs of the plan, with the same seeds.</summary>
    public ValueList<SimulatedRun> After { get; }

    /// <summary>
    /// Means with their confidence intervals, under the keys <c>delay</c>, <c>stops</c>, <c>carbonDioxide</c>,
    /// <c>teleports</c>, <c>collisions</c> and <c>unfinished</c>. The units are those of <see cref="SimulatedRun"/>.
    /// </summary>
    public IReadOnlyDictionary<string, PairedFigure> Figures { get; }

    /// <summary>The same as a table, with a verdict on the delay.</summary>
    public VerificationResult Summary { get; }
}
