using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>
/// Follows every journey from stop line to stop line, to find the flows there and where they come from.
/// </summary>
internal sealed class StopLineFlows
{
    /// <summary>Metres. Drivers do not count on changing lanes in less than this after a junction.</summary>
    private const double LaneChangeRoom = 50;

    /// <summary>Seconds. After so long nothing is left of a platoon.</summary>
    private const double LongestFeed = 180;

    private readonly Dictionary<Edge, ILookup<Edge, LinkSet>> exits;
    private readonly Dictionary<ValueList<LinkSet>, LaneChoice> choices = [];
    private readonly Dictionary<(LaneChoice Choice, SumoVehicleType Type), double> vehicles = [];
    private readonly Dictionary<(LaneChoice From, LaneChoice To), (double Flow, double FlowSeconds)> legs = [];
    private readonly Dictionary<(Edge From, Edge To, SumoVehicleType Type), double> stepSeconds = [];
    private readonly Dictionary<(Edge From, Edge To, string Class), LaneChoice?> turns = [];
    private readonly Dictionary<Signal, double> atRed = [];
    private readonly Dictionary<LaneChoice, double[]> patterns = [];
    private readonly Dictionary<LaneSet, double[]> lanePatterns = [];

    private readonly ILookup<LinkSet, (SumoVehicleType Type, double Vehicles)> users;
    private readonly ILookup<LaneSet, Feed> feeds;

    public StopLineFlows(
        IEnumerable<SumoStopLine> stopLines,
        IEnumerable<Journey> journeys,
        IReadOnlySet<string> controllers,
        SumoInputLog log)
    {
        exits = stopLines.ToDictionary(line => line.Edge, line => line.LinkSets.ToLookup(set => set.Exit));
        foreach (var journey in journeys)
        {
            Follow(journey);
        }

        foreach (var atStopLine in choices.Values.GroupBy(choice => choice.Options[0].Lanes.StopLine))
        {
            LaneChoice.Balance([.. atStopLine]);
        }

        var uses =
            from use in vehicles
            from option in use.Key.Choice.Options.Zip(use.Key.Choice.Shares)
            select (Set: option.First, Use: (use.Key.Type, use.Value * option.Second));
        users = uses.ToLookup(part => part.Set, part => part.Use);
        feeds = Feeds().OrderBy(part => part.Feed.Movement, StringComparer.Ordinal)
            .ToLookup(part => part.Lanes, part => part.Feed);
        foreach (var (choice, pattern) in patterns)
        {
            foreach (var (set, share) in choice.Options.Zip(choice.Shares))
            {
                AddPattern(lanePatterns, set.Lanes, pattern, share);
            }
        }

        var stuck = atRed.Where(red => controllers.Contains(red.Key.Controller));
        foreach (var links in stuck.GroupBy(red => red.Key.Controller))
        {
            var indices = string.Join(", ", links.Select(link => link.Key.Index).Order());
            log.Warn($"Controller '{links.Key}' never gives green to link {indices}, which " +
                $"{Math.Ceiling(links.Sum(link => link.Value))} vehicles an hour need. " +
                "New plans do not either, and the wait there is not counted.");
        }
    }

    /// <summary>PCU an hour.</summary>
    public double FlowOf(LinkSet set) => Tidy(users[set].Sum(use => use.Vehicles * QueueDischarge.PcuOf(use.Type)));

    public double OccupancyOf(LinkSet set) => Occupancy.PerPcu(users[set]);

    public VehicleMix MixOf(LaneSet lanes) => new([.. lanes.LinkSets.SelectMany(set => users[set])]);

    /// <summary>Metres a second at which a stop line's traffic drives under a limit.</summary>
    public double PaceOf(SumoStopLine line, double limit) =>
        new VehicleMix([.. line.LinkSets.SelectMany(set => users[set])]).Mean(type => QueueDischarge.Pace(type, limit));

    public IEnumerable<Feed> FeedsOf(LaneSet lanes) => feeds[lanes];

    /// <summary>PCU in each slice of the period, by when they set off; none if the lanes carry no traffic.</summary>
    public IEnumerable<double> PatternOf(LaneSet lanes) =>
        lanePatterns.GetValueOrDefault(lanes, []).Select(count => Math.Round(count, 1));

    private static void AddPattern<TKey>(Dictionary<TKey, double[]> sums, TKey key, double[] pattern, double share)
        where TKey : notnull
    {
        if (!sums.TryGetValue(key, out var sum))
        {
            sums[key] = sum = new double[pattern.Length];
        }

        SliceCounts.Add(sum, pattern, share);
    }

    /// <summary>Keeps the noise of sums out of files that people read.</summary>
    private static double Tidy(double amount) => Math.Round(amount, 3);

