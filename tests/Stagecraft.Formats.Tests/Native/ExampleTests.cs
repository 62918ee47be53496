using System.Text.RegularExpressions;
using Stagecraft.Formats.Native;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Native;

public class ExampleTests : NativeFolder
{
    [Theory]
    [InlineData("junction.yaml")]
    [InlineData("arterial.yaml")]
    [InlineData("bus-route.yaml")]
    [InlineData("case-a.yaml")]
    [InlineData("case-b.yaml")]
    public void An_example_reads_without_warnings_and_is_safe(string name)
    {
        var (scenario, warnings) = NativeFile.Read(TestEnvironment.Example(name));

        Assert.Empty(warnings);
        AssertSafe(scenario, scenario.Existing);
    }

    [Fact]
    public void The_examples_in_the_reference_are_a_safe_network_and_a_safe_plan_for_it()
    {
        var (scenario, warnings) = Load(FirstBlock("yaml"));
        var plan = LoadPlan(FirstBlock("json"), scenario.Network);

        Assert.Empty(warnings.Concat(plan.Warnings));
        AssertSafe(scenario, scenario.Existing);
        AssertSafe(scenario, plan.Value);
    }

    private static void AssertSafe(Scenario scenario, Timing timing)
    {
        Assert.True(timing.Covers(scenario.Network));
        Assert.Empty(SafetyCheck.Breaches(scenario with { Existing = Timing.None }, timing));
    }

    private static string FirstBlock(string language)
    {
        var reference = File.ReadAllText(Path.Combine(TestEnvironment.Repository, "docs/reference/format.md"));
        return Regex.Match(reference, $"```{language}\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
    }
}
