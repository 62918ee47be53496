using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Roads;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Picks the junctions without signals where enough traffic waits for gaps for signals to matter.</summary>
internal static class PriorityJunctions
{
    /// <summary>Vehicles an hour that give way, times those they give way to. Below it, waits are trifling.</summary>
    private const double LeastConflict = 10_000;

    /// <summary>The stop lines of their busy minor streets, and of the streets that those give way to.</summary>
    public static List<SumoStopLine> StopLines(RoadGraph roads, IEnumerable<Journey> journeys)
    {
        var flows = journeys
            .SelectMany(journey => journey.Route.Zip(journey.Route.Skip(1)), (journey, turn) => (turn, journey.PerHour))
            .AggregateBy(use => use.turn, 0.0, (flow, use) => flow + use.PerHour).ToDictionary();
        var stopLines = new List<SumoStopLine>();
        foreach (var node in roads.Nodes.Values.Where(node => node.Links.TrueForAll(link => link.Signal is null)))
        {
            var used = node.Links.FindAll(link => FlowOf(link) > 0 && !link.From.Permissions.IsSidewalk);
            var busy =
                from minor in used.Where(link => link.IsMinor)
                let foes = used.FindAll(minor.YieldsTo)
                where FlowOf(minor) * foes.DistinctBy(TurnOf).Sum(FlowOf) >= LeastConflict
                from link in foes.Append(minor)
                select link.From.Edge;
            var atNode = busy.Distinct().Select(edge => SumoStopLine.Unsignalled(edge, node)).ToList();
            LinkPriorities.WithoutSignals([.. atNode.SelectMany(line => line.LinkSets)]);
            stopLines.AddRange(atNode);
        }

        return stopLines;

        double FlowOf(Link link) => flows.GetValueOrDefault(TurnOf(link));
    }

    private static (Edge, Edge) TurnOf(Link link) => (link.From.Edge, link.To.Edge);
}
