namespace Stagecraft.Networks;

/// <summary>An approach on which the counts at its two ends differ. The models accept that.</summary>
/// <param name="Approach">The approach's id.</param>
/// <param name="Upstream">PCU an hour of the movements that lead into it.</param>
/// <param name="AtStopLine">PCU an hour of its own movements.</param>
public sealed record Imbalance(string Approach, double Upstream, double AtStopLine)
{
    /// <summary>PCU an hour that join on the way; negative if they leave.</summary>
    public double Difference => AtStopLine - Upstream;

    /// <summary>
    /// Those of a sound network, the largest first. Where feeds are stated they explain any difference, and an approach
    /// into which nothing leads is an entry, so neither is listed.
    /// </summary>
    public static ValueList<Imbalance> In(Network network)
    {
        var byExit = PlacedMovement.AllIn(network).Select(each => each.Movement).ToLookup(movement => movement.Exit);
        return
        [
            .. from junction in network.Junctions
               from approach in junction.Approaches
               where byExit.Contains(approach.Id) && IsCounted(approach)
               let imbalance = new Imbalance(
                   approach.Id,
                   byExit[approach.Id].Sum(movement => movement.Flow),
                   approach.LaneGroups.Sum(lanes => lanes.Flow))
               where Math.Abs(imbalance.Difference) > FeedCheck.Rounding
               orderby Math.Abs(imbalance.Difference) descending
               select imbalance,
        ];
    }

    private static bool IsCounted(Approach approach) => approach.LaneGroups.Any(
        lanes => lanes.Feeds is null && lanes.Movements.Any(movement => movement.Turn != Turn.Crossing));
}
