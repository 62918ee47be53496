using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Actuated;

/// <summary>Estimates the greens of actuated ring-barrier controllers, each on its own with random arrivals.</summary>
public static class ActuatedModel
{
    /// <summary>Cycles that are followed, and those before them that let queues and early starts settle.</summary>
    private const int Cycles = 100, WarmUpCycles = 4;

    /// <summary>
    /// One entry for each group of each controller that is not pretimed and has a phase with
    /// <see cref="SignalGroup.Actuation"/>, unless its timing fails to give each phase one green.
    /// </summary>
    /// <param name="network">The network.</param>
    /// <param name="timing">Its greens are the maximums, and under coordination their ends are the force-offs.</param>
    /// <exception cref="ArgumentException">
    /// The network is unsound, or the timing does not fit it or lacks a controller.
    /// </exception>
    public static ValueList<ActuatedGreen> Evaluate(Network network, Timing timing)
    {
        var index = FlowNetwork.RequireSound(network, timing);
        var lanes = index.LaneGroups.ToLookup(place => place.Junction.Controller);
        return
        [
            .. from pair in network.Controllers.Zip(FlowModel.InNetworkOrder(network, timing))
               where IsActuated(pair.First)
               let rings = RingTiming.Of(pair.Second, SignalRules.Of(index, pair.First.Id))
               where rings is not null
               let cycles = new ActuatedCycles(pair.First, rings, pair.Second.Cycle, lanes[pair.First.Id], index)
               from green in MeansOf(pair.First, cycles.Run(WarmUpCycles + Cycles)[WarmUpCycles..])
               select green,
        ];
    }

    private static bool IsActuated(Controller controller) =>
        controller.Control != ControlType.Pretimed && controller.Groups.Any(group => group.Actuation is not null);

    private static IEnumerable<ActuatedGreen> MeansOf(Controller controller, List<List<ShownGreen>> cycles) =>
        from signal in controller.Groups
        let shown = cycles.ConvertAll(cycle => cycle.FindAll(green => green.Phase.Drives(signal)))
        select new ActuatedGreen(
            controller.Id,
            signal.Id,
            MeanGreen: shown.Average(SecondsOfGreen),
            Skipped: shown.Count(greens => greens.Count == 0) / (double)shown.Count,
            MaxedOut: shown.Count(greens => greens.Exists(green => green.IsMaxedOut)) / (double)shown.Count);

    /// <summary>An overlap also has green while one of its parents hands over to another.</summary>
    private static double SecondsOfGreen(List<ShownGreen> greens)
    {
        var (seconds, end, cleared) = (0.0, double.NegativeInfinity, double.NegativeInfinity);
        foreach (var green in greens.OrderBy(green => green.Start))
        {
            var from = green.Start <= cleared + CycleClock.Tolerance ? end : green.Start;
            seconds += Math.Max(0, green.End - from);
            (end, cleared) = (Math.Max(end, green.End), Math.Max(cleared, green.Cleared));
        }

        return seconds;
    }
}
