using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Flow;

public class CellKernelTests
{
    private const double StopPenalty = 10;

    private static readonly int[] Widths = [512, 256, 128];

    public static TheoryData<ModelKind> Models => [ModelKind.Ctpdm, ModelKind.Isolated];

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_width_gives_the_same_cost_and_the_reference_agrees(ModelKind model) =>
        Assert.All(Generated.Scenarios.Seeded(15), scenario =>
        {
            var network = FlowNetwork.Of(scenario.Network, scenario.Existing);
            var greens = FlowModel.GreensOf(scenario.Network, scenario.Existing);
            var measures = FlowModel.Evaluate(network, scenario.Existing, model).Measures;

            var cost = Assert.Single(Widths.Select(bits => NewScorer(model, network, bits).Reset(greens)).Distinct());

            Assert.Equal(measures.TotalDelay + measures.Stops * StopPenalty / 3600, cost, cost * 0.001);
        });

    [Fact]
    public void A_candidate_costs_the_same_in_any_lane_as_it_does_alone()
    {
        // A cluster of two, and one more candidate than a batch, so that the last vector is partly empty.
        var scenario = Generated.Scenario(junctions: 3, seed: 2);
        var network = FlowNetwork.Of(scenario.Network, scenario.Existing);
        var plans = Enumerable.Range(0, Scorer.Batch + 1)
            .Select(lane => Shifted(scenario, i => i < 2 ? 5 * lane + i : 0)).ToList();
        var alone = plans.ConvertAll(NewScorer(ModelKind.Ctpdm, network, bits: 128).Reset);

        Assert.All(Widths, bits =>
        {
            var (scorer, costs) = (NewScorer(ModelKind.Ctpdm, network, bits), new float[plans.Count]);
            scorer.Reset(plans[0]);
            scorer.Score(Neighbourhood.Around(network, 0, 1), [.. plans.SelectMany(plan => plan[..2])], costs);
            Assert.All(alone.Zip(costs), lane => Assert.Equal(lane.First, lane.Second, lane.First * 1e-6));
        });
    }

    [Theory]
    [InlineData(ModelKind.Ctpdm, Objective.Delay)]
    [InlineData(ModelKind.Isolated, Objective.Capacity)]
    public void Scoring_allocates_nothing(ModelKind model, Objective objective)
    {
        var scenario = Generated.Scenario(junctions: 4, seed: 1);
        var network = FlowNetwork.Of(scenario.Network, scenario.Existing);
        var greens = FlowModel.GreensOf(scenario.Network, scenario.Existing);
        var scorer = Scorers.For(model, objective, network, new CostWeights(StopPenalty));
        var (around, cost) = (Neighbourhood.Around(network, 0), new float[1]);
        scorer.Reset(greens);
        scorer.Score(around, greens.AsSpan(0, 1), cost);

        var allocated = GC.GetAllocatedBytesForCurrentThread();
        scorer.Score(around, greens.AsSpan(0, 1), cost);

        Assert.Equal(allocated, GC.GetAllocatedBytesForCurrentThread());
    }

    [Theory]
    [MemberData(nameof(Models))]
    public void Shifting_all_offsets_alike_changes_next_to_nothing(ModelKind model) =>
        Assert.All(Generated.Scenarios.Seeded(15), (scenario, i) =>
        {
            var scorer = NewScorer(model, FlowNetwork.Of(scenario.Network, scenario.Existing), bits: 128);
            var cost = scorer.Reset(FlowModel.GreensOf(scenario.Network, scenario.Existing));

            Assert.Equal(cost, scorer.Reset(Shifted(scenario, _ => 7 + 3 * i)), cost * 0.001);
        });

    private static CompactGreens[] Shifted(Scenario scenario, Func<int, int> seconds)
    {
        var timings = scenario.Existing.Controllers;
        var shifted = timings.Select((timing, i) => timing with { Offset = timing.Offset + seconds(i) });
        return FlowModel.GreensOf(scenario.Network, new Timing([.. shifted]));
    }

    private static Scorer NewScorer(ModelKind model, FlowNetwork network, int bits) =>
        Scorers.For(model, Objective.Delay, network, new CostWeights(StopPenalty), bits);
}
