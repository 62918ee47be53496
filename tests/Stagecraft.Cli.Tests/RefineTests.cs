using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public sealed class RefineTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    [Fact]
    public void A_native_network_cannot_be_refined() =>
        Optimize(TestEnvironment.Example("junction.yaml"), "--refine", "60").AssertRefused("Only a SUMO scenario");

    [TheoryWith(Needs.Data | Needs.Sumo)]
    [InlineData("8 or more", "--refine", "3")]
    [InlineData("Only the default method", "--refine", "60", "--method", "webster")]
    public void Options_that_leave_nothing_to_refine_are_refused(string message, params string[] options) =>
        Optimize(TestEnvironment.ScenarioConfig("cologne1"), options).AssertRefused(message);

    [FactWith(Needs.Data | Needs.Sumo)]
    public void The_delay_reported_for_the_plan_that_is_kept_is_the_judges()
    {
        var config = TestEnvironment.ScenarioConfig("cologne1");
        var result = Optimize(config, "--refine", "16", "--no-rehearsal", "--json").Succeeded().Json;
        var (refined, signals) = (result.GetProperty("refined"), scratch.PathOf("signals.add.xml"));

        var kept = refined.GetProperty("kept").GetBoolean();
        var reported = refined.GetProperty(kept ? "refinedDelay" : "unrefinedDelay");
        Assert.Equal(
            IndependentTools.Judge(config, signals, "--seeds", "1,2,3").MedianDelay, reported.GetDouble(), 3.0);
        Assert.Empty(IndependentTools.Audit(config, signals));
    }

    public void Dispose() => scratch.Dispose();

    private Run Optimize(string input, params string[] options) =>
        Run.Of(["optimize", input, "-o", scratch.Root, .. options]);
}
