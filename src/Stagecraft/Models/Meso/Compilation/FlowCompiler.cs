using Stagecraft.Meso.Graph;
using Stagecraft.Networks;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Compilation;

/// <summary>
/// Makes queues of a network's lane groups. Each PCU is a car, which turns by the shares of the flows.
/// </summary>
internal sealed class FlowCompiler
{
    /// <summary>Seconds for which a queue may fail to move before its first vehicle pushes on.</summary>
    private const double StuckAfter = 300;

    /// <summary>Seconds by which a feed may take longer than its approach without a lane of its own.</summary>
    private const double NegligibleTime = 2;

    private readonly NetworkIndex index;
    private readonly List<Lane> lanes = [];
    private readonly List<MovementSignal> signals = [];
    private readonly List<(string Id, double Weight)> movements = [];

    /// <summary>By the id of each movement with traffic.</summary>
    private readonly Dictionary<string, StopLineConnectors> stopLines = [];

    /// <summary>By the id of each lane group with traffic: where that divides among its movements.</summary>
    private readonly Dictionary<string, Leg> arrivals = [];

    private FlowCompiler(NetworkIndex index) => this.index = index;

    private Turn NearTurn => index.Network.LeftHand ? Turn.Left : Turn.Right;

    public static MesoNetwork Compile(NetworkIndex index)
    {
        var compiler = new FlowCompiler(index);
        foreach (var places in index.LaneGroups.GroupBy(place => place.Approach.Id))
        {
            compiler.AddApproach([.. places]);
        }

        compiler.ConnectFeeds();
        compiler.ConnectFoes();
        var (start, entering) = (-FlowSources.WarmUp(index), index.LaneGroups.Sum(index.EnteringFlow));
        return new MesoNetwork(compiler.lanes, compiler.Sources(start))
        {
            Start = start,
            End = index.Network.Period,
            StuckAfter = StuckAfter,
            Controllers = ControllerSignals.AllOf(compiler.signals, switches: [], index),
            TripsPerVehicle = entering > 0 ? index.Demand / entering : 1,
            Movements = compiler.movements,
            StopLanes = compiler.stopLines
                .SelectMany(each => each.Value.AtLine, (each, connector) => (each.Key, connector.From))
                .ToLookup(each => each.Key, each => each.From),
        };
    }

    private static bool HasTraffic(Movement movement) => movement.Flow > 0 && movement.Turn != Turn.Crossing;

    private void AddApproach(List<PlacedLaneGroup> places)
    {
        var approach = new ApproachLanes(places[0].Approach, NearTurn, lanes);
        foreach (var place in places.Where(place => place.LaneGroup.Movements.Any(HasTraffic)))
        {
            var branches = new List<(Leg, double)>();
            foreach (var placed in place.Movements.Where(placed => HasTraffic(placed.Movement)))
            {
                var movement = placed.Movement;
                var line = new StopLineConnectors(placed, SignalOf(placed), movements.Count, index, lanes);
                var last = line.LegIn(approach.StopLanesOf(movement, place.LaneGroup));
                branches.Add((approach.LegTo(last, movement, place.LaneGroup), movement.Flow / place.LaneGroup.Flow));
                stopLines[movement.Id] = line;
                movements.Add((movement.Id, movement.Occupancy));
            }

            arrivals[place.LaneGroup.Id] = new Leg { Branches = [.. branches] };
        }
    }

    private SignalIndex SignalOf(PlacedMovement placed)
    {
        var movement = placed.Movement;
        if (movement.Signals.Count == 0)
        {
            return SignalIndex.None;
        }

        var givesWay = movement.GivesWayTo.Count > 0;
        signals.Add(new MovementSignal(placed.Controller!, movement.Signals, movement.Id, givesWay));
        return new SignalIndex(signals.Count - 1);
    }

    private void ConnectFeeds()
    {
        var feeds =
            from place in index.LaneGroups
            where arrivals.ContainsKey(place.LaneGroup.Id)
            from feed in index.FeedsOf(place)
            where feed.Flow > 0 && stopLines.ContainsKey(feed.Movement)
            group (Leg: LegOf(feed, place), Share: feed.Flow / index.Movement(feed.Movement).Movement.Flow)
            by feed.Movement;
        foreach (var onward in feeds.ToList())
        {
            stopLines[onward.Key].Onward.Branches = [.. onward];
        }
    }

    /// <summary>
    /// A feed that takes longer than its approach comes along a street of its own, where nobody queues.
    /// </summary>
    private Leg LegOf(Feed feed, PlacedLaneGroup place)
    {
        var (arrival, speed) = (arrivals[place.LaneGroup.Id], place.Approach.Speed);
        var metres = feed.TravelTime * speed - place.Approach.Length;
        return metres < NegligibleTime * speed ? arrival : new Leg { Options = [Before(arrival, metres, speed)] };
    }

    private LaneOption Before(Leg leg, double metres, double speed)
    {
        lanes.Add(new Lane(lanes.Count, metres, speed) { Storage = double.PositiveInfinity });
        return new LaneOption(new Connector(lanes[^1], StatedDischarge.Unlimited), leg);
    }

    private void ConnectFoes()
    {
        foreach (var (id, line) in stopLines)
        {
            var movement = index.Movement(id).Movement;
            var onRed = movement.GivesWayOnRed is { } ids ? ConnectorsOf(ids, movement) : null;
            line.GiveWayTo(ConnectorsOf(movement.GivesWayTo, movement), onRed);
        }
    }

    /// <summary>A turn that keeps to the kerb needs a gap in the nearest lane only.</summary>
    private Connector[] ConnectorsOf(ValueList<string> foes, Movement movement) =>
    [
        .. foes.Select(stopLines.GetValueOrDefault).OfType<StopLineConnectors>()
            .SelectMany(foe => movement.Turn == NearTurn ? foe.AtLine[..1] : foe.AtLine),
    ];

    private List<VehicleSource<MesoTrip>> Sources(double start)
    {
        var driver = FlowSources.DriverIn(index.Network);
        return
        [
            .. from place in index.LaneGroups
               where arrivals.ContainsKey(place.LaneGroup.Id) && index.EnteringFlow(place) > 0
               let route = new MesoRoute(Before(arrivals[place.LaneGroup.Id], metres: 0, place.Approach.Speed))
               let trip = new MesoTrip(driver, [route], double.PositiveInfinity)
               from source in FlowSources.Of(place, index, trip, start)
               select source,
        ];
    }
}
