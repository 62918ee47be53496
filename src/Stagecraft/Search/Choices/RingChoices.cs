using System.Collections.Concurrent;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Search.Choices;

/// <summary>The orders that a ring-barrier controller may run: each protected turn leads or lags.</summary>
internal sealed class RingChoices
{
    private readonly RingRules rules;
    private readonly ControllerTiming? existing;
    private readonly Liberty forbidden;
    private readonly ConcurrentDictionary<ValueList<int>, RingLayout?> layouts = new();

    public RingChoices(SignalRules signals, ControllerTiming? existing, WalkLead[] leads, Liberty forbidden)
    {
        (this.existing, this.forbidden) = (existing, forbidden);
        rules = new RingRules(new Rings(signals), existing, leads, forbidden);
        Usual = new RingLayout(rules, rules.Today is { } today ? Rings.OrderOf(today) : Rings.Barriers);
    }

    /// <summary>Today's order, or else the one in which the controller lists its phases.</summary>
    public RingLayout Usual { get; }

    private Rings Rings => rules.Rings;

    /// <summary>The usual order with today's shares of the cycle; null if it does not fit.</summary>
    public RingSetting? At(int cycle) => (rules.Today is { } today ? Usual.Like(today, existing!.Cycle, cycle) : null)
        ?? Usual.Fit(new int[Usual.ChangeCount], cycle);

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
            .OfType<RingSetting>();
    }

    private static ValueList<int> Flat(int[][][] order) =>
        [.. order.SelectMany(rings => rings.SelectMany(ring => ring))];

    private RingLayout? LayOut(int[][][] order) => layouts.GetOrAdd(Flat(order), _ =>
    {
        var changed = order.SelectMany(rings => rings)
            .Where(ring => !Usual.Order.Any(rings => rings.Any(usual => usual.SequenceEqual(ring))));
        var isForbidden = changed.Any(ring =>
            (forbidden & (RingChanges.OfOrder(ring, Rings.Rules).Liberty | Liberty.NewOrder)) != Liberty.None);
        var layout = new RingLayout(rules, order);
        return !isForbidden && WindowsIn(layout) is { } windows && windows == WindowsIn(Usual) ? layout : null;
    });

    /// <summary>How many greens each group has. An order that cuts an overlap in two would undo its purpose.</summary>
    private static ValueList<int>? WindowsIn(RingLayout layout) =>
        layout.Fit(new int[layout.ChangeCount], Limits.PlannedCycle) is { } setting
            ? [.. setting.Greens.FirstWindow]
            : null;
}
