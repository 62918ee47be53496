using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Safety;

public class DamageTests
{
    private static readonly Scenario[] Safe =
        [.. Generated.Scenarios.Seeded(25), .. Enumerable.Range(0, 30).Select(seed => DualRing.Of(seed))];

    public static TheoryData<SafetyRule> Rules => [.. Enum.GetValues<SafetyRule>()];

    [Fact]
    public void The_undamaged_timings_have_no_breach() =>
        Assert.All(Safe, scenario => Assert.Empty(SafetyCheck.Breaches(scenario, scenario.Existing)));

    [Theory]
    [MemberData(nameof(Rules))]
    public void Damage_is_caught_even_where_today_has_a_smaller_flaw_of_its_kind(SafetyRule rule)
    {
        var random = new Random((int)rule);
        var cases = (
            from scenario in Safe
            from timing in scenario.Existing.Controllers
            from damage in new Damages(scenario, timing).For(rule).Take(4)
            select (scenario.Network, Timing: timing, Damage: damage)).ToList();

        Assert.InRange(cases.Count, 20, int.MaxValue);
        Assert.All(cases, each =>
        {
            var (smaller, larger) = (random.Next(1, 5) / 10.0, random.Next(5, 10) / 10.0);
            var sound = rule == SafetyRule.WalkLead ? each.Damage.Of(0) : each.Timing;
            foreach (var today in new[] { sound, each.Damage.Of(smaller) })
            {
                var breaches = SafetyCheck.Breaches(new(each.Network, new([today])), new([each.Damage.Of(larger)]));
                Assert.Contains(
                    breaches,
                    breach =>
                        breach.Rule == rule && breach.Message.Contains(each.Damage.Words, StringComparison.Ordinal));
            }
        });
    }
}
