using System.Runtime.CompilerServices;
using Stagecraft.Demand;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.Compilation;

/// <summary>Turns the roads, vehicles and signals of a scenario into the model that the simulation runs.</summary>
internal static class ModelCompiler
{
    /// <summary>
    /// Tracks and routes depend on nothing but the two parts, so edited copies of a scenario share them. They are freed
    /// with either part.
    /// </summary>
    private static readonly
        ConditionalWeakTable<VehicleTrips, ConditionalWeakTable<RoadNetwork, Lazy<SimulationModel?>>> Compiled = [];

    /// <param name="scenario">It has roads and vehicles that fit its network.</param>
    /// <returns>Null if there is too much traffic to simulate.</returns>
    /// <exception cref="ArgumentException">The roads, the vehicles or the switches are unsound.</exception>
    public static SimulationModel? Compile(Scenario scenario)
    {
        var (roads, vehicles) = (scenario.Roads!, scenario.Vehicles!);
        var traffic = Compiled.GetOrCreateValue(vehicles).GetValue(roads, _ => new(() => Compile(roads, vehicles)));
        if (traffic.Value is not { } model)
        {
            return null;
        }

        var index = new NetworkIndex(scenario.Network);
        var signals = SignalBuilder.Signals(roads, index);
        var switches = SignalBuilder.Switches(scenario.Schedule?.Switches ?? [], signals);
        return model with { Network = index, Signals = signals, Switches = switches };
    }

    private static SimulationModel? Compile(RoadNetwork network, VehicleTrips vehicles)
    {
        FaultCollector.ThrowIfAny(RoadCheck.Faults(network));
        var roads = new RoadIndex(network);
        FaultCollector.ThrowIfAny(TripCheck.Faults(vehicles, roads));
        var choice = new RouteChoice(roads, vehicles.Flows.SelectMany(flow => flow.Trips));
        if (SecondsToSimulate(vehicles, roads, choice) >= Limits.SimulatedSeconds)
        {
            return null;
        }

        choice.AddDetours();
        var tracks = new TrackBuilder(roads, network.Signals);
        var sources = new SourceBuilder(roads, choice, new LegBuilder(roads, tracks)).SourcesOf(vehicles);
        tracks.Connect();
        return new SimulationModel(tracks.Count, sources, vehicles.Begin, vehicles.EndOfPeriod, vehicles.StuckAfter)
        {
            StopLineLanes = tracks.StopLineLanes(network.Signals),
        };
    }

    /// <summary>The least work of a run: the seconds of the period, and of all driving on empty roads.</summary>
    private static double SecondsToSimulate(VehicleTrips vehicles, RoadIndex roads, RouteChoice choice)
    {
        var (begin, end) = (vehicles.Begin, vehicles.EndOfPeriod);
        var seconds = new Dictionary<RouteSet, double>();
        var driving = vehicles.Flows.Sum(flow => flow.CountBetween(begin, end) * flow.Trips.Sum(SecondsOf));
        return end - begin + vehicles.Growth * driving;

        double SecondsOf(Trip trip)
        {
            var set = choice.RoutesOf(trip);
            if (!seconds.TryGetValue(set, out var each))
            {
                seconds[set] = each =
                    set.Routes[0].Sum(road => Math.Max(1, roads[road].Lanes[0].TravelTime(trip.Type.TopSpeed)));
            }

            return trip.Share * each;
        }
    }
}
