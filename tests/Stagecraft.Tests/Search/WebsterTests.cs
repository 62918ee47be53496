using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Stages;
using Stagecraft.Search;
using Stagecraft.Search.Methods;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Search;

public class WebsterTests
{
    private static readonly SearchOptions Webster = new() { Method = Method.Webster };

    [Fact]
    public void Two_stages_get_the_textbook_cycle() =>
        Assert.Equal(67.4, CycleOf(Junction(intergreen: 8, [400.0 / 1250, 250.0 / 1000], "A", "B")), 1);

    [Fact]
    public void Three_stages_get_the_textbook_cycle() =>
        Assert.Equal(82, CycleOf(Junction(intergreen: 4, [0.25, 0.25, 0.22], "A", "B", "C")), 0);

    [Theory]
    [InlineData(0.55, (1.5 * 8 + 5) / (1 - 0.55 - 0.2))]
    [InlineData(0.3, (1.5 * 12 + 5) / (1 - 0.2 - 0.2 - 0.2))]
    public void A_green_through_two_stages_sets_the_cycle_only_if_it_is_critical(double overlapping, double cycle) =>
        Assert.Equal(cycle, CycleOf(Junction(intergreen: 4, [overlapping, 0.2, 0.2, 0.2], "AB", "AC", "D")), 1);

    [Fact]
    public void Greens_share_the_cycle_as_the_flow_ratios_do()
    {
        // 67 s less 16 s lost, shared 0.32 to 0.25, is 28.6 s and 22.4 s.
        var timing = Plan(Junction(intergreen: 8, [0.32, 0.25], "A", "B"), Webster);

        Assert.Equal(67, timing.Cycle);
        Assert.InRange(timing.GreensOf("A")[0].Length, 28, 29);
        Assert.Equal(51, timing.GreensOf("A")[0].Length + timing.GreensOf("B")[0].Length);
    }

    [Fact]
    public void Stages_within_a_critical_green_share_it_by_their_own_flow_ratios()
    {
        // A and D share 78 − 8 s as 5 to 2. B and C share A's 50 s, less 4 s between them, as 15 to 8.
        var scenario = Junction(intergreen: 4, [0.5, 0.15, 0.08, 0.2], "AB", "AC", "D");
        var timing = Plan(scenario, Webster with { Cycle = new(78, 78) });

        Assert.Equal([50, 30, 16, 20], timing.Groups.Select(group => group.Greens[0].Length));
    }

    [Fact]
    public void An_overloaded_junction_gets_the_longest_cycle_allowed() =>
        Assert.Equal(120, Plan(Junction(intergreen: 4, [0.6, 0.5], "A", "B"), Webster).Cycle);

    [Fact]
    public void A_limit_of_saturation_lengthens_the_cycle()
    {
        // Webster's is 43 s. A saturation of 0.3 c / g = 0.7 needs 2 g + 8 = c = 56 s.
        var scenario = Junction(intergreen: 4, [0.3, 0.3], "A", "B");

        Assert.Equal(56, Plan(scenario, Webster with { MaxSaturation = 0.7 }).Cycle);
    }

    [Fact]
    public void The_critical_controller_sets_the_common_cycle_and_offsets_stay()
    {
        // The busy junction needs (1.5 · 8 + 5) / (1 − 0.75) = 68 s.
        var network = Of(Crossing("quiet", 200), Crossing("busy", 675));
        var existing = new Timing([Green("quiet", 10, 110, offset: 7), Green("busy", 10, 110, offset: 31)]);
        var timings = Optimizer.Optimize(new Scenario(network, existing), Webster).Timing.Controllers;

        Assert.Equal([(68, 7), (68, 31)], timings.Select(timing => ((int)timing.Cycle, (int)timing.Offset)));

        static Junction Crossing(string id, double flow) =>
            Signalled(id, Lane($"{id}A", 1800, Go($"{id}A", flow, "A")), Lane($"{id}B", 1800, Go($"{id}B", flow, "B")));
    }

    private static ControllerTiming Plan(Scenario scenario, SearchOptions options) =>
        Optimizer.Optimize(scenario with { Existing = Timing.None }, options).Timing.Controllers[0];

    private static double CycleOf(Scenario scenario)
    {
        var network = FlowNetwork.Of(scenario.Network, scenario.Existing);
        var setting = new SearchSpace(scenario, network, Webster).Start(100)[0];
        return WebsterCycle.Of((StageSetting)setting, network, controller: 0);
    }

    /// <summary>Groups A, B and so on have these flow ratios, and conflict unless they share a stage.</summary>
    private static Scenario Junction(double intergreen, double[] flowRatios, params string[] stages)
    {
        string[] groups = [.. flowRatios.Select((_, place) => $"{(char)('A' + place)}")];
        var conflicts =
            from ending in groups
            from starting in groups
            where !stages.Any(stage => stage.Contains(ending) && stage.Contains(starting))
            select new Conflict(ending, starting, intergreen);
        var lanes = groups.Zip(flowRatios, (id, ratio) => Lane(id, 1800, Go(id, 1800 * ratio, id)));
        var signals = groups.Select(id => new SignalGroup(id));
        var network = new Network
        {
            Junctions = [Signalled("J", [.. lanes])],
            Controllers = [new Controller("J") { Groups = [.. signals], Conflicts = [.. conflicts] }],
        };
        var sequence = stages.Select(stage => new Stage([.. stage.Select(id => $"{id}")], 30));
        var plan = new ControllerPlan("J", 0, [.. sequence]);
        return new Scenario(network, Timing.FromPlans(network, [plan]));
    }
}
