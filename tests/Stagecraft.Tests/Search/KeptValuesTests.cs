using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.Tests.Safety;

namespace Stagecraft.Tests.Search;

/// <summary>What may not vary does not.</summary>
public class KeptValuesTests
{
    [Theory]
    [InlineData(Vary.Offsets)]
    [InlineData(Vary.Offsets | Vary.Order)]
    public void A_given_cycle_is_not_used_where_the_greens_may_not_change(Vary vary)
    {
        var result = Optimizer.Optimize(Crossings(90), new SearchOptions { Vary = vary, Cycle = new(60, 60) });

        Assert.Equal(90, result.Timing.Controllers[0].Cycle);
        Assert.Contains(result.Warnings, warning => warning.Contains("60 s is not used", StringComparison.Ordinal));
    }

    [Fact]
    public void Splits_fill_a_given_cycle_and_the_change_is_named()
    {
        var result = Optimizer.Optimize(Crossings(90), new SearchOptions { Vary = Vary.Splits, Cycle = new(60, 60) });

        Assert.Equal(60, result.Timing.Controllers[0].Cycle);
        Assert.Contains(result.Warnings, warning => warning.Contains("cycle changes", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(Method.Auto, 71.25)]
    [InlineData(Method.Auto, 71.75)]
    [InlineData(Method.HillClimb, 71.75)]
    public void New_splits_keep_the_fractions_of_the_cycle_and_the_offset(Method method, double cycle)
    {
        var options = new SearchOptions { Vary = Vary.Splits, Method = method };

        var timing = Optimizer.Optimize(Crossings(cycle), options).Timing.Controllers[0];

        Assert.Equal((cycle, 12.5), (timing.Cycle, timing.Offset));
        Assert.True(timing.GreensOf("A")[0].Length > 2 * timing.GreensOf("B")[0].Length);
    }

    [Fact]
    public void An_uncoordinated_ring_controller_keeps_the_offset_that_it_does_not_use()
    {
        var scenario = DualRing.Of(3).With(ControlType.SemiActuatedUncoordinated, dontWalk: 10);
        scenario = scenario with { Existing = new([scenario.Existing.Controllers[0] with { Offset = 7.3 }]) };

        var timing = Optimizer.Optimize(scenario, new SearchOptions { Cycle = new(120, 120) }).Timing.Controllers[0];

        Assert.Equal((120, 7.3), (timing.Cycle, timing.Offset));
    }

    [Fact]
    public void Actuated_stages_that_a_starting_plan_has_retimed_are_pretimed_and_so_have_an_offset()
    {
        var (network, existing) = Crossings(90, 90);
        var actuated = network.Controllers.Select(each => each with { Control = ControlType.ActuatedUncoordinated });
        var scenario = new Scenario(network with { Controllers = [.. actuated] }, existing);

        var started = scenario.StartingFrom(Crossings(90, 60).Existing);

        Assert.Equal(
            [ControlType.ActuatedUncoordinated, ControlType.Pretimed],
            started.Network.Controllers.Select(controller => controller.Control));
    }

    [Fact]
    public void A_lost_half_cycle_is_listed_for_approval()
    {
        var scenario = Crossings(120, 120, 60);

        var timing = Optimizer.Optimize(scenario, new SearchOptions { Forbidden = Liberty.All }).Timing;

        var change = Assert.Single(PlanChanges.Between(scenario, timing), change => change.NeedsApproval);
        Assert.Equal(("2", ChangeKind.LostHalfCycle), (change.Controller, change.Kind));
    }

    [Fact]
    public void A_half_cycle_stays_if_its_loss_is_forbidden()
    {
        var scenario = Crossings(120, 120, 60);

        var timing = Optimizer.Optimize(scenario, new SearchOptions { Forbidden = Liberty.LostHalfCycles }).Timing;

        Assert.Equal([120, 120, 60], timing.Controllers.Select(controller => controller.Cycle));
        Assert.NotEqual(scenario.Existing, timing);
    }

    /// <summary>Separate crossings of a busy street and a quiet one, which share each cycle equally.</summary>
    private static Scenario Crossings(params double[] cycles)
    {
        var ids = cycles.Select((_, place) => $"{place}").ToList();
        var network = new Network
        {
            Controllers =
            [
                .. ids.Select(id => new Controller(id)
                {
                    Groups = [new("A"), new("B")],
                    Conflicts = [new("A", "B", 5), new("B", "A", 5)],
                }),
            ],
            Junctions =
            [
                .. ids.Select(id =>
                    new Junction(id) { Controller = id, Approaches = [Street(id, "A", 700), Street(id, "B", 100)] }),
            ],
        };
        var plans = ids.Zip(
            cycles, (id, cycle) => new ControllerPlan(id, 12.5, [new(["A"], cycle / 2), new(["B"], cycle / 2)]));
        return new(network, Timing.FromPlans(network, plans));

        static Approach Street(string id, string group, double flow) => new(id + group)
        {
            LaneGroups = [new(id + group) { Movements = [new(id + group) { Flow = flow, Signals = [group] }] }],
        };
    }
}
