using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;

namespace Stagecraft.Tests.Safety;

/// <summary>
/// A crossing P over a main street A, beside a side street N and S. Nobody is said to give way to it.
/// </summary>
public class WalkLeadTests
{
    private static readonly Network Network = new()
    {
        Controllers =
        [
            new("X")
            {
                Groups = [new("A"), new("N"), new("S"), new("P") { Pedestrian = true, Yellow = 0 }],
                Conflicts =
                [
                    new("A", "N", 4), new("N", "A", 4), new("A", "S", 4), new("S", "A", 4),
                    new("A", "P", 4), new("P", "A", 8),
                ],
            },
        ],
        Junctions =
            [new("X") { Controller = "X", Approaches = [Street("A", 700), Street("N", 100), Street("S", 400)] }],
    };

    private static readonly Stage Main = new(["A"], 40), Alone = new(["P"], 4), Side = new(["N", "S", "P"], 60);

    [Fact]
    public void No_other_traffic_may_take_the_place_of_the_first_to_move()
    {
        var scenario = new Scenario(Network, TimingOf(Main, Alone, new(["N", "P"], 3), Side));

        Assert.Empty(SafetyCheck.Breaches(scenario, TimingOf(Main, Alone, Side)));
        Assert.Single(SafetyCheck.Breaches(scenario, TimingOf(Main, new(["S", "P"], 4), Side)));
        AssertOptimisedWithLead(scenario);
    }

    [Fact]
    public void A_lead_that_only_one_of_two_walks_has_is_kept()
    {
        var scenario = new Scenario(Network, TimingOf(Main, Alone, Side, Main, Side));

        Assert.Empty(SafetyCheck.Breaches(scenario, scenario.Existing));
        Assert.NotEmpty(SafetyCheck.Breaches(scenario, TimingOf(Main, Side, Main, Side)));
        Assert.NotEmpty(SafetyCheck.Breaches(scenario, TimingOf(Main, Side)));
        AssertOptimisedWithLead(scenario);
    }

    private static void AssertOptimisedWithLead(Scenario scenario)
    {
        var timing = Optimizer.Optimize(scenario, new SearchOptions { Effort = 0.1 }).Timing.Controllers[0];

        var walk = timing.GreensOf("P")[0].Start;
        Assert.NotEqual(scenario.Existing.Controllers[0], timing);
        Assert.All(timing.GreensOf("N").Concat(timing.GreensOf("S")), green =>
            Assert.InRange((green.Start - walk + timing.Cycle) % timing.Cycle, 4, timing.Cycle));
    }

    private static Timing TimingOf(params ValueList<Stage> stages) => Timing.FromPlans(Network, [new("X", 0, stages)]);

    private static Approach Street(string group, double flow) =>
        new(group) { LaneGroups = [new(group) { Movements = [new(group) { Flow = flow, Signals = [group] }] }] };
}
