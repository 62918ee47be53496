using Stagecraft.Flow;
using Stagecraft.Formats.Native;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Staging;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Native;

/// <summary>Keeps the two examples true to the tables and counts of the CENEO paper.</summary>
public class PaperCaseTests : DemandFolder
{
    [Theory]
    [InlineData("a", new[] { 3, 4, 3 }, 16, 24)]
    [InlineData("b", new[] { 2, 3, 4, 4, 4 }, 432, 432)]
    public void A_case_has_the_papers_stages_and_combinations(
        string name, int[] stages, int combinations, int inAnyOrder)
    {
        var staging = NetworkStaging.Of(Case(name).Network);

        Assert.Equal(stages, staging.Controllers.Select(controller => controller.Stages.Count));
        Assert.All(staging.Controllers.SelectMany(each => each.Stages), stage => Assert.True(stage.Compulsory));
        Assert.Equal(new Tally(combinations, Exact: true), staging.Combinations);
        Assert.Equal(new Tally(inAnyOrder, Exact: true), staging.CombinationsInAnyOrder);
    }

    [Theory]
    [InlineData("a", 1437)]
    [InlineData("b", 2030)]
    public void A_case_carries_the_papers_demand_in_100_seconds_without_overload(string name, double demand)
    {
        var (network, existing) = Case(name);

        var evaluation = FlowModel.Evaluate(network, existing);

        Assert.Equal(demand, evaluation.DemandPerHour);
        Assert.All(existing.Controllers, timing => Assert.Equal(100, timing.Cycle));
        Assert.InRange(evaluation.Measures.MaxSaturation, 0, 1);
        Assert.Empty(Imbalance.In(network));
    }

    [Theory]
    [InlineData("a")]
    [InlineData("b")]
    public void The_existing_timing_runs_the_stages_in_the_order_in_which_they_are_listed(string name)
    {
        var (network, existing) = Case(name);

        Assert.Equal(
            NetworkStaging.Of(network).Controllers.SelectMany(each => each.Stages).Select(stage => stage.Groups),
            existing.Controllers.SelectMany(timing => timing.Stages).Select(stage => stage.Groups));
    }

    [Fact]
    public void Junction_2_of_case_A_rules_out_1324_and_1423()
    {
        var stages = CandidateStages.Of(SignalRules.Of(new NetworkIndex(Case("a").Network), "2")).ToArray();

        var ruledOut = Orders(consecutive: false).Except(Orders(consecutive: true));

        Assert.Equal(["1324", "1423"], ruledOut.Order());

        IEnumerable<string> Orders(bool consecutive) => FeasibleSequences.Of(stages, consecutive)
            .Select(sequence => string.Concat(sequence.Select(stage => Array.IndexOf(stages, stage) + 1)));
    }

    [Fact]
    public void The_flows_of_case_A_solve_its_two_loops()
    {
        // Anticlockwise: q13 = 404 + 0.4 q21, q21 = 143 + 0.7 q32, q32 = 243.6 + 0.3 q13. So 0.916 q13 = 529.408.
        // Clockwise: q31 = 292.5 + 0.4 q23, q23 = 105 + 0.3 q12, q12 = 170 + 0.3 q31. So 0.964 q31 = 354.9.
        var network = Case("a").Network;

        Assert.Equal(529.408 / 0.916, LanesOf(network, "1-3.1").Flow, 9);
        Assert.Equal(354.9 / 0.964, LanesOf(network, "3-1.1").Flow, 9);
    }

    [Theory]
    [InlineData("x1", 385, 293, "x2-5.right 3-5.through 4-5.left")]
    [InlineData("x2", 316, 337, "x1-5.left 3-5.right 4-5.through")]
    [InlineData("x3", 318, 346, "2-3.right 4-3.through 5-3.left")]
    [InlineData("x4", 313, 338, "1-4.left 3-4.through 5-4.right")]
    [InlineData("x5", 360, 384, "2-1.left 4-1.through")]
    [InlineData("x6", 338, 332, "1-2.right 3-2.through")]
    public void The_routes_of_case_B_give_the_totals_of_table_15(
        string arm, double entering, double leaving, string exits)
    {
        var network = Case("b").Network;
        var entry = PlacedLaneGroup.AllIn(network).Single(place => place.Approach.Id.Split('-')[0] == arm);

        Assert.Equal(entering, entry.LaneGroup.Flow);
        Assert.Equal(leaving, exits.Split(' ').Sum(movement => FlowOf(network, movement)));
    }

    private static Scenario Case(string name) => NativeFile.Read(TestEnvironment.Example($"case-{name}.yaml")).Value;
}
