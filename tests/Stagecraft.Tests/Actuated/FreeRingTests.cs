using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Actuated;

/// <summary>
/// An uncoordinated controller starts with phases 1 and 5. With 2 and 6 on recall, those follow at 9 s: a minimum green
/// of 5 s and a clearance of 4 s. Maximum greens are 11 s for a turn and 31 s for a through phase.
/// </summary>
public class FreeRingTests
{
    private readonly EightPhases junction = new EightPhases().With("26", Recall.Minimum);

    private ScriptedRun Run => new(junction);

    [Fact]
    public void With_no_call_it_rests_in_green() => Assert.Equal(["9-", ""], [Run.Greens("2"), Run.Greens("4")]);

    [Fact]
    public void A_call_skips_the_phases_before_it_and_gets_a_minimum_green()
    {
        var run = Run.Vehicle("4", 30);

        Assert.Equal(["9-30 43-", "", "34-39", ""], "2348".Select(phase => run.Greens($"{phase}")));
    }

    [Fact]
    public void A_green_ends_a_passage_time_after_the_last_vehicle() =>
        Assert.Equal("34-47.5", Run.Vehicle("4", 30, 42).Vehicle("4", 44.5).Vehicle("4", 48).Greens("4"));

    [Fact]
    public void The_maximum_counts_from_the_first_conflicting_call() =>
        Assert.StartsWith("9-91 ", Run.Vehicle("2", 0, 200).Vehicle("4", 60).Greens("2"));

    [Fact]
    public void A_reduced_gap_ends_a_green_that_the_passage_time_would_extend()
    {
        // From 39 s the gap falls by 0.2 s a second. The gap since 45 s is 1.5 s at 46.5 s, and so is the limit.
        junction.With("4", new Actuation { GapReduction = new(TimeBefore: 5, TimeToReduce: 10, MinGap: 1) });

        Assert.Equal("34-46.5", Run.Vehicle("4", 30, 44).Vehicle("4", 45).Vehicle("4", 47).Greens("4"));
    }

    [Fact]
    public void Both_rings_must_gap_out_at_the_same_time()
    {
        var run = Run.Vehicle("4", 20).Vehicle("6", 10, 25).Vehicle("2", 27, 30);

        Assert.Equal(["9-33", "9-33"], [run.Greens("2", until: 40), run.Greens("6", until: 40)]);
    }

    [Fact]
    public void Dual_entry_runs_a_phase_that_nobody_called()
    {
        junction.With("8", new Actuation { DualEntry = true });

        Assert.Equal("34-43", Run.Vehicle("4", 30, 40).Greens("8"));
    }

    [Fact]
    public void A_ring_that_waits_in_red_serves_a_late_call_and_the_other_waits_for_it()
    {
        var run = Run.Vehicle("4", 30).Vehicle("8", 37);

        Assert.Equal(["34-42", "37-42"], [run.Greens("4"), run.Greens("8")]);
    }

    [Fact]
    public void A_ring_backs_up_while_the_other_keeps_its_green()
    {
        var run = Run.Vehicle("1", 30);

        Assert.Equal(["0-5 34-39", "9-30 43-", "9-"], "126".Select(phase => run.Greens($"{phase}")));
    }

    [Fact]
    public void A_pedestrian_call_holds_the_green_for_the_walk_and_its_clearance_even_past_the_maximum()
    {
        junction.With("4", group => group with { Phase = group.Phase! with { Walk = 7, DontWalk = 28 } });

        Assert.Equal("34-69 104-109", Run.Pedestrian("4", 30).Vehicle("4", 100).Greens("4"));
    }

    [Fact]
    public void A_resting_phase_shows_its_walk_again_when_it_is_called()
    {
        junction.With("2", group => group with { Phase = group.Phase! with { Walk = 7, DontWalk = 10 } });

        Assert.StartsWith("9-47 ", Run.Pedestrian("2", 30).Vehicle("4", 32).Greens("2"));
    }

