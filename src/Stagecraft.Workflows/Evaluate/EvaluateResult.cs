using Stagecraft.Reports;

namespace Stagecraft.Workflows;

/// <summary>What <see cref="EvaluateWorkflow"/> measured and wrote.</summary>
public sealed record EvaluateResult : WorkflowResult
{
    internal EvaluateResult(WorkflowRun run, Study study)
        : base(run) => Study = study;

    /// <summary>The timing's figures. It has the existing timing's too, if a report sets a plan beside that.</summary>
    public Study Study { get; }
}
