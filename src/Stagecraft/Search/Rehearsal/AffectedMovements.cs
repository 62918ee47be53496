using Stagecraft.Flow;

namespace Stagecraft.Search.Rehearsal;

/// <summary>The movements whose delay each controller answers for: its own, and those of its neighbours.</summary>
internal static class AffectedMovements
{
    /// <summary>
    /// The share of a controller's traffic that must come from another, for the two to be neighbours.
    /// </summary>
    private const double Sizeable = 0.1;

    /// <summary>Their ids, for each controller in the network's order.</summary>
    public static string[][] In(SearchSpace space)
    {
        var network = space.Network;
        var streets =
            from line in network.StopLines
            from inflow in line.Inflows
            let upstream = network.StopLines[inflow.StopLine].Clock
            where upstream != StopLine.NoController && line.Controller != StopLine.NoController
            group inflow.Flow by (From: upstream, To: line.Controller) into street
            where street.Sum() >= Sizeable * space.Demand[street.Key.To]
            select street.Key;
        var neighbours = streets.SelectMany(street => new[] { street, (From: street.To, To: street.From) })
            .ToLookup(street => street.From, street => street.To);
        return [.. Enumerable.Range(0, network.ControllerCount).Select(MovementsNear)];

        string[] MovementsNear(int controller) =>
        [
            .. from near in neighbours[controller].Append(controller).Distinct()
               from line in network.ByController[near]
               from movement in network.Index.LaneGroups[line.Index].LaneGroup.Movements
               select movement.Id,
        ];
    }
}
