using Stagecraft.Networks;

namespace Stagecraft.Corridors;

/// <summary>Follows through traffic from approach to approach, to find each direction of each street.</summary>
internal sealed class ThroughRoutes
{
    /// <summary>Metres between two signals beyond which a street counts as two corridors: two miles.</summary>
    private const double LongestGap = 3219;

    /// <summary>Where no exit is named, the share of through traffic that must reach the next stop line.</summary>
    private const double LeastShare = 0.25;

    /// <summary>Likewise, the degrees by which the street may bend on the way there.</summary>
    private const double SharpestBend = 75;

    /// <summary>The approaches from which traffic goes straight on without giving way, unless to a signal.</summary>
    private readonly List<Straight> straights;

    /// <summary>For the id of an approach, the way on from it. No two lead to the same approach.</summary>
    private readonly Dictionary<string, Link> onwards;

    public ThroughRoutes(NetworkIndex index)
    {
        straights =
        [
            .. from placed in index.Movements
               where placed.Movement is { Turn: Turn.Through } and ({ Signals.Count: > 0 } or { GivesWayTo.Count: 0 })
               group placed by placed.Place.Approach.Id into through
               let place = through.First().Place
               select new Straight(place.Junction, place.Approach, [.. through.Select(each => each.Movement)]),
        ];
        var byId = straights.ToDictionary(straight => straight.Approach.Id);
        var fed = index.LaneGroups
            .SelectMany(place => index.FeedsOf(place), (place, feed) => (Approach: place.Approach.Id, Feed: feed))
            .ToLookup(each => each.Feed.Movement);
        onwards = straights.Select(straight => LinkFrom(straight, fed, byId)).OfType<Link>()
            .OrderByDescending(link => link.From.Flow).DistinctBy(link => link.To.Approach.Id)
            .ToDictionary(link => link.From.Approach.Id);
    }

    /// <summary>Every run of signals, with the name of its street.</summary>
    public IEnumerable<(string? Name, Course Course)> All()
    {
        // A ring road has no first approach, so whatever is left over starts anywhere.
        var followers = onwards.Values.Select(link => link.To.Approach.Id).ToHashSet();
        var seen = new HashSet<string>();
        return
            from first in straights.OrderBy(straight => followers.Contains(straight.Approach.Id))
            from run in RunsFrom(first, seen)
            where run.Count > 1
            let names = run.Select(stop => stop.Name).Where(name => !string.IsNullOrWhiteSpace(name))
            let commonest = names.GroupBy(name => name).MaxBy(same => same.Count())?.Key
            select (commonest, Course.Through(run.ConvertAll(stop => stop.Signal)));
    }

    private static Link? LinkFrom(
        Straight from, ILookup<string, (string Approach, Feed Feed)> fed, Dictionary<string, Straight> straights)
    {
        var feeds = from.Through.SelectMany(movement => fed[movement.Id]).Where(each => each.Feed.Flow > 0)
            .ToLookup(each => each.Approach, each => each.Feed);
        var reached = feeds.Select(group => (Approach: group.Key, Flow: group.Sum(feed => feed.Flow)))
            .Where(each => each.Flow >= LeastShare * from.Flow).OrderByDescending(each => each.Flow);
        var next = from.Busiest.Exit ?? reached.Select(each => each.Approach).FirstOrDefault();
        if (next is null || !straights.TryGetValue(next, out var to))
        {
            return null;
        }

        var (length, speed) = (to.Approach.Length, to.Approach.Speed);
        var seconds = feeds.Contains(next)
            ? feeds[next].Sum(feed => feed.Flow * feed.TravelTime) / feeds[next].Sum(feed => feed.Flow)
            : length / speed;

        // An approach can start before the junction that leads into it, if that has no signals.
        return from.Busiest.Exit is not null ? new Link(from, to, Math.Min(length, seconds * speed), seconds)
            : TurnsOff(from.Approach, to.Approach) ? null
            : new Link(from, to, seconds * speed, seconds);
    }

    /// <summary>Whether the map shows that traffic must turn on its way from one approach to the other.</summary>
    private static bool TurnsOff(Approach from, Approach to) =>
        Heading(to) - Heading(from) is { } turn && Math.Cos(turn) < Math.Cos(double.DegreesToRadians(SharpestBend));

    private static double? Heading(Approach approach) =>
        approach.Shape is [.., var last, var end] ? Math.Atan2(end.Y - last.Y, end.X - last.X) : null;

    /// <summary>The signals from an approach onwards. A long gap, or a junction met twice, starts a new run.</summary>
    private List<List<(string? Name, CourseSignal Signal)>> RunsFrom(Straight first, HashSet<string> seen)
    {
        List<List<(string? Name, CourseSignal Signal)>> runs = [];
        var passed = new HashSet<string>();
        var (metres, seconds) = (0.0, 0.0);
        for (var at = first; at is not null && seen.Add(at.Approach.Id);)
        {
            if (at.SignalAt(metres, seconds) is { } signal)
            {
                if (runs is not [.., [.., var last]] || metres - last.Signal.Distance > LongestGap
                    || passed.Contains(signal.Junction))
                {
                    runs.Add([]);
                    passed = [];
                }

                runs[^1].Add((at.Approach.Name, signal));
                passed.Add(signal.Junction);
            }

            var link = onwards.GetValueOrDefault(at.Approach.Id);
            (at, metres, seconds) = (link?.To, metres + (link?.Metres ?? 0), seconds + (link?.Seconds ?? 0));
        }

        return runs;
    }

    private sealed record Straight(Junction Junction, Approach Approach, List<Movement> Through)
    {
        public double Flow => Through.Sum(movement => movement.Flow);

        public Movement Busiest => Through.MaxBy(movement => movement.Flow)!;

        public CourseSignal? SignalAt(double metres, double seconds) =>
            Junction.Controller is { } controller && Busiest.Signals.Count > 0
                ? new CourseSignal(Junction.Id, Approach.Id, controller, Busiest.Signals, Flow, metres, seconds)
                : null;
    }

    private sealed record Link(Straight From, Straight To, double Metres, double Seconds);
}
