using Stagecraft.Networks;
using Stagecraft.Reports;

namespace Stagecraft.Workflows;

/// <summary>Lists what is unsafe in an input's own timing or its plan, as <c>stagecraft check</c> does.</summary>
public static class CheckWorkflow
{
    /// <summary>Writes nothing. Faults of the files are found earlier, by <see cref="Input.Read"/>.</summary>
    /// <param name="input">The network, with any plan.</param>
    /// <param name="progress">Hears each new warning.</param>
    /// <param name="cancellation">Is looked at before the check.</param>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static CheckResult Run(
        Input input, IProgress<WorkflowProgress>? progress = null, CancellationToken cancellation = default)
    {
        using var run = new WorkflowRun(input, progress);
        if (input.DescribeUntimed() is { } untimed)
        {
            run.Warn($"There is no timing to check for {untimed}.");
        }

        cancellation.ThrowIfCancellationRequested();
        var safety = SafetyNotes.Of(input.Scenario, input.Timing);
        return new CheckResult(run, safety.Breaches, safety.Flaws, Imbalance.In(input.Scenario.Network));
    }
}
