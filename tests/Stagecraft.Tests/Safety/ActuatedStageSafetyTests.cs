using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;
using static Stagecraft.TestSupport.LeadingGreen;

namespace Stagecraft.Tests.Safety;

/// <summary>Each case is a plan for <see cref="LeadingGreen"/>, which runs fixed time today.</summary>
public class ActuatedStageSafetyTests
{
    [Fact]
    public void Stages_that_end_early_or_late_are_safe() => Assert.Empty(BreachesOf(East, Both, Walk, Side));

    [Fact]
    public void A_minimum_must_hold_the_minimum_green_of_the_group_that_runs_in_no_other_stage() => Assert.Equal(
        "The green of group 'W' can be as short as 4 s, when a stage runs for its minimum or is skipped, " +
            "and needs 6 s.",
        Assert.Single(BreachesOf(East with { Minimum = 2 }, Both with { Minimum = 4 })).Message);

    [Fact]
    public void A_yellow_that_can_be_cut_breaks_the_intergreen_too() => Assert.Equal(
        [SafetyRule.Intergreen, SafetyRule.Yellow], RulesOf(new ActuatedInterval(75, 3, Minimum: 1, Maximum: 3)));

    [Fact]
    public void A_jump_past_the_all_red_breaks_the_intergreen() => Assert.Contains(
        "The intergreen from 'E' to 'P' can be as short as 3 s",
        BreachesOf(new ActuatedInterval(40, 3, 3, 3) { Next = [43, 45] })[0].Message);

    [Fact]
    public void A_jump_from_a_yellow_back_to_its_green_is_found() =>
        Assert.Contains(SafetyRule.InterruptedGreen, RulesOf(new ActuatedInterval(40, 3, 3, 3) { Next = [43, 0] }));

    [Fact]
    public void A_loop_that_leaves_a_stage_out_for_ever_is_found() => Assert.Equal(
        "SP".Select(group => $"Group '{group}' never has green again once the controller reaches 0 s."),
        BreachesOf(new ActuatedInterval(43, 2, 2, 2) { Next = [0] }).Select(breach => breach.Message));

    [Fact]
    public void So_is_one_that_the_traffic_can_choose_every_time() => Assert.Equal(
        "SP".Select(group => $"Group '{group}' can be jumped over again and again"),
        BreachesOf(new ActuatedInterval(43, 2, 2, 2) { Next = [45, 0] }).Select(each => each.Message.Split(',')[0]));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_green_that_is_only_reached_by_a_jump_is_judged_with_the_one_that_it_continues(bool jumps)
    {
        // The side street keeps its green through 2 s that are listed after the cycle's last all-red.
        var today = With();
        var listed = today.Existing.Controllers[0];
        var groups = listed.Groups.Select(group => group.Group is "S" or "P"
            ? group with { Greens = [.. group.Greens, new GreenWindow(80, 2, group.Greens[0].Yellow, 0)] }
            : group);
        ValueList<ActuatedInterval> actuation = [Side with { Next = [75, 80] }, new(78, 2, 2, 2) { Next = [0] }];
        var timing = listed with { Cycle = 87, Groups = [.. groups], Actuation = jumps ? actuation : [] };

        var found = SafetyCheck.Breaches(today, new Timing([timing]));

        Assert.Equal(!jumps, found.Any(breach => breach.Rule == SafetyRule.MinGreen));
        Assert.Equal(jumps, found.Count == 0);
    }

    [Fact]
    public void A_skipped_or_shortened_leading_interval_is_found()
    {
        Assert.Equal([SafetyRule.WalkLead], RulesOf(Walk with { MayBeSkipped = true }));
        Assert.Equal([SafetyRule.WalkLead], RulesOf(Walk with { Minimum = 4 }));
    }

    [Fact]
    public void Skipping_the_side_street_on_the_way_to_a_leading_green_is_a_trap()
    {
        var scenario = With(Walk with { MayBeSkipped = true }, Side with { MayBeSkipped = true });

        var breach = Assert.Single(SafetyCheck.Breaches(With(), scenario.Existing), IsTrap);

        Assert.Equal(
            "Movement 'WL' can lose its green while the oncoming group 'E' keeps its own, when stage 3 is skipped. " +
                "This is a new yellow trap. It is cured by a recall on stage 3, so that it is never skipped.",
            breach.Message);
        Assert.Single(SafetyCheck.ExcusedFlaws(scenario, scenario.Existing), IsTrap);
        Assert.Empty(SafetyCheck.Breaches(scenario, scenario.Existing));

        static bool IsTrap(Breach breach) => breach.Rule == SafetyRule.YellowTrap;
    }

    [Fact]
    public void Fixed_control_drops_todays_actuation_but_that_of_a_plan_is_still_checked()
    {
        var scenario = With(Both with { Minimum = 1 }).WithControl(ControlMode.Fixed);

        Assert.Equal(ControlType.Pretimed, scenario.Network.Controllers[0].Control);
        Assert.Empty(SafetyCheck.Breaches(scenario, scenario.Existing));
        Assert.Single(SafetyCheck.Breaches(scenario, With(Both with { Minimum = 1 }).Existing));
    }

    private static ValueList<Breach> BreachesOf(params ActuatedInterval[] actuation) =>
        SafetyCheck.Breaches(With(), With(actuation).Existing);

    private static IEnumerable<SafetyRule> RulesOf(params ActuatedInterval[] actuation) =>
        BreachesOf(actuation).Select(breach => breach.Rule).Distinct();
}