    [Fact]
    public void A_phase_that_rests_in_walk_clears_its_crossing_after_the_conflicting_call()
    {
        junction.With("2", Recall.RestInWalk)
            .With("2", group => group with { Phase = group.Phase! with { Walk = 7, DontWalk = 10 } });

        Assert.StartsWith("9-70 ", Run.Vehicle("4", 60).Greens("2"));
    }

    [Fact]
    public void A_semi_actuated_main_street_gets_its_maximum_and_then_rests()
    {
        junction.Control = ControlType.SemiActuatedUncoordinated;

        Assert.Equal("9-40 53-120 133-", Run.Vehicle("4", 20).Vehicle("4", 120).Greens("2"));
    }

    [Fact]
    public void An_overlap_keeps_its_green_only_if_its_next_parent_is_called()
    {
        junction.Overlaps.Add("41");
        junction.Detectors['1'] = new Detector(0, 6, ["1"]);

        Assert.Equal("0-5 34-48 74-79", Run.Vehicle("4", 30).Vehicle("1", 36).Vehicle("4", 70).Greens("41"));
    }

    [Fact]
    public void A_turn_is_protected_until_the_oncoming_phase_is_chosen_and_its_permitted_green_places_no_call()
    {
        junction.Permitted = "1";
        var run = Run.Vehicle("1", 20.5).Vehicle("1", 30, 36);

        Assert.Equal("0-5 34-39", run.Spans((logic, _) => logic.IsProtected(0)));
    }

    [Fact]
    public void Phases_that_conflict_across_the_rings_keep_their_intergreen()
    {
        junction.Conflicts.AddRange([new("3", "8", 6), new("8", "3", 6)]);
        var run = Run.Vehicle("3", 30).Vehicle("8", 30);

        Assert.Equal(["34-39", "45-50"], [run.Greens("3"), run.Greens("8")]);
    }

    [Fact]
    public void A_vehicle_that_is_cut_off_beyond_an_advance_detector_is_served_in_the_next_cycle()
    {
        junction.Detectors['3'] = new Detector(40, 2, ["3"]);

        Assert.Equal("34-45 58-63", Run.Vehicle("3", 30, 44).Greens("3"));
    }

    [Fact]
    public void A_phase_has_its_own_detectors_or_else_one_at_the_stop_line()
    {
        junction.Detectors['3'] = new Detector(-2, 10, ["3"]);
        var run = Run;
        run.Start();

        Assert.Contains(new DetectionZone(["3"], 0, 8), run.Zones);
        Assert.Contains(new DetectionZone(["4"], 0, 6), run.Zones);
    }

    [Fact]
    public void Running_allocates_nothing()
    {
        (junction.Permitted, junction.Control) = ("15", ControlType.ActuatedCoordinated);
        junction.Overlaps.Add("41");
        var (logic, _) = Run.Vehicle("4", 0, 2000).Vehicle("1", 0, 2000).Start();
        logic.AdvanceTo(500);

        var before = GC.GetAllocatedBytesForCurrentThread();
        logic.AdvanceTo(3600);

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Theory]
    [InlineData(ControlType.ActuatedUncoordinated)]
    [InlineData(ControlType.SemiActuatedUncoordinated)]
    [InlineData(ControlType.ActuatedCoordinated)]
    public void With_every_detector_stuck_on_it_runs_the_timing_in_full(ControlType control)
    {
        junction.Rings = ["12|34", "65|78"];
        junction.With("4", group => group with { Yellow = 4.5 }).Overlaps.Add("41");
        var run = Run;
        "12345678".ToList().ForEach(phase => run.Vehicle($"{phase}", 0, 1000));
        string[] groups = [.. "12345678".Select(phase => $"{phase}"), "41"];

        junction.Control = ControlType.Pretimed;
        var inFull = Array.ConvertAll(groups, group => run.Greens(group, until: 1000));
        junction.Control = control;

        Assert.Equal(inFull, groups.Select(group => run.Greens(group, until: 1000)));
        Assert.Equal("94.5-99", run.Spans((logic, _) => logic.StateOf(3) == SignalState.Yellow, until: 150));
    }
}
