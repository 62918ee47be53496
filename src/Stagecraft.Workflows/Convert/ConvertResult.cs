namespace Stagecraft.Workflows;

/// <summary>What <see cref="ConvertWorkflow"/> wrote. The file that was asked for comes last.</summary>
public sealed record ConvertResult : WorkflowResult
{
    internal ConvertResult(WorkflowRun run)
        : base(run)
    {
    }
}
