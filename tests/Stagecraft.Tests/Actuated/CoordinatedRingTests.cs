using Stagecraft.Networks;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Actuated;

/// <summary>
/// In a cycle of 100 s, phases 2 and 6 yield at 46 s. The force-offs are at 61 s for 3 and 7, at 96 s for 4 and 8, and
/// at 111 s for 1 and 5. Each phase has a minimum green of 5 s and a clearance of 4 s.
/// </summary>
public class CoordinatedRingTests
{
    private readonly EightPhases junction = new() { Control = ControlType.ActuatedCoordinated };

    private ScriptedRun Run => new(junction);

    [Fact]
    public void With_no_call_the_coordinated_phases_never_end() => Assert.Equal("9-", Run.Greens("2", until: 500));

    [Fact]
    public void A_call_waits_for_the_yield_point_and_unused_time_returns_early()
    {
        var run = Run.Vehicle("4", 20).Vehicle("4", 70);

        Assert.Equal(["50-55 150-155", "9-46 59-146 159-"], [run.Greens("4"), run.Greens("2")]);
    }

    [Theory]
    [InlineData(false, "50-81")]
    [InlineData(true, "50-96")]
    public void Only_a_fixed_force_off_gives_a_phase_the_time_that_others_leave(bool isFixed, string green)
    {
        junction.With("4", new Actuation { FixedForceOff = isFixed });

        Assert.Equal(green, Run.Vehicle("4", 20, 100).Greens("4", until: 100));
    }

    [Theory]
    [InlineData(87, "91-96")]
    [InlineData(88, "150-155")]
    public void A_late_call_is_served_only_if_its_minimum_fits_before_the_force_off(double call, string green) =>
        Assert.Equal(green, Run.Vehicle("4", call).Greens("4"));

    [Fact]
    public void A_long_walk_delays_the_coordinated_phases_but_not_their_next_yield()
    {
        junction.With("4", group => group with { Phase = group.Phase! with { Walk = 10, DontWalk = 60 } });
        var run = Run.Pedestrian("4", 20).Vehicle("8", 130);

        Assert.Equal("9-46 124-146 159-", run.Greens("2"));
    }

    [Fact]
    public void A_coordinated_phase_runs_on_to_the_barrier_if_its_lagging_turn_is_skipped()
    {
        junction.Rings = ["21|34", "65|78"];
        var run = Run.Vehicle("1", 10, 40).Vehicle("4", 10);

        Assert.Equal(["0-31 56-", "35-43", "0-43 56-"], "216".Select(phase => run.Greens($"{phase}")));
    }

    [Fact]
    public void With_one_barrier_each_ring_keeps_its_own_cycle()
    {
        junction.Rings = ["12", "65"];
        var run = Run.Vehicle("5", 0, 100).Vehicle("1", 0, 100);

        Assert.Equal(["0-11 50-61", "35-46 85-96"], [run.Greens("1", until: 99), run.Greens("5", until: 99)]);
    }
}
