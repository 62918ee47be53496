using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>
/// The edges along which a stop line's queue grows. SUMO starts a new edge wherever a lane or a limit changes.
/// </summary>
internal sealed class ApproachEdges
{
    /// <param name="last">The edge that ends at the stop line.</param>
    /// <param name="signalled">
    /// The edges that end at a stop line; the street goes back no further than one of these.
    /// </param>
    public ApproachEdges(Edge last, IReadOnlySet<Edge> signalled)
    {
        Edges = [last];
        var seen = new HashSet<Edge>();
        while (Before(Edges[^1]) is { } earlier && !signalled.Contains(earlier) && seen.Add(earlier))
        {
            Edges.Add(earlier);
        }
    }

    /// <summary>From the stop line backwards.</summary>
    public List<Edge> Edges { get; }

    /// <summary>Metres.</summary>
    public double Length => Edges[0].Length + Enumerable.Range(1, Edges.Count - 1).Sum(StretchOf);

    public IEnumerable<Point> Shape =>
        Enumerable.Reverse(Edges).SelectMany(edge => edge.Lanes[edge.Lanes.Count / 2].Shape);

    /// <summary>
    /// Metres of queue that each lane holds. Where a lane forks, it counts for the branch that is listed first.
    /// </summary>
    public Dictionary<Lane, double> StorageOf(IReadOnlyList<Lane> lanes)
    {
        var storage = lanes.ToDictionary(lane => lane, _ => Edges[0].Length);
        var tails = lanes.Select(lane => (Lane: lane, Tail: lane)).ToList();
        for (var step = 1; step < Edges.Count; step++)
        {
            var entries = LinksAfter(step).ToList();
            var taken = new List<(Lane Lane, Lane Tail)>();
            foreach (var (lane, tail) in tails.Where(pair => entries.Exists(link => link.To == pair.Tail)))
            {
                // The node holds each branch of a fork side by side, so even a bay has that much.
                storage[lane] += StretchOf(step) - Edges[step].Length;
                if (entries.Find(link => link.To == tail && !taken.Exists(pair => pair.Tail == link.From)) is { } free)
                {
                    storage[lane] += Edges[step].Length;
                    taken.Add((lane, free.From));
                }
            }

            tails = taken;
        }

        return storage;
    }

    /// <summary>The only way into an edge, or else the only one that goes straight on with priority.</summary>
    private static Edge? Before(Edge edge)
    {
        var entries = edge.Entries.FindAll(link => link.Turn != Turn.UTurn && !link.From.Permissions.IsSidewalk);
        var major = entries.FindAll(link => !link.IsMinor);
        return OnlySource(entries) ?? OnlySource(major) ?? OnlySource(major.FindAll(link => link.Turn == Turn.Through));

        static Edge? OnlySource(List<Link> links) =>
            links.Select(link => link.From.Edge).Distinct().ToList() is [var only] ? only : null;
    }

    private IEnumerable<Link> LinksAfter(int step) => Edges[step].LinksTo(Edges[step - 1]);

    /// <summary>Metres of an edge and of the node that follows it.</summary>
    private double StretchOf(int step) => Edges[step].Length + LinksAfter(step).Min(link => link.Length);
}
