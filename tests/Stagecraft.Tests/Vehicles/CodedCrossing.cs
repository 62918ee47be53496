using Stagecraft.Demand;
using Stagecraft.Plans;
using Stagecraft.Roads;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Vehicles;

/// <summary>Two one-way streets at 10 m/s cross at a signal. The main one has 30 s of green in 61 s.</summary>
internal static class CodedCrossing
{
    public static Scenario Scenario { get; } = Build();

    private static Scenario Build()
    {
        var network = Of(Signalled(
            "J", Lane("main", 1800, Go("along", 300, "A")), Lane("side", 1800, Go("across", 0, "B"))));
        string[] roads = ["main", "mainExit", "side", "sideExit"];
        var exactDriver = new VehicleType { Dawdling = 0, SpeedFactorDeviation = 0 };
        var trip = new Trip(exactDriver, new Itinerary { Waypoints = [["main"], ["mainExit"]] });
        return new Scenario(network, new Timing([Green("J", 30, 61)]))
        {
            Roads = new RoadNetwork(
                network,
                [.. roads.Select(id => new Road(id, [new RoadLane(Length: 200, SpeedLimit: 10)]))],
                [new RoadNode([Straight("main"), Straight("side")])],
                [new SignalledMovement("along", ["main"]), new SignalledMovement("across", ["side"])]),
            Vehicles = new VehicleTrips(network, [new VehicleFlow(First: 0, Headway: 12, Count: 300, [trip])]),
        };
    }

    private static LaneConnection Straight(string road) => new(road, new LaneId(road, 0), new LaneId($"{road}Exit", 0));
}
