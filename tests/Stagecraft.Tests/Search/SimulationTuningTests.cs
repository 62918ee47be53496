using System.Collections.Concurrent;
using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Scenarios;
using Stagecraft.Search;
using Stagecraft.Search.Tuning;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Search;

/// <summary>The outside simulator here is the flow model on a street whose first arm is slower than is known.</summary>
public class SimulationTuningTests
{
    private static readonly Network Known = Crossing(firstSaturation: 1800), Real = Crossing(firstSaturation: 1200);
    private static readonly SearchOptions Options = new() { Cycle = new CycleRange(60, 60) };

    [Fact]
    public void Calibration_moves_most_of_the_way_to_the_real_saturation_flow()
    {
        var timing = new Timing([Green("J", 26, 60)]);
        var fitted =
            ModelCalibration.Fit(Known, timing, [Observe(timing)], SearchParameters.Default).Junctions[0].Approaches;

        Assert.InRange(fitted[0].LaneGroups[0].SaturationFlow, 1200, 1450);
        Assert.Equal(1800, fitted[1].LaneGroups[0].SaturationFlow, tolerance: 50);
    }

    [Theory]
    [InlineData(8)]
    [InlineData(60)]
    public void Refining_finds_a_plan_that_is_better_on_the_real_street_within_its_runs(int runs)
    {
        var seeds = new ConcurrentQueue<int>();
        var result = Refine(runs, (timing, seed, _) =>
        {
            seeds.Enqueue(seed);
            return Observe(timing);
        });

        Assert.True(result.Refined!.Kept);
        Assert.True(Observe(result.Timing).MeanDelay < 0.95 * Observe(Unrefined()).MeanDelay);
        Assert.InRange(seeds.Count, 1, runs);
        var tests = 2 * result.Refined.Seeds;
        Assert.Empty(seeds.TakeLast(tests).Intersect(seeds.SkipLast(tests)));
    }

    [Fact]
    public void A_plan_that_wins_only_on_the_seeds_it_was_fitted_to_is_not_kept()
    {
        var calls = 0;
        var result = Refine(8, (timing, _, _) => Observe(timing, Interlocked.Increment(ref calls) == 1 ? Real : Known));

        Assert.False(result.Refined!.Kept);
        Assert.Equal(Unrefined(), result.Timing);
    }

    [Fact]
    public void A_plan_that_could_not_be_returned_does_not_crowd_out_one_that_can()
    {
        // The real street wants more green for its first arm, which the flow model rates worse than today's timing.
        var today = new Timing([Green("J", 22, 60)]);
        var scenario = ScenarioWith((timing, _, _) => Observe(timing)) with { Existing = today };

        var result = Optimizer.Optimize(scenario, Options with { RefineRuns = 8 });

        Assert.True(Observe(result.Timing).MeanDelay < Observe(today).MeanDelay);
        Assert.True(result.After.Measures.TotalDelay < result.Before!.Measures.TotalDelay);
    }

    [Fact]
    public void A_simulator_that_fails_says_so_in_its_own_words() =>
        Assert.Throws<IOException>(() => Refine(8, (_, _, _) => throw new IOException()));

    [Fact]
    public void A_network_that_was_changed_after_it_was_read_cannot_be_refined()
    {
        var changed = ScenarioWith((timing, _, _) => Observe(timing)) with { Network = Known with { Period = 1800 } };

        Assert.Throws<SearchOptionsException>(() => Optimizer.Optimize(changed, Options with { RefineRuns = 8 }));
    }

    [Fact]
    public void One_lock_up_counts_for_a_quarter_more_than_the_median() =>
        Assert.Equal(
            (20 + 20 + 20 + 25) / 4.0, SuccessiveHalving.CappedMean([20, 500, 20, 20], SearchParameters.Default));

    private static Timing Unrefined() => Optimizer.Optimize(new Scenario(Known, Timing.None), Options).Timing;

    private static SearchResult Refine(int runs, Simulate sumoRunner) =>
        Optimizer.Optimize(ScenarioWith(sumoRunner), Options with { RefineRuns = runs });

    private static Scenario ScenarioWith(Simulate sumoRunner) =>
        new(Known, Timing.None) { ExternalSimulator = new ExternalSimulator(Known, sumoRunner) };

    private static Network Crossing(double firstSaturation) => Of(Signalled(
        "J",
        Lane("first", firstSaturation, Go("first", 500, "A")),
        Lane("second", 1800, Go("second", 500, "B")),
        Lane("third", 1800, Go("third", 100, "B"))));

    private static RunResult Observe(Timing timing, Network? street = null)
    {
        var lost = FlowModel.Evaluate(street ?? Real, timing).LaneGroups
            .ToDictionary(
                lanes => lanes.Id, lanes => DelayAndStops.Of(lanes.TotalDelay * 3600, lanes.Stops, weight: 1));
        return new RunResult(1100, lost.Values.Aggregate((sum, loss) => sum + loss), lost);
    }
}
