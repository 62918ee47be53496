using Stagecraft.Actuated;
using Stagecraft.Flow;
using Stagecraft.Hcm;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Tests.Plans;

namespace Stagecraft.Tests.Actuated;

/// <summary>The stages of <see cref="StageLogicTests"/>, whose changes take 18 s in all.</summary>
public class StageGreensTests
{
    private static readonly ActuatedInterval
        Main = new(0, 20, 10, 30), Turn = new(25, 10, 5, 15), Side = new(40, 22, 10, 30);

    private double sideFlow;

    [Fact]
    public void Without_traffic_every_stage_runs_its_minimum()
    {
        var greens = GreensWith(Main, Turn, Side);

        Assert.Equal([10 + 5 + 5, 10, 10 + 3, 10], greens.Select(green => green.MeanGreen));
        Assert.All(greens, green => Assert.Equal((0, 0), (green.Skipped, green.MaxedOut)));
    }

    [Fact]
    public void A_stage_that_nobody_calls_is_skipped_with_its_change()
    {
        var greens = GreensWith(Main, Turn, Side with { MayBeSkipped = true });

        Assert.Equal(new ActuatedGreen("X", "E", MeanGreen: 0, Skipped: 1, MaxedOut: 0), greens[2]);
    }

    [Fact]
    public void A_stage_off_the_usual_way_round_runs_only_if_it_is_called()
    {
        var greens = GreensWith(Main, Turn with { Next = [65, 35] }, Side);

        Assert.Equal(1, greens[2].Skipped);
    }

    [Fact]
    public void Under_coordination_the_main_stage_takes_the_spare_time()
    {
        var greens = GreensWith(Main with { Maximum = 70, EarliestEnd = 20, LatestEnd = 20 }, Turn, Side);

        Assert.Equal(70 - 18 - 5 - 10, greens[1].MeanGreen);
    }

    [Fact]
    public void An_overloaded_stage_maxes_out_in_a_cycle_of_the_others_minimums()
    {
        sideFlow = 1500;
        var (network, timing) = ScenarioWith(Main, Turn, Side);

        var flow = FlowModel.Evaluate(network, timing).LaneGroups.Single(lanes => lanes.Id == "side");
        var hcm = HcmModel.Evaluate(network, timing).Junctions[0].LaneGroups.Single(lanes => lanes.Id == "side");

        Assert.Equal(new ActuatedGreen("X", "E", 30 + 3, 0, 1), ActuatedModel.Evaluate(network, timing)[2]);
        const double Cycle = 18 + 10 + 5 + 30;
        Assert.All([flow.Capacity, hcm.Capacity], capacity => Assert.Equal(1800 * 33 / Cycle, capacity, 0.1));
    }

    [Fact]
    public void A_search_rates_kept_stages_as_the_report_does()
    {
        sideFlow = 400;
        var (network, timing) = ScenarioWith(Main, Turn, Side);

        var scorer = Scorers.For(ModelKind.Auto, Objective.Delay, FlowNetwork.Of(network, timing), new(0));

        var delay = FlowModel.Evaluate(network, timing).Measures.TotalDelay;
        Assert.Equal(delay, scorer.Reset(FlowModel.GreensOf(network, timing)), delay * 0.001);
    }

    private ValueList<ActuatedGreen> GreensWith(params ValueList<ActuatedInterval> actuation)
    {
        var (network, timing) = ScenarioWith(actuation);
        return ActuatedModel.Evaluate(network, timing);
    }

    private Scenario ScenarioWith(params ValueList<ActuatedInterval> actuation)
    {
        ValueList<Stage> stages = [new(["N", "S"], 25), new(["N"], 15), new(["E", "P"], 30)];
        var scenario = Crossroads.Running(Crossroads.Sound with { Stages = stages, Actuation = actuation });
        return scenario with { Network = scenario.Network.WithLaneGroups(WithFlow) };

        LaneGroup WithFlow(LaneGroup lanes) =>
            lanes.Id == "side" ? lanes with { Movements = [lanes.Movements[0] with { Flow = sideFlow }] } : lanes;
    }
}
