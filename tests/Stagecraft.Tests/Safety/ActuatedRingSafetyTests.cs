using Stagecraft.Editing;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Safety;

/// <summary>
/// Phases 2 and 6 are coordinated. The turn of phase 5 may also go in phase 2, in the gaps of the traffic of phase 6.
/// Turns have splits of 15 s, and through phases of 35 s.
/// </summary>
public class ActuatedRingSafetyTests
{
    private const string Trap = "Movement '5' can lose its green while the oncoming group '6' keeps its own";

    private static readonly string[] Lagging = ["21|34", "65|78"], Leading = ["12|34", "56|78"];

    private readonly EightPhases junction = new() { Control = ControlType.ActuatedCoordinated, Permitted = "5" };

    private IEnumerable<string> Flaws
    {
        get
        {
            var scenario = junction.Build();
            Assert.Empty(SafetyCheck.Breaches(scenario, scenario.Existing));
            return SafetyCheck.ExcusedFlaws(scenario, scenario.Existing).Select(flaw => flaw.Message);
        }
    }

    [Fact]
    public void Backing_up_to_a_leading_turn_is_a_trap_that_a_recall_on_the_side_street_cures()
    {
        Assert.Equal(
            $"{Trap}, when nobody calls across the barrier and phase '2' backs up to '1'. This is a yellow trap. " +
                "It is cured by minimum recall on phase '4'.",
            Assert.Single(Flaws));

        junction.With("4", Recall.Minimum);
        Assert.Empty(Flaws);
    }

    [Fact]
    public void A_skipped_lagging_turn_is_a_trap_that_a_recall_on_it_cures()
    {
        junction.With("4", Recall.Minimum).Rings = Lagging;
        Assert.Equal(
            $"{Trap} for up to 15 s, when phase '2' hands over to '1' and '5' is skipped. This is a yellow trap. " +
                "It is cured by minimum recall on phase '5'.",
            Assert.Single(Flaws));

        junction.With("5", Recall.Minimum);
        Assert.Empty(Flaws);
    }

    [Fact]
    public void Where_through_phases_gap_out_no_recall_on_a_lagging_turn_helps_and_the_cure_is_to_lead()
    {
        junction.With("15", Recall.Minimum).Rings = Lagging;
        junction.Control = ControlType.ActuatedUncoordinated;
        Assert.Equal(
            $"{Trap} for up to 31 s, when phase '2' hands over to '1'. This is a yellow trap. " +
                "It is cured by running phase '1' before '2'.",
            Assert.Single(Flaws));

        junction.Rings = Leading;
        Assert.Empty(Flaws);
    }

    [Fact]
    public void A_walk_that_overruns_its_split_can_part_two_coordinated_phases()
    {
        junction.With("15", Recall.Minimum).Rings = Lagging;
        junction.With("6", group => group with { Phase = group.Phase! with { Walk = 7, DontWalk = 28 } });

        Assert.Contains(Flaws, flaw => flaw.StartsWith($"{Trap} for up to 4 s", StringComparison.Ordinal));
    }

    [Fact]
    public void An_oncoming_overlap_that_runs_on_past_a_skipped_phase_is_a_trap()
    {
        junction.With("4", Recall.Minimum).Overlaps.Add("68");
        junction.OnOverlap['6'] = "68";
        Assert.EndsWith(
            "when overlap '68' runs on from phase '6' into '8'. This is a yellow trap. " +
                "It is cured by minimum recall on phase '7'.",
            Assert.Single(Flaws));

        junction.With("7", Recall.Minimum);
        Assert.Empty(Flaws);
    }

    [Fact]
    public void A_pretimed_controller_skips_nothing()
    {
        (junction.Control, junction.Rings) = (ControlType.Pretimed, Lagging);

        Assert.Empty(Flaws);
    }

    [Theory]
    [InlineData(Recall.None)]
    [InlineData(Recall.Minimum)]
    public void A_plan_that_lags_is_a_breach_even_if_backing_up_is_a_trap_today(Recall sideStreet)
    {
        var today = junction.With("4", sideStreet).Build();
        junction.Rings = Lagging;

        var breach = Assert.Single(SafetyCheck.Breaches(today, junction.Build().Existing));

        Assert.Equal(SafetyRule.YellowTrap, breach.Rule);
        Assert.Contains("This is a new yellow trap.", breach.Message);
    }

    [Theory]
    [InlineData(14, false)]
    [InlineData(16, true)]
    public void Todays_trap_excuses_no_longer_one(double laggingSplit, bool isBreach)
    {
        junction.With("4", Recall.Minimum).Rings = Lagging;
        var today = junction.Build();
        (junction.Splits['1'], junction.Splits['5']) = (laggingSplit, laggingSplit);

        var breaches = SafetyCheck.Breaches(today, junction.Build().Existing);

        Assert.All(breaches, breach => Assert.Contains("Today this yellow trap lasts at most 15 s", breach.Message));
        Assert.Equal(isBreach ? 1 : 0, breaches.Count);
    }

    [Fact]
    public void A_walk_loses_its_lead_if_the_phase_that_holds_the_other_ring_is_skipped()
    {
        junction.With("4", Recall.Minimum).With(
            "37", group => group with { Pedestrian = true, Phase = group.Phase! with { Walk = 11 } });
        junction.With("48", group => group with { Phase = group.Phase! with { Walk = 7, DontWalk = 10 } });
        Assert.Contains(
            "The walk of group '3' can start as little as 0 s ahead of the green of '8', and needs its lead of 15 s. " +
                "It is cured by maximum recall on phases '3' and '7'.",
            Flaws);

        junction.With("37", Recall.Maximum);
        Assert.Empty(Flaws);
    }

    [Fact]
    public void The_editor_refuses_to_lag_both_turns_unless_they_are_on_recall()
    {
        Assert.Contains("new yellow trap", Assert.Throws<EditException>(Swapped).Message);

        junction.With("15", Recall.Minimum);
        Assert.Equal(35, StartOf("1", Swapped()) - StartOf("2", Swapped()));

        Timing Swapped()
        {
            var scenario = junction.Build();
            return new TimingEditor(scenario, scenario.Existing).WithSwap("X", place: 0, withTwins: true);
        }
    }

    [Fact]
    public void With_no_timing_the_search_lets_the_turns_lead()
    {
        junction.With("4", Recall.Minimum).Rings = Lagging;
        var network = junction.Build().Network;
        var controller = network.Controllers[0];
        var laggingFirst = controller with { Groups = [.. controller.Groups.Reverse()] };
        var scenario = new Scenario(network with { Controllers = [laggingFirst] }, Timing.None);

        var plan = Optimizer.Optimize(scenario, new SearchOptions { Method = Method.Webster }).Timing;

        Assert.Equal(([], []), SafetyCheck.Findings(scenario, plan));
    }

    [Fact]
    public void A_controller_whose_traps_grow_with_every_barrier_keeps_its_greens()
    {
        (junction.Control, junction.Permitted) = (ControlType.ActuatedUncoordinated, "57");
        junction.With("2468", Recall.Minimum).Rings = ["21|43", "65|87"];
        var scenario = junction.Build();

        var result = Optimizer.Optimize(scenario, new SearchOptions { Method = Method.Webster });

        Assert.Equal(scenario.Existing, result.Timing);
        Assert.Contains(
            "Controller 'X' keeps its greens, because a longer cycle would lengthen its yellow traps.",
            result.Warnings);
    }

    private static double StartOf(string phase, Timing timing) => timing.Controllers[0].GreensOf(phase)[0].Start;
}
