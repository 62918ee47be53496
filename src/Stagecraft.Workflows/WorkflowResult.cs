namespace Stagecraft.Workflows;

/// <summary>What every workflow returns.</summary>
public abstract record WorkflowResult
{
    private protected WorkflowResult(WorkflowRun run) =>
        (Warnings, Notes, Files) = (run.Warnings, run.Notes, run.Written);

    /// <summary>One sentence for each thing that a person may need to act on, starting with the input's.</summary>
    public ValueList<string> Warnings { get; }

    /// <summary>Routine facts, starting with the input's. They need nothing done.</summary>
    public ValueList<string> Notes { get; }

    /// <summary>The path of each file that was written.</summary>
    public ValueList<string> Files { get; }
}
