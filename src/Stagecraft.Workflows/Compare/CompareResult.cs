using Stagecraft.Reports.Comparisons;

namespace Stagecraft.Workflows;

/// <summary>What <see cref="CompareWorkflow"/> found and wrote.</summary>
public sealed record CompareResult : WorkflowResult
{
    internal CompareResult(WorkflowRun run, MethodComparison comparison)
        : base(run) => Comparison = comparison;

    /// <summary>The runs of each method, with their tables.</summary>
    public MethodComparison Comparison { get; }
}
