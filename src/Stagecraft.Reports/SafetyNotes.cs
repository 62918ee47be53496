using Stagecraft.Plans;

namespace Stagecraft.Reports;

/// <summary>A timing's breaches of safety and remaining flaws, with sentences that sum them up.</summary>
/// <param name="Breaches">What is unsafe. In a plan from the search, that is only at controllers which it kept.</param>
/// <param name="Flaws">The flaws that it shares with today's timing.</param>
public sealed record SafetyNotes(ValueList<Breach> Breaches, ValueList<Breach> Flaws)
{
    private const int MostNamed = 20;

    /// <summary>Names the controllers that are not safe; null if all are.</summary>
    public string? Alert => Breaches.Count == 0 ? null : $"NOT SAFE: the timing of {ControllersIn(Breaches)}.";

    /// <summary>A warning for each rule under which flaws remain.</summary>
    public IEnumerable<string> Warnings =>
        from flaw in Flaws
        group flaw by flaw.Rule into kind
        select $"{NameOf(kind.Key)} at {ControllersIn(kind)}, no worse than today; see 'stagecraft check'.";

    /// <summary>Checks a timing against the rules of safety, and against the scenario's existing timing.</summary>
    public static SafetyNotes Of(Scenario scenario, Timing timing)
    {
        var (breaches, flaws) = SafetyCheck.Findings(scenario, timing);
        return new(breaches, flaws);
    }

    private static string NameOf(SafetyRule rule) => rule switch
    {
        SafetyRule.YellowTrap => "There are yellow traps",
        SafetyRule.Walk => "Greens are too short for their walk and pedestrian clearance",
        SafetyRule.WalkLead => "Walks can lose their lead when a phase or stage is skipped",
        SafetyRule.Protection => "Turns have the right of way without a full clearance",
        SafetyRule.InterruptedGreen => "Signals go from yellow straight back to green",
        SafetyRule.Served => "Traffic waits at signals that never have green, or that can be jumped over",
        _ => "The timing has flaws",
    };

    private static string ControllersIn(IEnumerable<Breach> found)
    {
        var ids = found.Select(each => $"'{each.Controller}'").Distinct().ToList();
        string[] rest = ids.Count > MostNamed ? [$"{Wording.Number(ids.Count - MostNamed)} more"] : [];
        return $"{(ids.Count == 1 ? "controller" : "controllers")} {Wording.List([.. ids.Take(MostNamed), .. rest])}";
    }
}
