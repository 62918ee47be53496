using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Traffic;

/// <summary>The flow from each movement to each next one, and what joins and leaves between them.</summary>
internal static class FlowsBetweenMovements
{
    /// <summary>What goes into each movement equals its flow, and so does what comes out of it.</summary>
    public static List<Transfer> In(NetworkIndex index)
    {
        var used = index.Movements.Where(placed => placed.Movement.Flow > 0).ToList();
        var between = used.SelectMany(to => Into(to, index)).ToList();

        // Feeds are rounded, so they may take a little more than a movement has.
        foreach (var taken in between.GroupBy(transfer => transfer.From!.Movement.Id))
        {
            Cap([.. taken], taken.First().From!.Movement.Flow);
        }

        var into = between.ToLookup(transfer => transfer.To!.Movement.Id);
        var outOf = between.ToLookup(transfer => transfer.From!.Movement.Id);
        foreach (var placed in used)
        {
            var (id, flow) = (placed.Movement.Id, placed.Movement.Flow);
            between.Add(new Transfer(null, placed, flow - into[id].Sum(transfer => transfer.Flow)));
            between.Add(new Transfer(placed, null, flow - outOf[id].Sum(transfer => transfer.Flow)));
        }

        return between.FindAll(transfer => !transfer.IsSpent);
    }

    /// <summary>A feed from a movement that does not lead to this approach cannot be driven, so it joins.</summary>
    private static List<Transfer> Into(PlacedMovement to, NetworkIndex index)
    {
        var share = to.Movement.Flow / to.Place.LaneGroup.Flow;
        List<Transfer> transfers =
        [
            .. from feed in index.FeedsOf(to.Place)
               let upstream = index.Movement(feed.Movement)
               where upstream.Movement.Exit == to.Place.Approach.Id
               select new Transfer(upstream, to, feed.Flow * share),
        ];
        Cap(transfers, to.Movement.Flow);
        return transfers;
    }

    private static void Cap(List<Transfer> transfers, double most)
    {
        var total = transfers.Sum(transfer => transfer.Flow);
        if (total > most)
        {
            transfers.ForEach(transfer => transfer.Flow *= most / total);
        }
    }
}

/// <summary>Traffic that takes one movement after another.</summary>
/// <param name="from">Null for traffic that enters the network, or joins on the way.</param>
/// <param name="to">Null for traffic that leaves.</param>
/// <param name="flow">PCU an hour.</param>
internal sealed class Transfer(PlacedMovement? from, PlacedMovement? to, double flow)
{
    /// <summary>PCU an hour that are only rounding errors.</summary>
    private const double Negligible = 1e-4;

    public PlacedMovement? From => from;

    public PlacedMovement? To => to;

    /// <summary>PCU an hour that no route carries yet.</summary>
    public double Flow { get; set; } = flow;

    public bool IsSpent => Flow < Negligible;
}
