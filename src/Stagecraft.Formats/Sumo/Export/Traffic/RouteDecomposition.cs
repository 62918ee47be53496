using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Traffic;

/// <summary>Splits a network's flows into routes that add up to every one of them.</summary>
/// <remarks>
/// Turning shares give more routes than can be listed, so parcels of flow take random walks over what is left. Each
/// walk carries a whole parcel or uses up a transfer, which bounds their number.
/// </remarks>
internal sealed class RouteDecomposition
{
    private const int MostParcels = 20_000;

    /// <summary>PCU an hour.</summary>
    private const double SmallestParcel = 2;

    private readonly Random random = new(1);
    private readonly Dictionary<ValueList<string>, double> flows = [];
    private readonly ILookup<string?, Transfer> outOf;
    private readonly double parcel;

    private RouteDecomposition(List<Transfer> transfers)
    {
        outOf = transfers.ToLookup(transfer => transfer.From?.Movement.Id);
        var largest = transfers.Select(transfer => transfer.Flow).DefaultIfEmpty().Max();
        parcel = Math.Max(SmallestParcel, Math.Max(largest, outOf[null].Sum(entry => entry.Flow)) / MostParcels);
    }

    public static List<RouteFlow> Of(NetworkIndex index)
    {
        var transfers = FlowsBetweenMovements.In(index);
        var split = new RouteDecomposition(transfers);

        // Once all that enters has left, only traffic that goes round in loops can remain.
        foreach (var start in transfers.OrderBy(transfer => transfer.From is not null))
        {
            while (!start.IsSpent && start.To is not null)
            {
                split.WalkFrom(start);
            }
        }

        return [.. split.flows.Select(route => new RouteFlow([.. route.Key.Select(index.Movement)], route.Value))];
    }

    private void WalkFrom(Transfer start)
    {
        List<Transfer> walk = [start];
        while (walk[^1].To is { } last && Draw(outOf[last.Movement.Id]) is { } next)
        {
            // A loop becomes a route of its own, so that nobody drives round and round.
            walk.Add(next);
            if (next.To?.Movement.Id is { } reached
                && walk.FindIndex(earlier => earlier.From?.Movement.Id == reached) is >= 0 and var loop)
            {
                Carry(walk[loop..]);
                return;
            }
        }

        Carry(walk);
    }

    private Transfer? Draw(IEnumerable<Transfer> choices)
    {
        var open = choices.Where(choice => !choice.IsSpent).ToList();
        var left = random.NextDouble() * open.Sum(choice => choice.Flow);
        return open.Find(choice => (left -= choice.Flow) <= 0) ?? open.LastOrDefault();
    }

    private void Carry(List<Transfer> walk)
    {
        var flow = Math.Min(parcel, walk.Min(transfer => transfer.Flow));
        walk.ForEach(transfer => transfer.Flow -= flow);
        ValueList<string> route = [.. walk.Select(transfer => transfer.To?.Movement.Id).OfType<string>()];
        flows[route] = flows.GetValueOrDefault(route) + flow;
    }
}

/// <summary>Movements that traffic takes one after another, and its PCU an hour.</summary>
internal sealed record RouteFlow(IReadOnlyList<PlacedMovement> Movements, double Flow);
