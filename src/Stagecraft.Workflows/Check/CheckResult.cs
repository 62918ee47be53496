using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Workflows;

/// <summary>What <see cref="CheckWorkflow"/> found.</summary>
public sealed record CheckResult : WorkflowResult
{
    internal CheckResult(
        WorkflowRun run, ValueList<Breach> breaches, ValueList<Breach> flaws, ValueList<Imbalance> imbalances)
        : base(run) => (Breaches, Flaws, Imbalances) = (breaches, flaws, imbalances);

    /// <summary>What is unsafe. The timing passes if there are none.</summary>
    public ValueList<Breach> Breaches { get; }

    /// <summary>The flaws that it shares with the existing timing, and that are no greater than there.</summary>
    public ValueList<Breach> Flaws { get; }

    /// <summary>The approaches whose counts differ from the traffic that is sent into them.</summary>
    public ValueList<Imbalance> Imbalances { get; }
}
