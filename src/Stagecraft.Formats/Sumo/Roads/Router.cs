using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Roads;

/// <summary>Finds the fastest ways through empty streets for one kind of vehicle, as SUMO's duarouter does.</summary>
internal sealed class Router
{
    private readonly Edge[] edges;
    private readonly RoutingProfile driving;

    /// <summary>For each edge, those that follow it, with the seconds from its end to theirs.</summary>
    private readonly (int Edge, double Seconds)[][] successors;

    /// <summary>Seconds that each edge takes beyond those of an empty street.</summary>
    private readonly double[] waits;

    // The fastest way to each edge in the search at hand. A city has thousands of searches, so they share these.
    private readonly int[] previous;
    private readonly double[] seconds;

    public Router(RoadGraph roads, RoutingProfile driving)
    {
        (edges, this.driving) = ([.. roads.Edges.Values], driving);
        (previous, seconds, waits) = (new int[edges.Length], new double[edges.Length], new double[edges.Length]);
        successors = [.. edges.Select(edge => SuccessorsOf(edge, driving, roads.Penalties))];
    }

    /// <summary>Seconds along a route through empty streets, from the end of its first edge.</summary>
    public static double SecondsAlong(IReadOnlyList<Edge> route, RoutingProfile driving, RoutePenalties penalties) =>
        route
        .Zip(route.Skip(1), (from, to) => Cost(from.LinksTo(to), driving, penalties) + to.TravelTime(driving)).Sum();

    public void SetWait(Edge edge, double wait) => waits[edge.Number] = wait;

    /// <summary>
    /// The fastest way from any of the origins to any edge of each goal, both ends included; null if there is none.
    /// </summary>
    public Dictionary<ValueList<Edge>, Edge[]?> From(ValueList<Edge> origins, IReadOnlyList<ValueList<Edge>> goals)
    {
        var paths = goals.ToDictionary(goal => goal, _ => (Edge[]?)null);
        var goalsAt = goals.SelectMany(goal => goal, (goal, edge) => (goal, edge))
            .ToLookup(end => end.edge.Number, end => end.goal);
        var frontier = StartAt(origins);
        var wanted = goals.Count;
        while (wanted > 0 && frontier.TryDequeue(out var edge, out var reached))
        {
            foreach (var goal in goalsAt[edge])
            {
                wanted -= paths[goal] is null ? 1 : 0;
                paths[goal] ??= PathTo(edge);
            }

            foreach (var (next, step) in successors[edge])
            {
                if (reached + step + waits[next] < seconds[next])
                {
                    (seconds[next], previous[next]) = (reached + step + waits[next], edge);
                    frontier.Enqueue(next, seconds[next]);
                }
            }
        }

        return paths;
    }

    /// <summary>A vehicle drives the whole of its first edge, so a longer one starts that much behind.</summary>
    private PriorityQueue<int, double> StartAt(ValueList<Edge> origins)
    {
        Array.Fill(seconds, double.PositiveInfinity);
        var quickest = origins.Select(origin => origin.TravelTime(driving)).DefaultIfEmpty().Min();
        foreach (var origin in origins)
        {
            (seconds[origin.Number], previous[origin.Number]) = (origin.TravelTime(driving) - quickest, -1);
        }

        return new(origins.Select(origin => (origin.Number, seconds[origin.Number])));
    }

    private Edge[] PathTo(int destination)
    {
        var path = new Stack<Edge>();
        for (var edge = destination; edge >= 0; edge = previous[edge])
        {
            path.Push(edges[edge]);
        }

        return [.. path];
    }

    private static (int, double)[] SuccessorsOf(Edge edge, RoutingProfile driving, RoutePenalties penalties) =>
    [
        .. from link in edge.Links
           where edge.Kind == EdgeKind.Street && link.To.Edge.Kind == EdgeKind.Street && link.Allows(driving.Class)
           group link by link.To.Edge into exit
           select (exit.Key.Number, Cost(exit, driving, penalties) + exit.Key.TravelTime(driving)),
    ];

    private static double Cost(IEnumerable<Link> links, RoutingProfile driving, RoutePenalties penalties) =>
        links.Min(link => link.TravelTime(driving) + penalties.Of(link));
}

/// <summary>Seconds that SUMO adds to a route for each place where a vehicle gives way without a signal.</summary>
/// <param name="Minor">For most such places.</param>
/// <param name="UTurn">For those of a U-turn; null if they count as any other.</param>
internal readonly record struct RoutePenalties(double Minor, double? UTurn)
{
    public double Of(Link link)
    {
        var steps = link.InternalLanes.SelectMany(lane => lane.Links).Prepend(link);
        var each = link.Turn == Turn.UTurn ? UTurn ?? Minor : Minor;
        return each * steps.Count(step => step.IsMinor && step.Via is not null);
    }
}
