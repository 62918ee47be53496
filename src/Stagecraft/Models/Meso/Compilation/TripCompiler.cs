using Stagecraft.Demand;
using Stagecraft.Meso.Graph;
using Stagecraft.Networks;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Compilation;

/// <summary>Makes queues of the lanes that the vehicle simulation drives along, for the same trips.</summary>
internal sealed class TripCompiler
{
    /// <summary>Metres by which a queue must be shorter to be worth a change of lane.</summary>
    private const double ChangePenalty = 10;

    /// <summary>Likewise, for each change of lane that the route will then need.</summary>
    private const double LaterChangePenalty = 15;

    /// <summary>Metres beyond a lane's end that each of those changes needs.</summary>
    private const double RoomToChange = 20;

    /// <summary>Seconds that those behind lose for each change into a short lane that is in use.</summary>
    private const double TimeToMerge = 1.5;

    /// <summary>Metres. In a longer lane, drivers have more time to find a gap, and that loss falls.</summary>
    private const double ShortLane = 80;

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
            Controllers = ControllerSignals.AllOf(model.Signals, model.Switches, index),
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
            Streets = [.. route.Streets.Select(lanes.StreetOf)],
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
            return [OptionIn(entered, changes: 0)];
        }

        var usable = Sideways(entered, lane => lane.Inner).Concat(Sideways(entered, lane => lane.Outer).Skip(1))
            .Where(each => each.Lane.Next is not null || each.Lane.EndsRoute).ToList();
        if (usable.Exists(each => !IsLeftTooLate(each.Lane)))
        {
            usable.RemoveAll(each => IsLeftTooLate(each.Lane));
        }

        LaneOption[] options = [.. usable.Select(each => OptionIn(each.Lane, each.Changes))];
        if (usable.Exists(each => each.Lane == entered))
        {
            return options;
        }

        // If the right lanes are full, a driver goes on in the wrong one, and blocks it until there is room beside.
        return [.. options, new LaneOption(lanes.LaneChangeFrom(entered.Track), new Leg { Options = options })];
    }

    /// <summary>A lane and those on one side of it, each with the changes of lane that it takes to get there.</summary>
    private static IEnumerable<(RouteLeg Lane, int Changes)> Sideways(RouteLeg entered, Func<RouteLeg, RouteLeg?> next)
    {
        for (var (lane, changes) = (entered, 0); lane is not null; (lane, changes) = (next(lane), changes + 1))
        {
            yield return (lane, changes);
        }
    }

    /// <summary>Whether a lane turns off so soon beyond its end that a driver could not get out of it.</summary>
    private static bool IsLeftTooLate(RouteLeg lane) =>
        lane is { TurnsOff: true, BestLaneOffset: not 0 }
        && lane.UsableLength - lane.Track.Length < RoomToChange * Math.Abs(lane.BestLaneOffset);

    private LaneOption OptionIn(RouteLeg leg, int changes)
    {
        var penalty = ChangePenalty * changes + LaterChangePenalty * Math.Abs(leg.BestLaneOffset);
        var mergeTime = changes * TimeToMerge * Math.Min(1, ShortLane / leg.Track.Length);
        if (leg.Next is not { } across)
        {
            return new LaneOption(lanes.ExitFrom(leg.Track), Next: null, penalty) { MergeTime = mergeTime };
        }

        // Where turners wait inside the junction, the first track across it is their queue.
        var next = across.Track.Line!.GivesWayLater ? across : across.Next!;
        return new LaneOption(lanes.Onto(across.Track), LegFrom(next), penalty) { MergeTime = mergeTime };
    }
}