    private void Follow(Journey journey)
    {
        var (route, flow) = (journey.Route, journey.PerHour * QueueDischarge.PcuOf(journey.Type));
        var stops = new Queue<SumoStop>(journey.Stops);
        LaneChoice? last = null;

        // Seconds since the last stop line, and from setting off until then.
        var (seconds, earlier) = (0.0, route[0].Length / QueueDischarge.Pace(journey.Type, route[0].Lanes[0].Speed));
        for (var step = 0; step < route.Count - 1; step++)
        {
            while (stops.TryPeek(out var stop) && stop.Edge == route[step])
            {
                seconds += Math.Max(stops.Dequeue().Seconds, (stop.Until ?? 0) - earlier - seconds);
            }

            if (ChoiceAt(route, step, journey.Type.Class) is { } choice)
            {
                choice.Flow += flow;
                AddPattern(patterns, choice, journey.Pattern, QueueDischarge.PcuOf(journey.Type));
                vehicles[(choice, journey.Type)] = vehicles.GetValueOrDefault((choice, journey.Type)) + journey.PerHour;
                if (last is not null && seconds <= LongestFeed)
                {
                    var leg = legs.GetValueOrDefault((last, choice));
                    legs[(last, choice)] = (leg.Flow + flow, leg.FlowSeconds + flow * seconds);
                }

                (last, earlier, seconds) = (choice, earlier + seconds, 0);
            }
            else if (route[step].LinksTo(route[step + 1]).First().Signal is { } signal)
            {
                atRed[signal] = atRed.GetValueOrDefault(signal) + journey.PerHour;
            }

            seconds += SecondsBetween(route[step], route[step + 1], journey.Type);
        }
    }

    private LaneChoice? ChoiceAt(IReadOnlyList<Edge> route, int step, string vehicleClass)
    {
        if (route[step + 1].Length < LaneChangeRoom)
        {
            return FindChoice(route, step, vehicleClass);
        }

        // The rest of the route makes no difference, so all who make this turn have the same choice.
        var turn = (route[step], route[step + 1], vehicleClass);
        return turns.TryGetValue(turn, out var choice) ? choice : turns[turn] = FindChoice(route, step, vehicleClass);
    }

    private LaneChoice? FindChoice(IReadOnlyList<Edge> route, int step, string vehicleClass)
    {
        if (!exits.TryGetValue(route[step], out var byExit) || !byExit.Contains(route[step + 1]))
        {
            return null;
        }

        var all = byExit[route[step + 1]].ToList();
        var open = all.FindAll(set => set.Links.Exists(link => link.Allows(vehicleClass)));
        var handy = open.FindAll(
            set => set.Links.Exists(link => LeadsOn(link, route, step + 1, vehicleClass, LaneChangeRoom)));
        var best = new[] { handy, open, all }.First(sets => sets.Count > 0);
        ValueList<LinkSet> options = [.. best.DistinctBy(set => set.Lanes)];
        if (!choices.TryGetValue(options, out var choice))
        {
            choices[options] = choice = new LaneChoice(options);
        }

        return choice;
    }

    /// <summary>
    /// Whether a link into the route's edge at this step lets a vehicle stay in lane for some metres more.
    /// </summary>
    private static bool LeadsOn(Link link, IReadOnlyList<Edge> route, int step, string vehicleClass, double metres)
    {
        // Every edge counts for something, so that a run of tiny ones cannot make the search explode.
        var rest = metres - Math.Max(link.To.Length, LaneChangeRoom / 8);
        return link.Allows(vehicleClass) && (rest <= 0 || step == route.Count - 1 || link.To.Links.Exists(next =>
            next.To.Edge == route[step + 1] && LeadsOn(next, route, step + 1, vehicleClass, rest)));
    }

    /// <summary>Seconds from the end of one edge to the end of the next.</summary>
    private double SecondsBetween(Edge from, Edge to, SumoVehicleType type)
    {
        if (!stepSeconds.TryGetValue((from, to, type), out var seconds))
        {
            seconds = from.LinksTo(to).Min(link => link.InternalLanes.Sum(Along)) + to.LanesFor(type.Class).Min(Along);
            stepSeconds[(from, to, type)] = seconds;
        }

        return seconds;

        double Along(Lane lane) => lane.Length / QueueDischarge.Pace(type, lane.Speed);
    }

    private IEnumerable<(LaneSet Lanes, Feed Feed)> Feeds() =>
        from leg in legs
        from source in leg.Key.From.Options.Zip(leg.Key.From.Shares)
        from target in leg.Key.To.Options.Zip(leg.Key.To.Shares)
        let share = source.Second * target.Second
        group (Flow: share * leg.Value.Flow, FlowSeconds: share * leg.Value.FlowSeconds)
            by (source.First, target.First.Lanes) into parts
        let flow = parts.Sum(part => part.Flow)
        where Tidy(flow) > 0
        let seconds = parts.Sum(part => part.FlowSeconds) / flow
        select (parts.Key.Lanes, new Feed(parts.Key.First.Id, Tidy(flow), Tidy(seconds)));
}
