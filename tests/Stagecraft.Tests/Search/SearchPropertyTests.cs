using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Search;

public class SearchPropertyTests
{
    [FactWith(Needs.Time)]
    public void Every_returned_plan_is_safe_and_no_worse_than_today() => Assert.All(Small(31), (scenario, i) =>
    {
        var forbidden = i % 3 == 0 ? Liberty.DroppedTurns : Liberty.None;
        var options = new SearchOptions { Vary = (Vary)(i + 1), Seed = i, Forbidden = forbidden };
        var result = Optimizer.Optimize(scenario, options);

        Assert.Empty(SafetyCheck.Breaches(scenario, result.Timing));
        Assert.True(result.After.Measures.TotalDelay <= result.Before!.Measures.TotalDelay);
        Assert.Equal(FlowModel.Evaluate(scenario.Network, result.Timing), result.After);
    });

    [FactWith(Needs.Time)]
    public void A_network_with_no_timing_gets_a_safe_one() => Assert.All(Small(6), scenario =>
    {
        var bare = scenario with { Existing = Timing.None };
        var result = Optimizer.Optimize(bare);

        Assert.Null(result.Before);
        Assert.True(result.Timing.Covers(bare.Network));
        Assert.Empty(SafetyCheck.Breaches(bare, result.Timing));
    });

    [FactWith(Needs.Time)]
    public void One_seed_gives_one_plan_on_any_number_of_threads() => Assert.All(Small(3), scenario => Assert.Equal(
        Optimizer.Optimize(scenario, new SearchOptions { Threads = 1 }).Timing,
        Optimizer.Optimize(scenario, new SearchOptions { Threads = 3 }).Timing));

    [Fact]
    public void A_search_stopped_at_once_is_still_safe() => Assert.All(Generated.Scenarios.Seeded(100), scenario =>
    {
        var bare = scenario with { Existing = Timing.None };
        var result = Optimizer.Optimize(bare, cancellation: new CancellationToken(canceled: true));

        Assert.Empty(SafetyCheck.Breaches(bare, result.Timing));
        Assert.Contains(result.Warnings, warning => warning.Contains("cut short"));
    });

    [FactWith(Needs.Time)]
    public void What_is_forbidden_is_never_listed() => Assert.All(Small(24), (scenario, i) =>
    {
        // Each liberty alone, then all of them, then mixtures.
        var forbidden = i < 12 ? Enum.GetValues<Liberty>()[i + 1] : (Liberty)new Random(i).Next((int)Liberty.All);
        var timing = Optimizer.Optimize(scenario, new SearchOptions { Forbidden = forbidden }).Timing;

        Assert.DoesNotContain(PlanChanges.Between(scenario, timing), change => (change.Liberty & forbidden) != 0);
    });

    private static IEnumerable<Scenario> Small(int count) =>
        Enumerable.Range(0, count).Select(seed => Generated.Scenario(1 + seed % 2, seed));
}
