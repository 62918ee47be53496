using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Safety;

/// <summary>All that the rules find in a timing.</summary>
/// <remarks>
/// This folder reads the records of the network and the timing, and uses no other code of the engine. So a fault in
/// what makes plans cannot also affect the check.
/// </remarks>
/// <param name="Breaches">What makes it unsafe.</param>
/// <param name="ExcusedFlaws">What would be a breach, if today's timing did not have the same flaw.</param>
internal sealed record SafetyFindings(ValueList<Breach> Breaches, ValueList<Breach> ExcusedFlaws)
{
    private static readonly (SafetyRule Rule, Func<CheckedTiming, IEnumerable<RuleFinding>> Check)[] Rules =
    [
        (SafetyRule.Conflict, ConflictRule.Check),
        (SafetyRule.Intergreen, IfRunAsListed(IntergreenRule.Check)),
        (SafetyRule.Protection, ProtectionRule.Check),
        (SafetyRule.Yellow, IfRunAsListed(YellowRule.Check)),
        (SafetyRule.RedYellow, IfRunAsListed(RedYellowRule.Check)),
        (SafetyRule.InterruptedGreen, IfRunAsListed(InterruptedGreenRule.Check)),
        (SafetyRule.MinGreen, IfRunAsListed(MinGreenRule.Check)),
        (SafetyRule.Walk, WalkRule.Check),
        (SafetyRule.WalkLead, IfRunAsListed(WalkLeadRule.Check)),
        (SafetyRule.Served, ServedRule.Check),
        (SafetyRule.YellowTrap, IfRunAsListed(YellowTrapRule.Check)),
        (SafetyRule.Stages, StagesRule.Check),
        (SafetyRule.Rings, RingRule.Check),
        (SafetyRule.YellowTrap, ActuatedRingTrapRule.Check),
        (SafetyRule.WalkLead, ActuatedRingLeadRule.Check),
    ];

    public static SafetyFindings Of(Scenario scenario, Timing timing)
    {
        var network = scenario.Network;
        var controllers = network.Controllers.ToLookup(controller => controller.Id);
        var junctions = network.Junctions.ToLookup(junction => junction.Controller);
        var existing = scenario.Existing.Controllers.ToLookup(today => today.Controller);
        var found = (
            from timings in timing.Controllers.GroupBy(each => each.Controller)
            from each in FindingsAt(timings.Key, [.. timings])
            select (Breach: new Breach(timings.Key, each.Rule, each.Finding.Message), each.Finding.IsExcused))
            .ToLookup(each => each.IsExcused, each => each.Breach);
        return new(Breaches: [.. found[false]], ExcusedFlaws: [.. found[true]]);

        IEnumerable<(SafetyRule Rule, RuleFinding Finding)> FindingsAt(string id, List<ControllerTiming> timings) =>
            controllers[id].FirstOrDefault() is not { } controller ? Malformed(["The network has no such controller."])
            : timings is not [var only] ? Malformed(["It has more than one timing."])
            : FindingsIn(
                new(controller, MovementsAt(junctions[id]), network.LeftHand, only, existing[id].FirstOrDefault()));
    }

    /// <summary>For the rules that <see cref="ActuatedStageRules"/> otherwise takes over.</summary>
    private static Func<CheckedTiming, IEnumerable<RuleFinding>> IfRunAsListed(
        Func<CheckedTiming, IEnumerable<RuleFinding>> check) => subject => subject.RunsAsListed ? check(subject) : [];

    // The other rules mean nothing for windows that make no sense.
    private static IEnumerable<(SafetyRule, RuleFinding)> FindingsIn(CheckedTiming subject) =>
        WellFormedRule.Check(subject).ToList() is { Count: > 0 } faults
            ? Malformed(faults)
            : Rules.SelectMany(rule => rule.Check(subject), (rule, finding) => (rule.Rule, finding))
                .Concat(ActuatedStageRules.Check(subject));

    private static IEnumerable<(SafetyRule, RuleFinding)> Malformed(IEnumerable<string> messages) =>
        messages.Select(message => (SafetyRule.WellFormed, new RuleFinding(message)));

    private static IEnumerable<Movement> MovementsAt(IEnumerable<Junction> junctions) =>
        from junction in junctions
        from approach in junction.Approaches
        from lanes in approach.LaneGroups
        from movement in lanes.Movements
        select movement;
}
