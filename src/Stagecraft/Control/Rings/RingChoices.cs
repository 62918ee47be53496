using System.Collections.Concurrent;
using Stagecraft.Networks;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Plans.Rings;

/// <summary>The orders that a ring-barrier controller may run: each protected turn leads or lags.</summary>
internal sealed class RingChoices : ControllerChoices
{
    private readonly ConcurrentDictionary<ValueList<int>, RingLayout?> layouts = new();

    public RingChoices(SignalRules rules, ControllerConstraints constraints)
        : base(rules, constraints)
    {
        RingRules = new RingRules(new RingStructure(rules), Existing, WalkLeads, constraints.Forbidden);
        var order = RingRules.Today is { } today ? Rings.OrderOf(today) : RingRules.ActuatedTraps.FirstOrder();
        Usual = new RingLayout(this, order);
    }

    public RingRules RingRules { get; }

    public override int? ShortestCycle => Usual.ShortestCycle;

    /// <summary>Today's order, or else the one in which the controller lists its phases.</summary>
    private RingLayout Usual { get; }

    private RingStructure Rings => RingRules.Rings;

    /// <summary>The usual order with today's shares of the cycle, or else with minimum splits.</summary>
    public override RetimedSetting? FirstSetting(int cycle)
    {
        var likeToday = RingRules.Today is { } today ? Usual.Like(today, Existing!.Cycle, cycle) : null;
        return KeepingOffset(likeToday ?? Usual.WithPlainSplits(cycle));
    }

    public override string? ReasonToKeepGreens(double? keptCycle)
    {
        if (keptCycle % 1 > 0)
        {
            return $"its cycle of {keptCycle} s may not change, and new cycles are whole seconds";
        }

        var hasTrapLimits = RingRules.ActuatedTraps.On(Usual.Order).Any();
        if (keptCycle is null && hasTrapLimits && ShortestCycle < Limits.PlannedCycle && WindowsIn(Usual) is null)
        {
            return "a longer cycle would lengthen its yellow traps";
        }

        return ShortestCycle > (keptCycle ?? Limits.PlannedCycle)
            ? $"no safe splits fit its cycle with its phases in their present order{IfAnyForbidden}"
            : null;
    }

    /// <summary>The same splits with a turn on the other side of its through phase, in one ring or in all.</summary>
    public IEnumerable<RingSetting> Reordered(RingSetting setting)
    {
        var order = setting.Layout.Order;
        var others =
            from barrier in order
            let swappable = Array.FindAll(barrier, Rings.IsTurnAndThrough)
            from swapped in swappable.Select(ring => new[] { ring }).Concat(swappable.Length > 1 ? [swappable] : [])
            select LayOut(Array.ConvertAll(order, rings => Array.ConvertAll(
                rings, ring => swapped.Contains(ring) ? [ring[1], ring[0]] : ring)));
        return others.Select(layout => layout?.Like(setting.PhaseGreens.ToArray(), setting.Cycle, setting.Cycle))
            .Select(KeepingOffset).OfType<RingSetting>();
    }

    private static ValueList<int> Flat(int[][][] order) =>
        [.. order.SelectMany(rings => rings.SelectMany(ring => ring))];

    private RingLayout? LayOut(int[][][] order) => layouts.GetOrAdd(Flat(order), _ =>
    {
        var changed = order.SelectMany(rings => rings)
            .Where(ring => !Usual.Order.Any(rings => rings.Any(usual => usual.SequenceEqual(ring))));
        var isForbidden = !RingRules.ActuatedTraps.Allow(order) || changed.Any(ring =>
            (Constraints.Forbidden & (RingChanges.OfOrder(ring, Rules).Liberty | Liberty.NewOrder)) != Liberty.None);
        var layout = new RingLayout(this, order);
        return !isForbidden && WindowsIn(layout) is { } windows && windows == WindowsIn(Usual) ? layout : null;
    });

    /// <summary>How many greens each group has. An order that cuts an overlap in two would undo its purpose.</summary>
    private static ValueList<int>? WindowsIn(RingLayout layout) =>
        layout.WithPlainSplits(Limits.PlannedCycle) is { } setting ? [.. setting.Greens.FirstWindow] : null;
}
