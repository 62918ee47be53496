using Stagecraft.Networks;

namespace Stagecraft.Roads;

/// <summary>The streets lane by lane, with or without signals, for simulating single vehicles.</summary>
/// <remarks>
/// Only <see cref="Signals"/> refers to a <see cref="Networks.Network"/>, and only by the ids of its movements. All
/// other ids here are its own.
/// </remarks>
public sealed record RoadNetwork
{
    private readonly EquatableLazy<ValueList<Road>> roads;
    private readonly EquatableLazy<ValueList<RoadNode>> nodes;
    private readonly EquatableLazy<ValueList<SignalledMovement>> signals;

    /// <summary>Describes the streets of a network. The parameters are the properties of the same names.</summary>
    public RoadNetwork(
        Network network, ValueList<Road> roads, ValueList<RoadNode> nodes, ValueList<SignalledMovement> signals) =>
        (Network, Roads, Nodes, Signals) = (network, roads, nodes, signals);

    /// <summary>The same with lists that are made on first use, so that they cost nothing until then.</summary>
    public RoadNetwork(
        Network network,
        Lazy<ValueList<Road>> roads,
        Lazy<ValueList<RoadNode>> nodes,
        Lazy<ValueList<SignalledMovement>> signals) =>
        (Network, this.roads, this.nodes, this.signals) = (network, new(roads), new(nodes), new(signals));

    /// <summary>
    /// The network whose streets these are. They also serve any that differs only in its demand, its controllers, its
    /// names and map, or in ids other than those of movements.
    /// </summary>
    public Network Network { get; init; }

    /// <summary>Every road, also those inside junctions.</summary>
    public ValueList<Road> Roads { get => roads.Value; init => roads = EquatableLazy<ValueList<Road>>.Of(value); }

    /// <summary>The places where lanes are connected.</summary>
    public ValueList<RoadNode> Nodes
    {
        get => nodes.Value;
        init => nodes = EquatableLazy<ValueList<RoadNode>>.Of(value);
    }

    /// <summary>One for each movement of the network that has a signal.</summary>
    public ValueList<SignalledMovement> Signals
    {
        get => signals.Value;
        init => signals = EquatableLazy<ValueList<SignalledMovement>>.Of(value);
    }
}
