using Stagecraft.Networks;

namespace Stagecraft.Demand;

/// <summary>The traffic of one period vehicle by vehicle, on the roads of a <see cref="Roads.RoadNetwork"/>.</summary>
public sealed record VehicleTrips
{
    private readonly EquatableLazy<ValueList<VehicleFlow>> flows;

    /// <summary>Describes the demand of a network. The parameters are the properties of the same names.</summary>
    public VehicleTrips(Network network, ValueList<VehicleFlow> flows) => (Network, Flows) = (network, flows);

    /// <summary>The same with a list that is made on first use, so that it costs nothing until then.</summary>
    public VehicleTrips(Network network, Lazy<ValueList<VehicleFlow>> flows) =>
        (Network, this.flows) = (network, new(flows));

    /// <summary>
    /// The network whose flows these vehicles make up. They are simulated only for one with the same demand.
    /// </summary>
    public Network Network { get; init; }

    /// <summary>Each vehicle, or flow of vehicles.</summary>
    public ValueList<VehicleFlow> Flows
    {
        get => flows.Value;
        init => flows = EquatableLazy<ValueList<VehicleFlow>>.Of(value);
    }

    /// <summary>When the period starts, in seconds on the common clock. Nobody sets off earlier.</summary>
    public double Begin { get; init; }

    /// <summary>When it ends, on the same clock. If null, it lasts for the network's period.</summary>
    public double? End { get; init; }

    /// <summary>The factor on the <see cref="Trip.Share"/> of every trip; 0 or more.</summary>
    public double Growth { get; init; } = 1;

    /// <summary>
    /// Seconds of standing after which the first vehicle of a queue counts as stuck, and is taken off the road;
    /// above 0, and infinite for never.
    /// </summary>
    public double StuckAfter { get; init; } = 300;

    internal double EndOfPeriod => End ?? Begin + Network.Period;
}
