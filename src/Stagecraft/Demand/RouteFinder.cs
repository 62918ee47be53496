namespace Stagecraft.Demand;

/// <summary>Finds fastest routes through any graph of roads, by Dijkstra's method. It serves one thread.</summary>
/// <typeparam name="TRoad">What stands for a road, such as its id.</typeparam>
public sealed class RouteFinder<TRoad>
    where TRoad : notnull
{
    private const int NoRoad = -1;

    private readonly TRoad[] roads;
    private readonly Dictionary<TRoad, int> numbers;
    private readonly Func<TRoad, double> travelTime;

    /// <summary>For each road, those that follow it, with the seconds from its end to theirs.</summary>
    private readonly (int Road, double Seconds)[][] successors;

    private readonly double[] delays;

    // The fastest way to each road in the search at hand. A city has thousands of searches, so they share these.
    private readonly int[] previous;
    private readonly double[] seconds;

    /// <summary>Takes in a graph.</summary>
    /// <param name="roads">Every road, once.</param>
    /// <param name="travelTime">Seconds from the start of a road to its end; 0 or more.</param>
    /// <param name="turns">The roads that follow one, each with the seconds to reach its start; 0 or more.</param>
    public RouteFinder(
        IEnumerable<TRoad> roads,
        Func<TRoad, double> travelTime,
        Func<TRoad, IEnumerable<(TRoad Road, double Seconds)>> turns)
    {
        (this.roads, this.travelTime) = ([.. roads], travelTime);
        var count = this.roads.Length;
        (previous, seconds, delays) = (new int[count], new double[count], new double[count]);
        numbers = Enumerable.Range(0, count).ToDictionary(number => this.roads[number]);
        successors = Array.ConvertAll(this.roads, road => turns(road).Select(Successor).ToArray());

        (int, double) Successor((TRoad Road, double Seconds) turn) =>
            (numbers[turn.Road], turn.Seconds + travelTime(turn.Road));
    }

    /// <summary>Sets the seconds that a road takes beyond its travel time, from now on; 0 or more.</summary>
    internal void SetDelay(TRoad road, double delay) => delays[numbers[road]] = delay;

    /// <summary>For each trip, its fastest route from first road to last; null if there is none.</summary>
    /// <param name="trips">
    /// Each as one or more waypoints, and each waypoint as roads of which any one will do. A trip goes the fastest way
    /// to each waypoint in turn.
    /// </param>
    public IReadOnlyList<ValueList<TRoad>?> Fastest(IReadOnlyList<ValueList<ValueList<TRoad>>> trips)
    {
        var routes = new ValueList<TRoad>?[trips.Count];
        var underWay = Enumerable.Range(0, trips.Count).ToList();
        for (var waypoint = 1; underWay.Count > 0; waypoint++)
        {
            // One search from each origin serves all the trips that go on from there.
            foreach (var origin in underWay.GroupBy(OriginOf))
            {
                var goals = origin.GroupBy(GoalOf).ToList();
                var paths = PathsFrom(origin.Key, goals.ConvertAll(goal => goal.Key));
                foreach (var (alike, path) in goals.Zip(paths))
                {
                    foreach (var trip in alike)
                    {
                        routes[trip] = Joined(routes[trip], path);
                    }
                }
            }

            underWay.RemoveAll(trip => routes[trip] is null || trips[trip].Count <= waypoint + 1);

            ValueList<TRoad> GoalOf(int trip) => trips[trip][Math.Min(waypoint, trips[trip].Count - 1)];
        }

        return routes;

        ValueList<TRoad> OriginOf(int trip) => routes[trip] is [.., var last] ? [last] : trips[trip][0];
    }

    private static ValueList<TRoad>? Joined(ValueList<TRoad>? driven, ValueList<TRoad>? onward) =>
        driven is null || onward is null ? onward : [.. driven.SkipLast(1), .. onward];

    /// <summary>The fastest way from any origin to any road of each goal; null if there is none.</summary>
    private ValueList<TRoad>?[] PathsFrom(ValueList<TRoad> origins, List<ValueList<TRoad>> goals)
    {
        var paths = new ValueList<TRoad>?[goals.Count];
        var goalsAt = Enumerable.Range(0, goals.Count)
            .SelectMany(goal => goals[goal], (goal, road) => (goal, road))
            .ToLookup(end => numbers[end.road], end => end.goal);
        var frontier = StartAt(origins);
        var wanted = goals.Count;
        while (wanted > 0 && frontier.TryDequeue(out var road, out var reached))
        {
            foreach (var goal in goalsAt[road])
            {
                wanted -= paths[goal] is null ? 1 : 0;
                paths[goal] ??= PathTo(road);
            }

            foreach (var (next, step) in successors[road])
            {
                if (reached + step + delays[next] < seconds[next])
                {
                    (seconds[next], previous[next]) = (reached + step + delays[next], road);
                    frontier.Enqueue(next, seconds[next]);
                }
            }
        }

        return paths;
    }

    /// <summary>A vehicle drives the whole of its first road, so a longer one starts that much behind.</summary>
    private PriorityQueue<int, double> StartAt(ValueList<TRoad> origins)
    {
        Array.Fill(seconds, double.PositiveInfinity);
        var quickest = origins.Select(travelTime).DefaultIfEmpty().Min();
        foreach (var origin in origins)
        {
            (seconds[numbers[origin]], previous[numbers[origin]]) = (travelTime(origin) - quickest, NoRoad);
        }

        return new(origins.Select(origin => (numbers[origin], seconds[numbers[origin]])));
    }

    private ValueList<TRoad> PathTo(int destination)
    {
        var path = new Stack<TRoad>();
        for (var road = destination; road != NoRoad; road = previous[road])
        {
            path.Push(roads[road]);
        }

        return new([.. path]);
    }
}
