using Stagecraft.Formats.Native.Reading;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Demand;

/// <summary>The flows and feeds that follow from shares or routes. What is not here stays as it was written.</summary>
internal sealed class AssignedFlows
{
    /// <summary>By the id of the movement.</summary>
    public Dictionary<string, double> Flows { get; } = [];

    /// <summary>People for each PCU, by the id of the movement.</summary>
    public Dictionary<string, double> Occupancies { get; } = [];

    /// <summary>By the id of the lane group.</summary>
    public Dictionary<string, ValueList<Feed>> Feeds { get; } = [];

    public double? Trips { get; set; }

    /// <summary>Each copy takes its original's place in the log, so that later faults still get their lines.</summary>
    public Network AppliedTo(Network network, NativeInputLog log)
    {
        if (Flows.Count == 0)
        {
            return network;
        }

        return log.Replace(network, network with
        {
            Trips = network.Trips ?? Trips,
            Junctions = [.. network.Junctions.Select(OnJunction)],
        });

        Junction OnJunction(Junction junction) =>
            log.Replace(junction, junction with { Approaches = [.. junction.Approaches.Select(OnApproach)] });

        Approach OnApproach(Approach approach) =>
            log.Replace(approach, approach with { LaneGroups = [.. approach.LaneGroups.Select(OnLanes)] });

        LaneGroup OnLanes(LaneGroup lanes) => log.Replace(lanes, lanes with
        {
            Movements = [.. lanes.Movements.Select(OnMovement)],
            Feeds = Feeds.TryGetValue(lanes.Id, out var feeds) ? feeds : lanes.Feeds,
        });

        Movement OnMovement(Movement movement) => log.Replace(movement, movement with
        {
            Flow = Quantity.OrZero(Flows.GetValueOrDefault(movement.Id, movement.Flow)),
            Occupancy = Occupancies.GetValueOrDefault(movement.Id, movement.Occupancy),
        });
    }
}
