using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.Tests.Safety;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Search;

/// <summary>The search keeps today's leading pedestrian intervals, and lengthens none of today's flaws.</summary>
public class TodaysFlawsTests
{
    private static readonly SearchOptions Quick = new() { Effort = 0.1, Annealing = new() { Iterations = 4 } };

    [TheoryWith(Needs.Time)]
    [InlineData(Method.Auto)]
    [InlineData(Method.Ceneo)]
    [InlineData(Method.HillClimb)]
    [InlineData(Method.Webster)]
    public void Stages_with_traps_and_leads_get_a_safe_plan(Method method)
    {
        var scenarios =
            Enumerable.Range(0, 30).Select(seed => WithTrapsAndLeads(Generated.Scenario(1, seed), seed)).ToList();

        Assert.InRange(scenarios.Count(HasTrap), 10, 30);
        Assert.InRange(scenarios.Count(HasLead), 8, 30);
        Assert.All(scenarios, (scenario, seed) =>
        {
            var vary = seed % 3 == 0 && method == Method.Auto ? Vary.Splits | Vary.Cycle : Vary.All;
            var result = Optimizer.Optimize(scenario, Quick with { Method = method, Seed = seed, Vary = vary });
            Assert.Empty(SafetyCheck.Breaches(scenario, result.Timing));
        });
    }

    [Theory]
    [InlineData(Method.Auto)]
    [InlineData(Method.Webster)]
    public void Rings_keep_their_lead_and_their_trap_gets_no_longer(Method method) =>
        Assert.All(Enumerable.Range(0, 10), seed =>
        {
            var scenario = DualRing.Of(seed, leadLag: true);
            var options = Quick with { Method = method, Vary = Vary.Splits | Vary.Cycle, Cycle = new(130, 150) };

            var (before, after) =
                (scenario.Existing.Controllers[0], Optimizer.Optimize(scenario, options).Timing.Controllers[0]);

            Assert.InRange(after.Cycle, 130, 150);
            Assert.InRange(Trap(before), 10, 20);
            Assert.True(Trap(after) <= Trap(before) + 1e-6);
            Assert.True(after.GreensOf("3")[0].Length >= before.GreensOf("3")[0].Length - 1e-6);

            static double Trap(ControllerTiming timing) =>
                Math.IEEERemainder(timing.GreensOf("2")[0].End - timing.GreensOf("6")[0].End, timing.Cycle);
        });

    [Theory]
    [InlineData(ControlType.Pretimed, 40)]
    [InlineData(ControlType.ActuatedCoordinated, 25)]
    public void A_phase_gets_the_green_that_its_crossing_needs(ControlType control, double green)
    {
        // Today phase 4 has 25 s for a walk of 7 s and a clearance of 33 s, and hardly any traffic.
        var scenario = DualRing.Of(1).With(control, dontWalk: 33);

        var timing = Optimizer.Optimize(scenario, Quick with { Cycle = new(120, 120) }).Timing.Controllers[0];

        Assert.InRange(timing.GreensOf("4")[0].Length, green, green + 1);
    }

    [Theory]
    [InlineData(Liberty.None, true)]
    [InlineData(Liberty.All, true)]
    [InlineData(Liberty.All, false)]
    public void A_walk_still_starts_ahead_of_the_turn_across_it(Liberty forbidden, bool todayHasStages)
    {
        Movement[] movements =
        [
            new("main") { Signals = ["A"], Flow = 800 },
            new("turn") { Turn = Turn.Right, Signals = ["B"], Flow = 250, GivesWayTo = ["people"] },
            new("people") { Turn = Turn.Crossing, Signals = ["P"] },
        ];
        var network = new Network
        {
            Controllers =
            [
                new("X")
                {
                    Groups = [new("A"), new("B"), new("P") { Pedestrian = true, Yellow = 0, MinGreen = 6 }],
                    Conflicts = [new("A", "B", 4), new("B", "A", 4), new("A", "P", 4), new("P", "A", 12)],
                },
            ],
            Junctions =
            [
                new("X")
                {
                    Controller = "X",
                    Approaches = [.. movements.Select(
                        each => new Approach(each.Id) { LaneGroups = [new(each.Id) { Movements = [each] }] })],
                },
            ],
        };
        var today = Timing.FromPlans(network, [new("X", 0, [new(["A"], 60), new(["P"], 3.5), new(["B", "P"], 46.5)])])
            .Controllers[0];
        var scenario = new Scenario(network, new([todayHasStages ? today : today with { Stages = [] }]));

        var timing = Optimizer.Optimize(scenario, Quick with { Forbidden = forbidden }).Timing.Controllers[0];

        // A plan in which the walk runs alone has no lead of its own, and must not make the search forget today's.
        var apart = Timing.FromPlans(network, [new("X", 0, [new(["A"], 60), new(["P"], 25), new(["B"], 25)])]);
        Assert.Empty(SafetyCheck.Breaches(scenario, Optimizer.Optimize(scenario.StartingFrom(apart), Quick).Timing));
        Assert.NotEqual(110, timing.Cycle);
        Assert.InRange(
            (timing.GreensOf("B")[0].Start - timing.GreensOf("P")[0].Start + timing.Cycle) % timing.Cycle, 3.5, 30);
    }

    private static bool HasTrap(Scenario scenario) =>
        SafetyCheck.ExcusedFlaws(scenario, scenario.Existing).Any(flaw => flaw.Rule == SafetyRule.YellowTrap);

    private static bool HasLead(Scenario scenario) => scenario.Existing.Controllers.Any(timing =>
        WalkLead.In(timing, SignalRules.Of(new NetworkIndex(scenario.Network), timing.Controller)).Count > 0);

    /// <summary>
    /// Before each stage with a walk, the walks run alone. After each, its last group of traffic runs on.
    /// </summary>
    private static Scenario WithTrapsAndLeads(Scenario scenario, int seed)
    {
        var (random, controller) = (new Random(seed), scenario.Network.Controllers[0]);
        var walks = controller.Groups.Where(group => group.Pedestrian).Select(group => group.Id).ToHashSet();
        var stages = scenario.Existing.Controllers[0].Stages.SelectMany(stage => new[]
        {
            new Stage([.. stage.Groups.Where(walks.Contains)], random.Next(3, 8)),
            stage,
            new Stage([stage.Groups.Last(group => !walks.Contains(group))], random.Next(8, 12)),
        });
        var plan = new ControllerPlan(controller.Id, 0, [.. stages.Where(stage => stage.Groups.Count > 0)]);
        return scenario with { Existing = Timing.FromPlans(scenario.Network, [plan]) };
    }
}
