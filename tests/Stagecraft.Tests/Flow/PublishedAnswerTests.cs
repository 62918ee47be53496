using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Flow;

/// <summary>Worked answers from the paper and the Highway Capacity Manual.</summary>
public class PublishedAnswerTests
{
    [Theory]
    [InlineData(ModelKind.Auto)]
    [InlineData(ModelKind.Ctpdm)]
    [InlineData(ModelKind.Isolated)]
    public void The_rotations_of_a_sequence_have_the_papers_offsets_and_one_delay(ModelKind model)
    {
        var street = OneWayArterial(0.35, travelTimes: 20);
        var second = street.Controllers[1];
        var network = street with
        {
            Controllers = [street.Controllers[0], second with { Groups = [.. second.Groups, new SignalGroup("C")] }],
        };
        Stage[] stages = [new(["A"], 28), new(["C"], 17), new(["B"], 15)];

        // The paper's offsets fall by each stage's length where ours rise, so they count the other way round.
        var delays = ((int[])[50, 22, 5]).Select((offset, first) =>
        {
            var plan = new ControllerPlan("1", 60 - offset, [.. stages[first..], .. stages[..first]]);
            var timing = new Timing([Green("0", 30, 60), .. Timing.FromPlans(network, [plan]).Controllers]);
            return FlowModel.Evaluate(network, timing, model).Measures.TotalDelay;
        }).ToList();

        Assert.All(delays, delay => Assert.Equal(delays[0], delay, 1e-9));
    }

    [Theory]
    [InlineData(ModelKind.Ctpdm)]
    [InlineData(ModelKind.Isolated)]
    public void A_lone_approach_has_Websters_two_term_delay(ModelKind model)
    {
        var network = Of(Signalled("1", Lane("in", 1800, Go("m", 600, "A"))));

        var evaluation = FlowModel.Evaluate(network, new Timing([Green("1", 30, 60)]), model);

        Assert.Equal(13.725, evaluation.Measures.MeanDelay, 6);
    }

    [Fact]
    public void Websters_delay_goes_on_rising_past_its_pole_and_stays_finite()
    {
        var queues = Enumerable.Range(0, 201)
            .Select(capacity => WebsterDelay.RandomQueue(0.1, capacity / 1000.0, 3600)).ToList();

        Assert.All(queues.Zip(queues.Skip(1)), pair => Assert.True(pair.First > pair.Second));
        // With no capacity, 360 PCU gather in the hour. The second term adds its 0.45 · 0.95² / 0.05 at the knee.
        Assert.Equal(180 + 8.1, queues[0], 1.0);
    }

    [Fact]
    public void The_two_terms_of_the_HCM_delay_are_Websters_first_and_equation_3()
    {
        var (flow, capacity) = (870 / 3600.0, 1683 * 50 / 101.8 / 3600);

        Assert.Equal(25.9, WebsterDelay.Uniform(flow, capacity, 1683 / 3600.0, cycle: 101.8), 0.05);
        Assert.Equal(46.0, OverflowQueue.Queue(flow, capacity, period: 900, variance: flow) / capacity, 0.3);
    }

    [Theory]
    [InlineData(ModelKind.Ctpdm)]
    [InlineData(ModelKind.Isolated)]
    public void An_opposed_turn_has_the_HCMs_saturation_flow(ModelKind model)
    {
        var turn = Lane("minor", 1800, new Movement("turn") { Flow = 100, GivesWayTo = ["main"], WaitingPlaces = 0 });
        var major = Lane("major", 1800, new Movement("main") { Flow = 624 });
        var network = Of(new Junction("1") { Approaches = [turn, major] });

        Assert.Equal(813, FlowModel.Evaluate(network, Timing.None, model).LaneGroups[0].Capacity, 0.6);
    }

    [Fact]
    public void Greens_in_proportion_to_the_flow_ratios_give_the_HCMs_critical_saturation()
    {
        var timing = new Timing([Green("1", green: 52 * 0.45 / 0.8, cycle: 60)]);

        var lanes = FlowModel.Evaluate(Crossing(), timing, ModelKind.Isolated).LaneGroups;

        Assert.All(lanes, lane => Assert.Equal(0.923, lane.Saturation, 3));
        Assert.All(lanes.Zip([29.3, 22.7]), pair => Assert.Equal(pair.Second, pair.First.Capacity / 1800 * 60, 0.051));
    }

    [Theory]
    [InlineData(ModelKind.Auto)]
    [InlineData(ModelKind.Ctpdm)]
    [InlineData(ModelKind.Isolated)]
    public void The_capacity_objective_finds_those_greens_to_the_second(ModelKind model)
    {
        var options = new SearchOptions { Model = model, Objective = Objective.Capacity, Cycle = new(60, 60) };

        var result = Optimizer.Optimize(new Scenario(Crossing(), Timing.None), options);

        Assert.Equal([29, 23], result.Timing.Controllers[0].Groups.Select(group => group.Greens[0].Length));
        Assert.Equal(0.45 * 60 / 29, result.After.Measures.MaxSaturation, 6);
    }

    /// <summary>Flow ratios of 0.45 and 0.35, and 8 s lost in a cycle.</summary>
    private static Network Crossing() =>
        Of(Signalled("1", Lane("main", 1800, Go("on", 810, "A")), Lane("side", 1800, Go("across", 630, "B"))));
}
