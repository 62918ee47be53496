using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.TestSupport;

/// <summary>Junctions in rows, joined by two-way streets, so that four or more can make a loop.</summary>
internal sealed class RandomGrid
{
    private const int ShortestStage = 17;

    private readonly RandomChoices random;
    private readonly int count;
    private readonly int columns;
    private readonly string name;

    public RandomGrid(int junctions, int seed)
    {
        random = new RandomChoices(seed);
        count = junctions;
        columns = random.OneOf(2, 2, 3, junctions);
        name = $"Generated.Scenario({junctions}, {seed})";
    }

    public Scenario Build()
    {
        var leftHand = random.Chance(0.2);
        var load = random.OneOf(0.4, 0.7, 1, 1, 2.2);
        var sites = Enumerable.Range(0, count).Select(place => Site(place, leftHand, load)).ToList();
        var teams = sites.Where(site => site.Signalled).Chunk(random.OneOf(1, 1, 1, 2)).ToList();
        var junctions = sites.ConvertAll(site => site.Junction with
        {
            Controller = teams.Find(team => team.Contains(site)) is { } team ? ControllerId(team) : null,
        });
        var network = new Network
        {
            Name = name,
            LeftHand = leftHand,
            Period = random.OneOf(3600, 3600, 900),
            Dispersion = random.OneOf(0.35, 0.35, 0, 0.5),
            Junctions = [.. random.Chance(0.4) ? WithFeeds(junctions) : junctions],
            Controllers = [.. teams.Select(ControllerOf)],
        };

        int? commonCycle = random.Chance(0.8) ? AnyCycle() : null;
        var plans = teams.Select(team => PlanOf(team, commonCycle ?? AnyCycle()));
        return new Scenario(network, Timing.FromPlans(network, plans));
    }

    private static string ControllerId(RandomJunction[] team) =>
        string.Join('+', team.Select(site => site.Junction.Id));

    private static Controller ControllerOf(RandomJunction[] team) => new(ControllerId(team))
    {
        Groups = [.. team.SelectMany(site => site.Signals.Groups)],
        Conflicts = [.. team.SelectMany(site => site.Signals.Conflicts)],
    };

    private RandomJunction Site(int place, bool leftHand, double load)
    {
        var (row, column) = Math.DivRem(place, columns);
        var east = column + 1 < columns ? place + 1 : -1;
        var west = column > 0 ? place - 1 : -1;
        int[] around = [place - columns, east, place + columns, west];
        string?[] neighbours = [.. around.Select(other => other >= 0 && other < count ? $"J{other + 1}" : null)];
        var junction = new Junction($"J{place + 1}") { Position = new Point(300 * column, -250 * row) };
        var signalled = place == 0 || random.Chance(0.85);
        return new RandomJunction(random, junction, neighbours, signalled, leftHand, load);
    }

    private int AnyCycle() => random.Between(4 * ShortestStage, 110);

    private ControllerPlan PlanOf(RandomJunction[] team, int cycle)
    {
        var stages = Enumerable.Range(0, RandomSignals.StageCount)
            .Select<int, ValueList<string>>(stage => [.. team.SelectMany(site => site.Signals.Stage(stage))])
            .Distinct().ToList();
        var lengths = stages.ConvertAll(_ => ShortestStage);
        var favoured = random.Between(0, stages.Count - 1);
        while (lengths.Sum() < cycle)
        {
            lengths[random.Chance(0.3) ? favoured : random.Between(0, stages.Count - 1)]++;
        }

        var offset = random.Between(0, cycle - 1);
        return new ControllerPlan(
            ControllerId(team), offset, [.. stages.Zip(lengths, (groups, length) => new Stage(groups, length))]);
    }

    /// <summary>
    /// Most lane groups get feeds as routes would give them: uneven, and each with its own travel time.
    /// </summary>
    private List<Junction> WithFeeds(List<Junction> junctions)
    {
        var byExit = junctions.SelectMany(junction => junction.Approaches).SelectMany(approach => approach.LaneGroups)
            .SelectMany(lanes => lanes.Movements).Where(movement => movement.Flow > 0).ToLookup(
                movement => movement.Exit);
        return junctions.ConvertAll(junction => junction with { Approaches = [.. junction.Approaches.Select(Fed)] });

        Approach Fed(Approach approach)
        {
            var upstream = byExit[approach.Id].ToList();
            var larger = Math.Max(upstream.Sum(from => from.Flow), approach.LaneGroups.Sum(lanes => lanes.Flow));
            return approach with { LaneGroups = [.. approach.LaneGroups.Select(MostlyFed)] };

            LaneGroup MostlyFed(LaneGroup lanes) => lanes with { Feeds = random.Chance(0.2) ? null : FeedsOf(lanes) };

            ValueList<Feed> FeedsOf(LaneGroup lanes) =>
            [
                .. upstream.Select(from => new Feed(
                    from.Id,
                    from.Flow * lanes.Flow / larger * random.OneOf(1, 1, 0.6),
                    approach.Length / approach.Speed + random.OneOf(0, 1.5, 4))),
            ];
        }
    }
}
