using Stagecraft.Formats.Utdf;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Choices;
using Stagecraft.Search;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Monitoring;

/// <summary>Every setting that a search can reach at an actuated ring-barrier controller passes the check.</summary>
public class RingSearchSafetyTests
{
    private const int Steps = 8;

    [Theory]
    [InlineData(ControlType.ActuatedCoordinated)]
    [InlineData(ControlType.ActuatedUncoordinated)]
    [InlineData(ControlType.SemiActuatedUncoordinated)]
    public void At_generated_controllers_with_or_without_a_timing(ControlType control)
    {
        var scenarios = Enumerable.Range(0, 44).Select(seed => GeneratedControllers.Rings(control, seed))
            .Where(scenario => SafetyCheck.Breaches(scenario, scenario.Existing).Count == 0).ToList();

        Assert.InRange(scenarios.Sum(Wander), Steps * scenarios.Count * 9 / 10, int.MaxValue);
        Assert.NotEqual(0, scenarios.Sum(scenario => Wander(scenario with { Existing = Timing.None })));
    }

    [FactWith(Needs.Data)]
    public void At_the_agencies_controllers() => Assert.All(
        Directory.GetFiles(Path.Combine(TestEnvironment.Data, "utdf"), "*.csv")
            .Where(path => !path.EndsWith("excel.csv", StringComparison.Ordinal))
            .Select(path => UtdfFile.Read(path).Scenario),
        scenario => Assert.Equal(Steps * scenario.Network.Controllers.Count, Wander(scenario)));

    /// <summary>Takes each controller through random orders, splits and cycles, and checks each step.</summary>
    /// <returns>How many settings were checked.</returns>
    private static int Wander(Scenario scenario)
    {
        var (index, random, count) = (new NetworkIndex(scenario.Network), new Random(1), 0);
        var settings = scenario.Network.Controllers.Select(controller => FirstSetting(controller.Id)).OfType<Setting>()
            .ToList();
        for (var step = 0; step < Steps; step++)
        {
            settings = settings.ConvertAll(setting => (step % 4) switch
            {
                0 => setting.OtherSequences(random).FirstOrDefault(),
                1 => setting.Scaled(random.Next(70, 180)),
                _ => setting.WithRandomSplit(random, () => random.Next(1, 25)),
            } ?? setting);
            Assert.Empty(SafetyCheck.Breaches(scenario, new Timing([.. settings.Select(each => each.ToTiming())])));
            count += settings.Count;
        }

        return count;

        Setting? FirstSetting(string id)
        {
            var (rules, existing) = (SignalRules.Of(index, id), scenario.Existing.ByController().GetValueOrDefault(id));
            ControllerConstraints constraints = new(existing, Vary.All, Liberty.None, new SearchParameters().Sequences);
            return ControllerKind.Of(rules.Controller).ChoicesFor(rules, constraints).FirstSetting(240);
        }
    }
}
