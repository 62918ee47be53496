using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Tests.Plans;
using static Stagecraft.Tests.Plans.Crossroads;

namespace Stagecraft.Tests.Safety;

public class ExcusedFlawTests
{
    [Theory]
    [InlineData(0.5, 0.5, false)]
    [InlineData(5, 0.5, false)]
    [InlineData(0.5, 0.6, true)]
    [InlineData(0.5, 10.5, true)]
    public void A_yellow_trap_is_reported_up_to_its_length_today_and_is_a_breach_beyond(
        double today, double planned, bool isBreach)
    {
        var (scenario, timing) = (Running(Trap(today)), new Timing([Trap(planned)]));

        var (breaches, flaws) = (SafetyCheck.Breaches(scenario, timing), SafetyCheck.ExcusedFlaws(scenario, timing));

        Assert.Empty(isBreach ? flaws : breaches);
        Assert.Contains(
            $"for {planned} s", Assert.Single(isBreach ? breaches : flaws).Message, StringComparison.Ordinal);

        static ControllerTiming Trap(double seconds) =>
            Sound.With("N", new GreenWindow(0, 20 - seconds, 3, 0)) with { Protections = [] };
    }

    [Fact]
    public void An_arrow_against_traffic_with_no_signal_gets_no_longer()
    {
        var network = WithOncoming(new Movement("oncoming"));
        var scenario = new Scenario(network, new([Sound]));

        Assert.Single(SafetyCheck.ExcusedFlaws(scenario, scenario.Existing));
        Assert.Empty(SafetyCheck.Breaches(scenario, scenario.Existing));
        Assert.Single(SafetyCheck.Breaches(scenario, new([Sound with { Protections = [new("left", 24, 11)] }])));
    }

    [Fact]
    public void A_turn_may_be_protected_while_a_flow_that_gives_way_to_it_has_green()
    {
        var scenario =
            new Scenario(WithOncoming(new("oncoming") { Signals = ["S"], GivesWayTo = ["left"] }), Timing.None);
        var timing = Sound with { Protections = [new("left", 10, 25)] };

        Assert.Empty(SafetyCheck.Breaches(scenario, new([timing])));
        Assert.NotEmpty(SafetyCheck.Breaches(
            scenario, new([timing with { Protections = [.. timing.Protections, new("oncoming", 0, 12)] }])));
    }

    // Phase 4 has a walk of 7 s, a green of 25 s, a yellow of 3 s and an all-red of 2 s.
    [Theory]
    [InlineData(ControlType.Pretimed, 18, 0, 0)]
    [InlineData(ControlType.Pretimed, 23, 0, 1)]
    [InlineData(ControlType.Pretimed, 24, 1, 0)]
    [InlineData(ControlType.ActuatedCoordinated, 24, 0, 1)]
    public void A_green_too_short_for_its_walk_is_excused_only_while_people_can_still_cross(
        ControlType control, double dontWalk, int breaches, int flaws)
    {
        var scenario = DualRing.Of(1).With(control, dontWalk);

        Assert.Equal(breaches, SafetyCheck.Breaches(scenario, scenario.Existing).Count(IsWalk));
        Assert.Equal(flaws, SafetyCheck.ExcusedFlaws(scenario, scenario.Existing).Count(IsWalk));

        static bool IsWalk(Breach breach) => breach.Rule == SafetyRule.Walk;
    }

    private static Network WithOncoming(Movement oncoming)
    {
        var junction = Crossroads.Network.Junctions[0];
        var approach = junction.Approaches[1] with { LaneGroups = [new("oncoming") { Movements = [oncoming] }] };
        return Crossroads.Network with
        {
            Junctions =
            [junction with { Approaches = [junction.Approaches[0], approach] }]
        };
    }
}
