using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Describes SUMO's signalled and busy junctions and their traffic in the engine's terms.</summary>
internal sealed class SumoNetworkMapping
{
    /// <summary>Metres a second. Test networks sometimes have limits that no vehicle could reach.</summary>
    private const double FastestCruise = 100;

    private readonly StopLineFlows traffic;
    private readonly Dictionary<SumoStopLine, ApproachEdges> streets;
    private readonly Dictionary<Edge, string> approachAlong = [];

    /// <summary>Without any, trips and feeds are left open, to follow from the flows that are given later.</summary>
    private readonly bool hasTraffic;

    public SumoNetworkMapping(
        RoadGraph roads,
        IReadOnlyList<MappedController> controllers,
        IReadOnlyList<Journey> journeys,
        SumoInputLog log)
    {
        hasTraffic = journeys.Count > 0;
        var stopLines = controllers.SelectMany(controller => controller.StopLines).ToList();
        var signalled = stopLines.Select(line => line.Edge).ToHashSet();
        var unsignalled = PriorityJunctions.StopLines(roads, journeys);
        stopLines.AddRange(unsignalled);
        traffic = new StopLineFlows(
            stopLines, journeys, controllers.Select(controller => controller.Id).ToHashSet(), log);
        streets = stopLines.ToDictionary(line => line, line => new ApproachEdges(line.Edge, signalled));
        var onStreets = stopLines.Where(line => line.Edge.Kind == EdgeKind.Street);
        foreach (var line in onStreets.OrderBy(line => streets[line].Length))
        {
            streets[line].Edges.ForEach(edge => approachAlong.TryAdd(edge, line.Edge.Id));
        }

        var trips = journeys.Where(journey => journey.Type.HasMotor).Sum(journey => journey.PerHour);
        Network = new Network
        {
            Controllers = [.. controllers.Select(controller => controller.Controller)],
            Junctions =
            [
                .. controllers.SelectMany(controller => JunctionsOf(controller.StopLines, controller)),
                .. JunctionsOf(unsignalled, controller: null),
            ],
            Dispersion = QueueDischarge.Dispersion,
            Calibration = Calibration.Sumo,
            Trips = hasTraffic ? Math.Round(trips, 3) : null,
        };
    }

    public Network Network { get; }

    private IEnumerable<Junction> JunctionsOf(IEnumerable<SumoStopLine> stopLines, MappedController? controller) =>
        from line in stopLines
        group line by line.Node into lines
        let names = lines.Select(line => line.Edge.Name).OfType<string>().Distinct().ToList()
        select new Junction(lines.Key.Id)
        {
            Name = names.Count > 0 ? string.Join(" / ", names) : null,
            Position = lines.Key.Position,
            Controller = controller?.Id,
            Approaches = [.. lines.Select(line => ApproachOf(line, controller))],
        };

    private Approach ApproachOf(SumoStopLine line, MappedController? controller)
    {
        // A lane that forks stays the through lane, and the other branch is the bay.
        var claimants = line.LaneSets
            .OrderByDescending(lanes => lanes.LinkSets.Any(set => set.Turn == Turn.Through))
            .ThenByDescending(lanes => lanes.LinkSets.Sum(traffic.FlowOf) / lanes.Lanes.Count)
            .SelectMany(lanes => lanes.Lanes).ToList();
        var street = streets[line];
        var storage = street.StorageOf(claimants);
        var limit = claimants.Max(lane => lane.Speed);
        return new Approach(line.Edge.Id)
        {
            Name = line.Edge.Name,
            Length = Math.Round(street.Length, 2),
            Speed = Math.Round(Math.Min(FastestCruise, traffic.PaceOf(line, limit)), 3),
            SpeedLimit = Math.Min(FastestCruise, limit),
            Shape = [.. street.Shape],
            LaneGroups = [.. line.LaneSets.Select(lanes => LaneGroupOf(lanes, storage, controller))],
        };
    }

    private LaneGroup LaneGroupOf(LaneSet lanes, Dictionary<Lane, double> storage, MappedController? controller)
    {
        var turns = lanes.LinkSets.Select(set => (SlowestSpeed(set), traffic.FlowOf(set)));
        var discharge = new QueueDischarge(
            lanes.Lanes.Count, lanes.Lanes.Average(lane => lane.Speed), [.. turns], traffic.MixOf(lanes));
        return new LaneGroup(lanes.Id)
        {
            Lanes = lanes.Lanes.Count,
            SaturationFlow = Math.Round(discharge.SaturationFlow),
            StartLoss = Math.Round(discharge.StartLoss, 2),
            EndGain = QueueDischarge.EndGain,
            Storage = Math.Round(lanes.Lanes.Average(lane => storage[lane]), 2),
            Pattern = [.. traffic.PatternOf(lanes)],
            Feeds = hasTraffic ? [.. traffic.FeedsOf(lanes)] : null,
            Detectors = controller?.Nema?.DetectorsOf(lanes) ?? [],
            Movements = [.. lanes.LinkSets.Select(set => MovementOf(set, discharge, controller))],
        };
    }

    private Movement MovementOf(LinkSet set, QueueDischarge discharge, MappedController? controller)
    {
        var waitingRoom = set.Links.Average(link => link.InternalLanes is [var first, _, ..] ? first.Length : 0);
        var movement = new Movement(set.Id)
        {
            Turn = set.Turn,
            Flow = traffic.FlowOf(set),
            Occupancy = traffic.OccupancyOf(set),
            Exit = approachAlong.GetValueOrDefault(set.Exit),
            Signals = controller?.SignalsOf(set) ?? [],
            GivesWayTo = [.. set.GivesWayTo.Select(foe => foe.Id)],
            WaitingPlaces = Math.Round(discharge.WaitingPlaces(waitingRoom), 2),
        };
        return set.GivesWayTo.Count == 0 ? movement : movement with { CriticalGap = CriticalGapOf(set) };
    }

    private static double CriticalGapOf(LinkSet set) => QueueDischarge.CriticalGap(
        merges: set.GivesWayTo.TrueForAll(foe => foe.Exit == set.Exit),
        foeLanes: set.GivesWayTo.SelectMany(foe => foe.Links).DistinctBy(link => link.To).Count());

    private static double SlowestSpeed(LinkSet set) => Math.Min(
        set.Links.Average(link => link.InternalLanes.DefaultIfEmpty(link.To).Min(lane => lane.Speed)),
        set.GivesWayTo.Count > 0 ? QueueDischarge.LookingSpeed : FastestCruise);
}
