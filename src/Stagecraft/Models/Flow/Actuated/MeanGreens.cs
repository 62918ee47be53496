using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Actuated;

/// <summary>The greens that an actuated controller shows on average, which the flow model rates.</summary>
internal sealed record MeanGreens : CompactGreens
{
    public MeanGreens(CompactGreens windows, CycleSteps steps, LaneActuation[] lanes)
        : base(windows) => (Steps, Lanes) = (steps, lanes);

    public CycleSteps Steps { get; }

    /// <summary>PCU a second that could not be served if every phase ran its full split.</summary>
    public double OverloadInFull { get; init; }

    /// <summary>For each of the controller's stop lines.</summary>
    private LaneActuation[] Lanes { get; }

    /// <summary>The cycle of a controller's greens, whether they are mean ones or not.</summary>
    public static CycleSteps StepsOf(CompactGreens greens) => (greens as MeanGreens)?.Steps ?? new(greens.Cycle);

    /// <summary>What else a controller's actuation, if it has any, does at one of its stop lines.</summary>
    public static LaneActuation At(StopLine line, CompactGreens greens) =>
        greens is MeanGreens mean ? mean.Lanes[line.PlaceAtController] : default;

    /// <summary>As a timing with no offset. Skipped phases shorten its intergreens, so it is only for rating.</summary>
    public ControllerTiming ToTiming(SignalRules rules)
    {
        var groups =
            from signal in rules.Groups.Index()
            let windows = this[signal.Index].ToArray().Select(window =>
                new GreenWindow(CycleClock.Wrap(window.Start, Cycle), window.Length, signal.Item.Yellow, RedYellow: 0))
            select new GroupTiming(signal.Item.Id, [.. windows]);
        return new ControllerTiming(rules.Controller.Id, Cycle, Offset: 0, [.. groups]).WithProtections(rules);
    }
}
