using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Search;

/// <summary>What CENEO, ENEO, hill climbing and Webster's method all promise.</summary>
public class MethodTests
{
    private static readonly Scenario Arterial = new(
        OneWayArterial(dispersion: 0, 17, 29),
        new Timing([.. Enumerable.Range(0, 3).Select(i => Green($"{i}", 34, 70, offset: 5))]));

    private static readonly Scenario Crossing = new(OneWayArterial(dispersion: 0.35), Timing.None);

    public static TheoryData<Method> Classic => [Method.Ceneo, Method.Eneo, Method.HillClimb, Method.Webster];

    public static TheoryData<Method> All => [.. Enum.GetValues<Method>()];

    [TheoryWith(Needs.Time)]
    [MemberData(nameof(Classic))]
    public void The_plan_is_safe_and_varies_only_as_asked(Method method) => Assert.All(Enumerable.Range(1, 31), i =>
    {
        var (scenario, vary) = (Generated.Scenario(method == Method.Eneo ? 1 : 1 + i % 3, seed: i), (Vary)i);
        var forbidden = i % 4 == 0 ? Liberty.All : Liberty.None;
        var options = Brief(method) with { Vary = vary, Seed = i, Forbidden = forbidden };
        var result = Optimizer.Optimize(scenario, options);

        Assert.Empty(SafetyCheck.Breaches(scenario, result.Timing));
        Assert.True(result.After.Measures.TotalDelay <= result.Before!.Measures.TotalDelay);
        Assert.True(result.After.Measures.TotalDelay <= result.Found.Measures.TotalDelay);
        Assert.All(scenario.Existing.Controllers.Zip(result.Timing.Controllers), pair =>
        {
            Assert.True(vary.HasFlag(Vary.Cycle) || pair.First.Cycle == pair.Second.Cycle);
            Assert.True(vary.HasFlag(Vary.Offsets) || pair.First.Offset % pair.Second.Cycle == pair.Second.Offset);
        });
        var changes = PlanChanges.Between(scenario, result.Timing).Select(change => change.Kind).ToList();
        Assert.True(vary.HasFlag(Vary.Stages) || !changes.Contains(ChangeKind.NewStage));
        Assert.True(vary.HasFlag(Vary.Order) || !changes.Contains(ChangeKind.Order));
        Assert.True(changes.TrueForAll(kind => (PlanChange.LibertyFor(kind) & forbidden) == Liberty.None));
    });

    [Theory]
    [MemberData(nameof(Classic))]
    public void A_network_with_no_timing_gets_a_safe_one_also_if_stopped_at_once(Method method) =>
        Assert.All(Enumerable.Range(40, 8), seed =>
        {
            var bare = Generated.Scenario(method == Method.Eneo ? 1 : 4, seed) with { Existing = Timing.None };
            var stopped = seed % 2 == 0;
            var result = Optimizer.Optimize(bare, Brief(method), cancellation: new CancellationToken(stopped));

            Assert.True(result.Timing.Covers(bare.Network));
            Assert.Empty(SafetyCheck.Breaches(bare, result.Timing));
            Assert.Equal(stopped, result.Warnings.Any(warning => warning.Contains("cut short")));
        });

    [Theory]
    [MemberData(nameof(Classic))]
    public void One_seed_gives_one_result_on_any_number_of_threads(Method method) => Assert.All([1, 2, 3], seed =>
    {
        var bare = Generated.Scenario(2, seed) with { Existing = Timing.None };
        var one = Optimizer.Optimize(bare, Brief(method) with { Threads = 1 });

        Assert.Equal(one, Optimizer.Optimize(bare, Brief(method) with { Threads = 3 }) with { Elapsed = one.Elapsed });
    });

    [Theory]
    [MemberData(nameof(Classic))]
    public void A_lock_and_a_fixed_cycle_are_obeyed(Method method)
    {
        var options = new SearchOptions { Method = method, Locked = ["1"], Cycle = new(83, 83) };
        var timings = Optimizer.Optimize(Arterial, options).Timing.Controllers;

        Assert.Equal([83, 70, 83], timings.Select(timing => timing.Cycle));
        Assert.Equal(Arterial.Existing.Controllers[1], timings[1]);
    }

