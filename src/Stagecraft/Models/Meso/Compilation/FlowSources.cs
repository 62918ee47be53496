using Stagecraft.Demand;
using Stagecraft.Flow;
using Stagecraft.Meso.Graph;
using Stagecraft.Networks;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Compilation;

/// <summary>The vehicles that stand for the flows which enter a network. They come at random.</summary>
internal static class FlowSources
{
    /// <summary>Seconds.</summary>
    public const double LongestWarmUp = 1800;

    /// <summary>Seconds.</summary>
    private const double UsualCycle = 120;

    /// <summary>The spread of drivers' speeds, over their mean, for each unit of Robertson's α.</summary>
    private const double SpeedSpread = 0.1 / 0.35;

    /// <summary>A car that takes up one PCU's space. Its range of speeds spreads platoons.</summary>
    public static Driver DriverIn(Network network) => new(new VehicleType
    {
        MinGap = FlowConstants.QueueSpacing - new VehicleType().Length,
        Dawdling = 0,
        SpeedFactorDeviation = SpeedSpread * network.Dispersion,
    });

    /// <summary>Seconds before the period in which the streets fill: a usual cycle, and two mean trips.</summary>
    public static double WarmUp(NetworkIndex index)
    {
        var driving = index.LaneGroups.Sum(at => at.LaneGroup.Flow * at.Approach.Length / at.Approach.Speed);
        var entering = index.LaneGroups.Sum(index.EnteringFlow);
        return Math.Min(LongestWarmUp, UsualCycle + 2 * driving / Math.Max(entering, FlowConstants.LeastFlow));
    }

    /// <summary>One for the warm-up, and one for each part of the lane group's pattern.</summary>
    public static IEnumerable<VehicleSource<MesoTrip>> Of(
        PlacedLaneGroup place, NetworkIndex index, MesoTrip trip, double start)
    {
        var pattern = place.LaneGroup.Pattern.Sum() > 0 ? place.LaneGroup.Pattern : [1];
        var (perCount, seconds) = (index.EnteringFlow(place) / pattern.Average(), index.Network.Period / pattern.Count);
        return pattern.Select((count, part) => (First: part * seconds, Seconds: seconds, Flow: count * perCount))
            .Prepend((First: start, Seconds: -start, Flow: pattern[0] * perCount))
            .Where(part => part.Flow > 0)
            .Select(part => new VehicleSource<MesoTrip>(
                part.First, 3600 / part.Flow, part.Seconds * part.Flow / 3600, AtRandom: true, [(trip, 1)]));
    }
}
