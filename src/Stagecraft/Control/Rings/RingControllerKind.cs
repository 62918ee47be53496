using System.Numerics;
using Stagecraft.Plans.Choices;
using Stagecraft.Plans.Logic;
using Stagecraft.Plans.Rings.Running;
using Stagecraft.Search;
using Stagecraft.Staging;

namespace Stagecraft.Plans.Rings;

/// <summary>A controller that runs phases in rings and barriers, as NEMA controllers do.</summary>
internal sealed class RingControllerKind : ControllerKind
{
    public static RingControllerKind Instance { get; } = new();

    public override CycleRange UsualCycles => new(60, 150);

    /// <summary>An agency's model often holds junctions that nobody has counted.</summary>
    public override bool MayBeUncounted => true;

    public override ControllerChoices ChoicesFor(SignalRules rules, ControllerConstraints constraints) =>
        new RingChoices(rules, constraints);

    public override EditableTiming? Editable(ControllerTiming timing, SignalRules rules)
    {
        var rings = new RingStructure(rules);
        return rings.GreensIn(timing) is { } greens ? new EditableRings(timing, rings, greens) : null;
    }

    public override IEnumerable<PlanChange> SequenceChanges(
        ControllerTiming? before, ControllerTiming after, SignalRules rules) =>
        RingChanges.Between(before, after, new RingStructure(rules));

    public override ControllerLogic Start(
        ControllerTiming timing, SignalRules rules, double time, IDetectorSource detectors)
    {
        var rings = new RingStructure(rules);
        return RingActuation.AppliesTo(rules.Controller) && rings.GreensIn(timing) is { } greens
            ? new ActuatedRingLogic(rings, greens, timing.Cycle, time, detectors)
            : base.Start(timing, rules, time, detectors);
    }

    public override PhasePlanReader PhasePlansOf(SignalRules rules) => new RingPhasePlans(new RingStructure(rules)).Of;

    /// <summary>Each protected turn can lead or lag.</summary>
    public override Tally? CountSequences(SignalRules rules)
    {
        var rings = new RingStructure(rules);
        var turns = rings.Barriers.SelectMany(barrier => barrier).Count(rings.IsTurnAndThrough);
        return new Tally(BigInteger.One << turns, Exact: true);
    }
}
