using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Actuated;

public class ActuatedSearchTests
{
    private static readonly CostWeights Weights = new(StopPenalty: 10);

    public static TheoryData<ControlType> Kinds =>
        [ControlType.ActuatedCoordinated, ControlType.SemiActuatedUncoordinated, ControlType.ActuatedUncoordinated];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_candidates_cost_is_its_reported_figure(ControlType control)
    {
        var random = new Random(1);
        var junction = new EightPhases { Control = control, Permitted = "15", Overlaps = { "41" } };
        junction.With("48", new Actuation { FixedForceOff = true, DualEntry = true });
        var streets = junction.Build().Network;
        var timings = Enumerable.Range(0, Scorer.Batch + 1).Select(_ => RandomTiming(junction, random)).ToList();
        var network = FlowNetwork.Of(streets, timings[0]);
        var costs = new float[timings.Count];

        Scorers.For(ModelKind.Auto, Objective.Delay, network, Weights).Score(
            Neighbourhood.Everywhere(network, [0], sweeps: 12),
            [.. timings.Select(timing => FlowModel.GreensOf(streets, timing)[0])],
            costs);

        Assert.All(timings.Zip(costs), each =>
            Assert.Equal(Weights.CostOf(FlowModel.Evaluate(streets, each.First)), each.Second, each.Second * 0.001));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_plan_for_actuation_beats_one_that_was_made_for_full_greens(ControlType control)
    {
        var scenario = new EightPhases { Control = control }.Build();
        var options = new SearchOptions { Effort = 0.1, Threads = 1, Rehearse = false };

        var forActuation = Optimizer.Optimize(scenario, options);
        var forFullGreens = Optimizer.Optimize(scenario.WithControl(ControlMode.Fixed), options);

        var other = FlowModel.Evaluate(scenario.Network, forFullGreens.Timing);
        Assert.True(forActuation.After.Measures.MeanDelay < other.Measures.MeanDelay);
    }

    [Fact]
    public void A_coordinated_split_carries_its_traffic_even_if_no_time_returns_early()
    {
        var scenario = new EightPhases { Control = ControlType.ActuatedCoordinated }.Build();

        var plan = Optimizer.Optimize(scenario, new SearchOptions { Effort = 0.1, Threads = 1, Rehearse = false });

        var inFull = FlowModel.Evaluate(scenario.WithControl(ControlMode.Fixed).Network, plan.Timing);
        Assert.InRange(inFull.Measures.MaxSaturation, 0, 1.05);
    }

    /// <summary>Another order, other splits in the same cycle, and another offset.</summary>
    private static Timing RandomTiming(EightPhases junction, Random random)
    {
        junction.Rings = [random.Next(2) == 0 ? "12|34" : "21|34", random.Next(2) == 0 ? "56|78" : "65|87"];
        var main = random.Next(45, 65);
        foreach (var left in "1357")
        {
            junction.Splits[left] = random.Next(10, 20);
            junction.Splits[(char)(left + 1)] = (left is '1' or '5' ? main : 100 - main) - junction.Splits[left];
        }

        return new([junction.Build().Existing.Controllers[0] with { Offset = random.Next(100) }]);
    }
}
