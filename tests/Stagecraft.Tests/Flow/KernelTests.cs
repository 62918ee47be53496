using Stagecraft.Flow;
using Stagecraft.Flow.Vectors;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Flow;

public class KernelTests
{
    private const double StopPenalty = 10;

    public static TheoryData<int> Widths => [512, 256, 128];

    [TheoryWith(Needs.Time)]
    [MemberData(nameof(Widths))]
    public void Each_lane_agrees_with_the_reference_on_its_own_plan(int bits) =>
        Assert.All(Generated.Scenarios.Seeded(25), (scenario, seed) =>
        {
            // One more than a batch, so that the last vector is partly empty.
            var random = new Random(seed);
            var plans = Enumerable.Range(0, Scorer.Batch + 1).Select(_ => Shuffled(scenario, random)).ToList();
            var network = FlowNetwork.Of(scenario.Network, scenario.Existing);
            var controllers = Enumerable.Range(0, network.ControllerCount);
            var everywhere = Neighbourhood.Everywhere(network, [.. controllers], sweeps: 12);
            CompactGreens[] candidates = [.. plans.SelectMany(plan => GreensOf(scenario, plan))];
            var costs = new float[plans.Count];

            VectorWidth.Scorer(bits, network, StopPenalty).Score(everywhere, candidates, costs);

            Assert.All(plans.Zip(costs), lane => AssertAgrees(network, lane.First, lane.Second));
        });

    [Theory]
    [MemberData(nameof(Widths))]
    public void The_whole_networks_cost_agrees_with_the_reference(int bits) =>
        Assert.All(Generated.Scenarios.Seeded(100), scenario =>
        {
            var network = FlowNetwork.Of(scenario.Network, scenario.Existing);
            var cost = VectorWidth.Scorer(bits, network, StopPenalty).Reset(GreensOf(scenario, scenario.Existing));
            AssertAgrees(network, scenario.Existing, cost);
        });

    [Fact]
    public void All_widths_give_the_same_bits() => Assert.All(Generated.Scenarios.Seeded(20), scenario =>
    {
        var network = FlowNetwork.Of(scenario.Network, scenario.Existing);
        var scorers = ((int[])[512, 256, 128]).Select(bits => VectorWidth.Scorer(bits, network, StopPenalty));
        var costs = scorers.Select(scorer => scorer.Reset(GreensOf(scenario, scenario.Existing)));
        Assert.Single(costs.Distinct());
    });

    [Fact]
    public void Scoring_allocates_nothing()
    {
        var scenario = Generated.Scenario(junctions: 4, seed: 1);
        var network = FlowNetwork.Of(scenario.Network, scenario.Existing);
        var greens = GreensOf(scenario, scenario.Existing);
        var (around, costs) = (Neighbourhood.Around(network, 0), new float[2]);
        var scorer = VectorWidth.Scorer(VectorWidth.Widest, network, StopPenalty);
        CompactGreens[] candidates = [greens[0], greens[0]];
        scorer.Reset(greens);
        scorer.Score(around, candidates, costs);

        var before = GC.GetAllocatedBytesForCurrentThread();
        scorer.Score(around, candidates, costs);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    private static void AssertAgrees(FlowNetwork network, Timing timing, double cost)
    {
        var measures = FlowModel.Evaluate(network, timing).Measures;
        var expected = measures.TotalDelay + measures.Stops * StopPenalty / 3600;
        Assert.Equal(expected, cost, expected * 0.001);
    }

    private static CompactGreens[] GreensOf(Scenario scenario, Timing timing) =>
        [.. FlowModel.InNetworkOrder(scenario.Network, timing).Zip(scenario.Network.Controllers, CompactGreens.Of)];

    private static Timing Shuffled(Scenario scenario, Random random) =>
        Timing.FromPlans(scenario.Network, [.. scenario.Existing.Controllers.Select(each => Shuffled(each, random))]);

    /// <summary>The existing stages in the same cycle, with another order, other lengths and another offset.</summary>
    private static ControllerPlan Shuffled(ControllerTiming timing, Random random)
    {
        var stages = timing.Stages.ToArray();
        random.Shuffle(stages);
        var moved = random.Next(4);
        stages[0] = stages[0] with { Length = stages[0].Length + moved };
        stages[^1] = stages[^1] with { Length = stages[^1].Length - moved };
        return new ControllerPlan(timing.Controller, random.Next(120), [.. stages]);
    }
}