    [Theory]
    [MemberData(nameof(Classic))]
    public void Progress_ends_with_all_the_evaluations_and_the_cost_of_the_plan(Method method)
    {
        var log = new Log();
        var result = Optimizer.Optimize(Arterial, new SearchOptions { Method = method }, log);

        Assert.Equal(result.Evaluations, log[^1].Evaluations);
        Assert.Equal(1, log[^1].Done, 6);
        Assert.Equal(1, log[^1].BestCost / result.Found.Measures.TotalDelay, tolerance: 0.005);
        Assert.Equal(log.OrderByDescending(report => report.BestCost), log);
    }

    [Theory]
    [InlineData(Method.Ceneo)]
    [InlineData(Method.Eneo)]
    [InlineData(Method.HillClimb)]
    public void Given_time_the_offsets_of_a_one_way_arterial_follow_the_travel_time(Method method)
    {
        var timings = Optimizer.Optimize(Arterial, Patient(method) with { Vary = Vary.Offsets }).Timing.Controllers;
        var links = timings.Zip(timings.Skip(1), (up, down) => CycleClock.Wrap(down.Offset - up.Offset, 70));

        Assert.Equal([17, 29], links);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_limit_of_saturation_that_costs_delay_is_met(Method method)
    {
        // Flow ratios of 7/18 and 5/18 with 8 s lost reach 0.75 only from a cycle of 72 s, well above Webster's 51 s.
        var free = Optimizer.Optimize(Crossing, Patient(method));
        var limited = Optimizer.Optimize(Crossing, Patient(method) with { MaxSaturation = 0.75 });

        Assert.True(free.After.Measures.MaxSaturation > 0.75);
        Assert.True(limited.After.Measures.MaxSaturation <= 0.75);
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_limit_that_cannot_be_met_is_refused_with_the_least_saturation(Method method)
    {
        // In 56 s the greens are 28 s and 20 s, and both saturations are 7/9.
        var options = Patient(method) with { Cycle = new(56, 56), MaxSaturation = 0.7 };
        var error = Assert.Throws<NoFeasiblePlanException>(() => Optimizer.Optimize(Crossing, options));

        Assert.Contains("Controller '0' does not meet the capacity constraint", error.Message);
        Assert.Contains("The least found is 0.778", error.Message);
        Assert.Contains("longer cycle", error.Message);
    }

    [Fact]
    public void An_existing_timing_over_the_limit_is_not_kept_for_its_lower_delay()
    {
        var best = Optimizer.Optimize(Crossing).Timing;
        var result = Optimizer.Optimize(Crossing with { Existing = best }, new SearchOptions { MaxSaturation = 0.75 });

        Assert.True(result.After.Measures.MaxSaturation <= 0.75);
        Assert.Contains(result.Warnings, warning => warning.Contains("over the limit of saturation"));
    }

    [Fact]
    public void A_limit_holds_by_the_model_also_where_turns_give_way() => Assert.All(Enumerable.Range(4, 8), seed =>
    {
        var scenario = Generated.Scenario(2, seed);
        var most = Highest(FlowModel.Evaluate(scenario.Network, scenario.Existing));
        var result = Optimizer.Optimize(scenario, Brief(Method.HillClimb) with { MaxSaturation = most });

        Assert.True(Highest(result.After) <= most + 1e-9);

        static double Highest(Evaluation evaluation) =>
            evaluation.LaneGroups.Where(lanes => lanes.Controller is not null).Max(lanes => lanes.Saturation);
    });

    private static SearchOptions Brief(Method method) =>
        new() { Method = method, Annealing = new() { Iterations = 6 } };

    private static SearchOptions Patient(Method method) =>
        new() { Method = method, Annealing = new() { Iterations = 600, Cooling = 0.99 } };

    private sealed class Log : List<SearchProgress>, IProgress<SearchProgress>
    {
        public void Report(SearchProgress value) => Add(value);
    }
}
