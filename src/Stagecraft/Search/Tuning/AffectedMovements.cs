using Stagecraft.Flow;

namespace Stagecraft.Search.Tuning;

/// <summary>The movements whose delay counts in tuning each controller: its own, and those of its neighbours.</summary>
internal static class AffectedMovements
{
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
            where street.Sum() >= space.Parameters.NeighbourShare * space.Demand[street.Key.To]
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
