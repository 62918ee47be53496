using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Flow;

/// <summary>The waits of people on foot, who come at random and all set off as soon as they have green.</summary>
internal sealed class CrossingDelay(Network network)
{
    /// <summary>For each controller, the groups on which people cross, with their places in its list.</summary>
    private readonly (int Place, SignalGroup Group)[][] crossings =
    [
        .. network.Controllers.Select(controller =>
            controller.Groups.Index().Where(group => group.Item.Pedestrian || group.Item.PedestrianFlow > 0).ToArray()),
    ];

    /// <summary>Whether the network gives a flow for any of them.</summary>
    public bool AreUsed => crossings.Any(own => own.Any(crossing => crossing.Group.PedestrianFlow > 0));

    /// <summary>Person-hours lost in an hour at one controller.</summary>
    public double Delay(int controller, CompactGreens greens)
    {
        var delay = 0.0;
        foreach (var (place, group) in crossings[controller])
        {
            delay += group.PedestrianFlow / 3600 * Waits(greens[place], greens.Cycle).Mean;
        }

        return delay;
    }

    /// <summary>Every crossing's figures, from the greens of each controller.</summary>
    public IEnumerable<CrossingMeasures> Measure(CompactGreens[] greens) =>
        from controller in Enumerable.Range(0, greens.Length)
        from crossing in crossings[controller]
        let id = network.Controllers[controller].Id
        let waits = Waits(greens[controller][crossing.Place], greens[controller].Cycle)
        select new CrossingMeasures(id, crossing.Group.Id, crossing.Group.PedestrianFlow, waits.Mean, waits.Longest);

    /// <summary>The share red / cycle of all who come arrive at red, and wait for half of it on average.</summary>
    private (double Mean, double Longest) Waits(ReadOnlySpan<Interval> walks, double cycle)
    {
        if (walks.IsEmpty)
        {
            return (network.Period / 2, network.Period);
        }

        var (mean, longest) = (0.0, 0.0);
        for (var walk = 0; walk < walks.Length; walk++)
        {
            var nextStart = walk + 1 < walks.Length ? walks[walk + 1].Start : walks[0].Start + cycle;
            var red = nextStart - walks[walk].End;
            (mean, longest) = (mean + red * red / (2 * cycle), Math.Max(longest, red));
        }

        return (mean, longest);
    }
}
