using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Search;

/// <summary>A junction of three stages and one of two, with traffic both ways between them: 193,200 plans.</summary>
public class TrueOptimumTests
{
    private const int Cycle = 40;

    /// <summary>A green of 5 s and an intergreen of 4 s.</summary>
    private const int ShortestStage = 9;

    [TheoryWith(Needs.Time)]
    [InlineData(ModelKind.Auto, 130)]
    [InlineData(ModelKind.Auto, 260)]
    [InlineData(ModelKind.Ctpdm, 130)]
    public void The_default_search_finds_the_best_of_all_plans(ModelKind model, double metres)
    {
        var network = TwoJunctions(metres);
        var first = TimingsOf(network, "west", [["A", "B", "C"], ["A", "C", "B"]], offsets: 1);
        var second = TimingsOf(network, "east", [["A", "B"]], offsets: Cycle);
        Assert.Equal((2 * 105, 23 * 40), (first.Count, second.Count));
        var best = FlowModel.Evaluate(network, BestOf(network, model, first, second), model).Measures.TotalDelay;

        Assert.All(Enumerable.Range(1, 3), seed =>
        {
            var options = new SearchOptions { Model = model, Cycle = new(Cycle, Cycle), Seed = seed };
            Assert.Equal(best, Optimizer.Optimize(new(network, Timing.None), options).After.Measures.TotalDelay, 6);
        });
    }

    private static Network TwoJunctions(double metres)
    {
        var west = Signalled(
            "west",
            Lane("in", 1800, Go("eastbound", 300, "A", "to east")),
            Lane("side", 1800, Go("joining", 160, "B", "to east")),
            Lane("to west", 1800, Go("leaving west", 280, "C")) with { Length = metres });
        var east = Signalled(
            "east",
            Lane("to east", 1800, Go("leaving east", 460, "A")) with { Length = metres },
            Lane("back", 1800, Go("westbound", 280, "B", "to west")));
        string[] groups = ["A", "B", "C"];
        var threeStages = new Controller("west")
        {
            Groups = [.. groups.Select(id => new SignalGroup(id))],
            Conflicts = [.. from a in groups from b in groups where a != b select new Conflict(a, b, 4)],
        };
        var network = Of(west, east);
        return network with { Controllers = [threeStages, network.Controllers[1]] };
    }

    private static List<ControllerTiming> TimingsOf(
        Network network, string controller, string[][] orders, int offsets) =>
    [
        .. from order in orders
           from lengths in Splits(order.Length, Cycle)
           from offset in Enumerable.Range(0, offsets)
           let stages = order.Zip(lengths, (id, length) => new Stage([id], length))
           select Timing.FromPlans(network, [new ControllerPlan(controller, offset, [.. stages])]).Controllers[0],
    ];

    private static IEnumerable<int[]> Splits(int stages, int seconds) => stages == 1
        ? [[seconds]]
        : Enumerable.Range(ShortestStage, seconds - stages * ShortestStage + 1)
            .SelectMany(length => Splits(stages - 1, seconds - length), (length, rest) => (int[])[length, .. rest]);

    private static Timing BestOf(
        Network network, ModelKind model, List<ControllerTiming> first, List<ControllerTiming> second)
    {
        var compiled = FlowNetwork.Of(network, Timing.None);
        var scorer = Scorers.For(model, Objective.Delay, compiled, new CostWeights(StopPenalty: 0));
        var everywhere = Neighbourhood.Everywhere(compiled, [0, 1], sweeps: 1);
        var seconds = second.ConvertAll(timing => CompactGreens.Of(timing, network.Controllers[1]));
        return first.Select(timing =>
        {
            var (greens, costs) = (CompactGreens.Of(timing, network.Controllers[0]), new float[second.Count]);
            scorer.Reset([greens, seconds[0]]);
            scorer.Score(everywhere, [.. seconds.SelectMany(other => new[] { greens, other })], costs);
            return (Cost: costs.Min(), Timing: new Timing([timing, second[Array.IndexOf(costs, costs.Min())]]));
        }).MinBy(plan => plan.Cost).Timing;
    }
}
