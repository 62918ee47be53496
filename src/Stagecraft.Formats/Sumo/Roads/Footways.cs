namespace Stagecraft.Formats.Sumo.Roads;

/// <summary>A way on foot.</summary>
/// <param name="From">It starts at whichever of these makes it shortest.</param>
/// <param name="Along">Edges that it follows from end to end, in either direction.</param>
/// <param name="To">It ends at the nearest of these.</param>
internal sealed record Walk(ValueList<EdgePosition> From, ValueList<Edge> Along, ValueList<EdgePosition> To);

/// <summary>The sidewalks and crossings of a network, which people use in both directions.</summary>
internal sealed class Footways
{
    private readonly Dictionary<Edge, Corner> walkingAreas = [];
    private readonly Dictionary<string, Corner> bareJunctions = [];
    private readonly Dictionary<Edge, (Corner Start, Corner End)> ends = [];

    /// <summary>Where people step straight from street to street: anywhere, if there are no walking areas.</summary>
    private readonly HashSet<string?> openJunctions;

    public Footways(RoadGraph roads)
    {
        openJunctions = roads.Edges.Values.Any(edge => edge.Kind == EdgeKind.WalkingArea)
            ? [.. from link in roads.Links where link.Allows("pedestrian") select link.From.Edge.To]
            : [.. roads.Nodes.Keys];
        var entries = roads.Links.Where(link => link.From.Edge.Kind == EdgeKind.WalkingArea)
            .ToLookup(link => link.To.Edge);
        foreach (var edge in roads.Edges.Values.Where(IsWalkable))
        {
            var exit = edge.Links.FirstOrDefault(link => link.To.Edge.Kind == EdgeKind.WalkingArea);
            var entry = entries[edge].FirstOrDefault();
            var (start, end) = ends[edge] = (CornerAt(entry?.From.Edge, edge.From), CornerAt(exit?.To.Edge, edge.To));
            var signalled = edge.Kind == EdgeKind.Crossing;
            start.Steps.Add(new Step(start, end, edge.Length, signalled ? entry?.Signal : null));
            end.Steps.Add(new Step(end, start, edge.Length, signalled ? exit?.Signal ?? entry?.Signal : null));
        }
    }

    /// <summary>The signal of each crossing on the shortest way; null if there is no way.</summary>
    public List<Signal>? SignalsOn(Walk walk)
    {
        var signals = new List<Signal>();
        if (walk.Along.Count == 0 && walk.From.Any(from => walk.To.Any(to => to.Edge == from.Edge)))
        {
            return signals;
        }

        var here = CornersBy(walk.From);
        foreach (var edge in walk.Along)
        {
            if (Follow(here, CornersBy([new EdgePosition(edge, edge.Length / 2)]), signals) is not { } entry)
            {
                return null;
            }

            here = [(entry == ends[edge].Start ? ends[edge].End : ends[edge].Start, 0)];
        }

        return Follow(here, CornersBy(walk.To), signals) is null ? null : signals;
    }

    private static bool IsWalkable(Edge edge) => edge.Kind is EdgeKind.Street or EdgeKind.Crossing
        && edge.Lanes.Exists(lane => lane.Permissions.Allow("pedestrian"));

    /// <summary>Adds the signals on the shortest way to any goal, and returns that goal.</summary>
    private static Corner? Follow(
        List<(Corner Corner, double Metres)> starts, List<(Corner Corner, double Metres)> goals, List<Signal> signals)
    {
        var reachedBy = new Dictionary<Corner, Step?>();
        var frontier = new PriorityQueue<(Corner Corner, Step? Step), double>(
            starts.Select(start => ((start.Corner, (Step?)null), start.Metres)));
        var (best, least) = ((Corner?)null, double.PositiveInfinity);
        while (frontier.TryDequeue(out var next, out var metres) && metres < least)
        {
            if (reachedBy.TryAdd(next.Corner, next.Step))
            {
                foreach (var goal in goals.Where(goal => goal.Corner == next.Corner && metres + goal.Metres < least))
                {
                    (best, least) = (goal.Corner, metres + goal.Metres);
                }

                next.Corner.Steps.ForEach(step => frontier.Enqueue((step.To, step), metres + step.Metres));
            }
        }

        for (var step = best is null ? null : reachedBy[best]; step is not null; step = reachedBy[step.From])
        {
            if (step.Signal is { } signal)
            {
                signals.Add(signal);
            }
        }

        return best;
    }

    /// <summary>Both ends of each spot's edge, with the metres between.</summary>
    private List<(Corner Corner, double Metres)> CornersBy(IEnumerable<EdgePosition> spots) =>
    [
        .. spots.Where(spot => ends.ContainsKey(spot.Edge)).SelectMany(spot => new[]
        {
            (ends[spot.Edge].Start, spot.Metres), (ends[spot.Edge].End, spot.Edge.Length - spot.Metres),
        }),
    ];

    private Corner CornerAt(Edge? walkingArea, string? junction) =>
        walkingArea is not null ? Shared(walkingAreas, walkingArea)
        : junction is not null && openJunctions.Contains(junction) ? Shared(bareJunctions, junction)
        : new Corner();

    private static Corner Shared<TKey>(Dictionary<TKey, Corner> corners, TKey key)
        where TKey : notnull => corners.TryGetValue(key, out var corner) ? corner : corners[key] = new Corner();

    private sealed class Corner
    {
        public List<Step> Steps { get; } = [];
    }

    private sealed record Step(Corner From, Corner To, double Metres, Signal? Signal);
}
