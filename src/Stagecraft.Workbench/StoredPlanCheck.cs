using Stagecraft.Plans;

namespace Stagecraft.Workbench;

/// <summary>How a stored plan fits the network as it is now.</summary>
/// <param name="Timing">It covers the network. Null if the plan cannot run there, or not safely.</param>
/// <param name="Fault">Why not.</param>
/// <param name="Untimed">The controllers that the plan lacks, where today's timing or Webster's stands in.</param>
internal sealed record StoredPlanCheck(Timing? Timing, string? Fault, ValueList<string> Untimed)
{
    /// <summary>The first breach of safety at a controller whose timing is not today's; null if none.</summary>
    public static Breach? FirstBreach(Scenario scenario, Timing timing)
    {
        var changed = new Timing([.. timing.Controllers.Except(scenario.Existing.Controllers)]);
        return SafetyCheck.Breaches(scenario, changed) is [var first, ..] ? first : null;
    }

    /// <summary>What a person needs to know about the plan of this name; null if it fits as it is.</summary>
    public string? RemarkOn(string name) => this switch
    {
        { Timing: null } => $"The plan '{name}' does not fit the network as it is now, and is kept unchanged. {Fault}",
        { Untimed.Count: > 0 } => $"The plan '{name}' is kept unchanged, so it has no timing for "
            + $"{Reports.Wording.List(Untimed)}. It is compared with today's there, or else Webster's.",
        _ => null,
    };
}
