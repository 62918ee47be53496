using Stagecraft.Formats.Sumo.Mapping;
using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;
using Stagecraft.Scenarios;

namespace Stagecraft.Formats.Sumo.Simulation;

/// <summary>Runs SUMO for a search, and puts each vehicle's delay down to the signals that it passed.</summary>
internal sealed class SumoPlanRunner
{
    private static readonly RoutingProfile AnyVehicle = new(Permissions.Unrestricted, double.PositiveInfinity);

    private readonly Simulator simulator;
    private readonly RoadGraph roads;

    /// <summary>The signalled movements from one edge to the next. There are several where its lanes differ.</summary>
    private readonly ILookup<(Edge, Edge), Movement> movements;

    public SumoPlanRunner(
        Simulator simulator, RoadGraph roads, IEnumerable<MappedController> controllers, Network network)
    {
        (this.simulator, this.roads) = (simulator, roads);
        movements = (
            from set in controllers.SelectMany(controller => controller.SignalledSets)
            join placed in new NetworkIndex(network).Movements on set.Id equals placed.Movement.Id
            where placed.Movement.Flow > 0
            select (Turn: (set.Lanes.StopLine.Edge, set.Exit), placed.Movement))
            .ToLookup(turn => turn.Turn, turn => turn.Movement);
    }

    /// <inheritdoc cref="Simulate"/>
    /// <exception cref="SimulationException">SUMO is missing or fails.</exception>
    public RunResult Run(byte[] signals, int seed, CancellationToken cancellation)
    {
        var lost = new Dictionary<string, DelayAndStops>();
        try
        {
            var run = (simulator with { ReadRoute = vehicle => AddLosses(vehicle, lost) })
                .RunAsync(ScenarioFile.Of(signals), seed, cancellation).GetAwaiter().GetResult();
            var all = DelayAndStops.Of(run.Delay, run.Stops, weight: 1) * run.Vehicles;
            var ofPassengers = lost.Values.Sum(loss => loss.WeightedDelay - loss.Delay);
            return new RunResult(run.Vehicles, all with { WeightedDelay = all.Delay + ofPassengers }, lost);
        }
        catch (OperationCanceledException)
        {
            return new RunResult(0, default, lost);
        }
    }

    /// <summary>Takes the time at which a vehicle left each edge, less what empty streets would have needed.</summary>
    private void AddLosses(SumoElement vehicle, Dictionary<string, DelayAndStops> lost)
    {
        if (vehicle.All("route").LastOrDefault() is not { } route)
        {
            return;
        }

        var edges = route.Words("edges").Select(roads.Edges.GetValueOrDefault).OfType<Edge>().ToList();
        var exits = route.Words("exitTimes").Select(SumoElement.ParseNumber).TakeWhile(time => time >= 0).ToList();
        var (due, last) = (vehicle.Number("depart") ?? 0, default((Edge, Edge)));
        for (var i = 0; i < Math.Min(edges.Count, exits.Count); i++)
        {
            due += edges[i].TravelTime(AnyVehicle)
                + (i == 0 ? 0 : edges[i - 1].LinksTo(edges[i]).FirstOrDefault()?.TravelTime(AnyVehicle) ?? 0);
            var atSignal = i + 1 < edges.Count && movements.Contains((edges[i], edges[i + 1]));
            if (atSignal || i == edges.Count - 1)
            {
                last = atSignal ? (edges[i], edges[i + 1]) : last;
                Share(exits[i]!.Value - due, movements[last], lost);
                due = exits[i]!.Value;
            }
        }
    }

    private static void Share(double seconds, IEnumerable<Movement> among, Dictionary<string, DelayAndStops> lost)
    {
        var flow = among.Sum(movement => movement.Flow);
        foreach (var movement in among)
        {
            lost[movement.Id] = lost.GetValueOrDefault(movement.Id)
                + DelayAndStops.Of(seconds * movement.Flow / flow, stops: 0, movement.Occupancy);
        }
    }
}
