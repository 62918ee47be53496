using Stagecraft.Demand;
using Stagecraft.Networks;
using Stagecraft.Scenarios;
using Stagecraft.Tests.Vehicles;
using Stagecraft.TestSupport;
using Stagecraft.Vehicles;

namespace Stagecraft.Tests.Scenarios;

public class MultiPeriodScenarioTests
{
    private static readonly PeriodDemand Peak = CodedCrossing.Scenario.GetDemand();
    private static readonly PeriodDemand Night = new() { Movements = [new("along", 20)] };

    private static readonly MultiPeriodScenario Day =
        new MultiPeriodScenario(CodedCrossing.Scenario).With("peak", Peak).With("night", Night);

    [Fact]
    public void Two_periods_have_their_own_demand_on_the_same_streets() =>
        Assert.All(Generated.Scenarios.Seeded(30), scenario =>
        {
            var demand = scenario.GetDemand();
            var day = new MultiPeriodScenario(scenario).With("now", demand).With("later", demand.Scaled(1.3));
            var later = day.ScenarioOf("later");

            Assert.Equal(scenario, day.ScenarioOf("now"));
            Assert.Equal(demand.Scaled(1.3), later.GetDemand());
            Assert.Equal(day.Streets, later.WithDemand(PeriodDemand.None));
            Assert.All(PlacedMovement.AllIn(day.Streets.Network), placed => Assert.Equal(0, placed.Movement.Flow));
        });

    [Fact]
    public void Periods_share_the_lanes_and_only_those_with_trips_are_simulated()
    {
        var (peak, night, timing) = (Day.ScenarioOf("peak"), Day.ScenarioOf("night"), Day.Streets.Existing);

        Assert.Same(CodedCrossing.Scenario.Roads, peak.Roads);
        Assert.Same(peak.Roads, night.Roads);
        Assert.Equal(
            VehicleModel.Evaluate(CodedCrossing.Scenario, timing)!.MeanDelay,
            VehicleModel.Evaluate(peak, timing)!.MeanDelay);
        Assert.Contains("no vehicle trips", VehicleModel.WhyNotSimulated(night));
    }

    [Fact]
    public void One_edit_of_the_streets_reaches_every_period()
    {
        var edited = Day with { Streets = Day.Streets with { Network = Day.Streets.Network with { Name = "Town" } } };

        Assert.Equal(["Town", "Town"], edited.Periods.Select(period => edited.ScenarioOf(period).Network.Name));
    }

    [Fact]
    public void A_second_demand_of_the_same_name_takes_the_place_of_the_first()
    {
        var changed = Day.With("peak", Night);

        Assert.Equal(["peak", "night"], changed.Periods);
        Assert.Equal(Night, changed.DemandOf("peak"));
    }

    [Fact]
    public void An_unknown_period_and_a_demand_for_other_streets_are_refused()
    {
        var unknown = Assert.Throws<ArgumentException>(() => Day.ScenarioOf("noon"));
        var misfit = Assert.Throws<ArgumentException>(() => Day.With("noon", new() { Movements = [new("ramp", 1)] }));

        Assert.Contains("There is no period 'noon'. There are 'peak', 'night'.", unknown.Message);
        Assert.Contains("unknown movement, 'ramp'", misfit.Message);
    }
}
