using Stagecraft.Demand;
using Stagecraft.Meso.Graph;
using Stagecraft.Networks;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Compilation;

/// <summary>Makes queues of the lanes that the vehicle simulation drives along, for the same trips.</summary>
internal sealed class TripCompiler
{
    /// <summary>Metres of queue that keep any driver out of a lane.</summary>
    private const double Barred = 10_000;

    private readonly TrackLanes lanes = new();
    private readonly Dictionary<RouteLeg, Leg> legs = [];
    private readonly Queue<RouteLeg> unfinished = [];
    private readonly Dictionary<VehicleType, Driver> drivers = [];
    private readonly Dictionary<Route, MesoRoute> routes = new(ReferenceEqualityComparer.Instance);

    public static MesoNetwork Compile(SimulationModel model, NetworkIndex index)
    {
        var compiler = new TripCompiler();
        var sources = model.Sources.Select(source => source.Convert(compiler.TripOf)).ToList();
        while (compiler.unfinished.TryDequeue(out var entered))
        {
            compiler.legs[entered].Options = compiler.OptionsFrom(entered);
        }

        compiler.lanes.ConnectFoes();
        var stopLines = compiler.lanes.Connectors.Where(connector => connector.Movement is not null);
        return new MesoNetwork(compiler.lanes.All, sources)
        {
            Start = model.Begin,
            Begin = model.Begin,
            End = model.End,
            StuckAfter = model.StuckAfter,
            Controllers = ControllerSignals.AllOf(model.Signals, index),
            Movements = [.. model.Signals.Select(signal => (signal.Movement, 1.0))],
            StopLanes = stopLines.ToLookup(line => model.Signals[line.Signal.Value].Movement, line => line.From),
            Streets = compiler.lanes.Streets(),
        };
    }

    private MesoTrip TripOf(RoutedTrip trip)
    {
        if (!drivers.TryGetValue(trip.Type, out var driver))
        {
            drivers[trip.Type] = driver = new Driver(trip.Type);
        }

        return new MesoTrip(driver, Array.ConvertAll(trip.Routes, RouteOf), trip.Speed);
    }

    private MesoRoute RouteOf(Route route) => routes.TryGetValue(route, out var known) ? known
        : routes[route] = new MesoRoute(new LaneOption(lanes.EntryTo(route.Lanes[0].Track), LegFrom(route.Lanes[0])))
        {
            Halts = route.Halts,
            Streets = [.. route.Streets.Where(street => street.Line is null).Select(lanes.StreetOf)],
            Seconds = route.Seconds,
        };

    /// <summary>The leg of a vehicle that comes into one lane. Its options are filled in later.</summary>
    private Leg LegFrom(RouteLeg entered)
    {
        if (!legs.TryGetValue(entered, out var leg))
        {
            legs[entered] = leg = new Leg();
            unfinished.Enqueue(entered);
        }

        return leg;
    }

    private LaneOption[] OptionsFrom(RouteLeg entered)
    {
        if (entered.Track.Line is not null)
        {
            return [OptionIn(entered, penalty: 0)];
        }

        var usable = Beside(entered).Where(each => each.Lane.Next is not null || each.Lane.EndsRoute)
            .Select(each => (each.Lane, Penalty: K.Change * each.Changes + PenaltyOf(each.Lane))).ToList();
        var least = usable.Min(each => each.Penalty);
        return [.. usable.Where(each => each.Penalty < least + Barred / 2).Select(each => OptionIn(each.Lane, each.Penalty))];
    }

    /// <summary>A lane and all beside it, each with the changes of lane that it takes to get there.</summary>
    private static IEnumerable<(RouteLeg Lane, int Changes)> Beside(RouteLeg entered)
    {
        for (var (lane, changes) = (entered, 0); lane is not null; (lane, changes) = (lane.Inner, changes + 1))
        {
            yield return (lane, changes);
        }

        for (var (lane, changes) = (entered.Outer, 1); lane is not null; (lane, changes) = (lane.Outer, changes + 1))
        {
            yield return (lane, changes);
        }
    }

    /// <summary>Drivers avoid a lane that they will soon have to leave.</summary>
    private static double PenaltyOf(RouteLeg lane)
    {
        var changes = Math.Abs(lane.BestLaneOffset);
        var beyond = lane.UsableLength - lane.Track.Length;
        return changes == 0 ? 0 : beyond < K.Plan * changes ? (lane.TurnsOff ? Barred : 3 * K.Wrong) : K.Wrong * changes;
    }

    private LaneOption OptionIn(RouteLeg leg, double penalty)
    {
        if (leg.Next is not { } across)
        {
            return new LaneOption(lanes.ExitFrom(leg.Track), Next: null, penalty);
        }

        // Where turners wait inside the junction, the first track across it is their queue.
        var next = across.Track.Line!.GivesWayLater ? across : across.Next!;
        return new LaneOption(lanes.Onto(across.Track), LegFrom(next), penalty);
    }
}
