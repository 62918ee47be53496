using Stagecraft.Formats.Native;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Tests.Native;

/// <summary>At the crossroads, A has green from 0 to 35 s and B from 40 to 55 s.</summary>
public class StageActuationTests : NativeFolder
{
    [Fact]
    public void A_stage_is_given_by_its_number_and_makes_its_controller_actuated()
    {
        var scenario = Read(With("{stage: 1}, {stage: 2, minimum: 7, maximum: 25 s, gap: 2.5, mayBeSkipped: yes}"));

        Assert.Equal(
            [new(0, 35, 5, 35), new(40, 15, 7, 25) { Gap = 2.5, MayBeSkipped = true }],
            scenario.Existing.Controllers[0].Actuation);
        Assert.Equal(ControlType.ActuatedUncoordinated, scenario.Network.Controllers[0].Control);
    }

    [Theory]
    [InlineData("{stage: 1, minimum: 8, maximum: 50, earliestEnd: 30, latestEnd: 35}, {stage: 2, mayBeSkipped: true}")]
    [InlineData("{start: 5, length: 10, next: [15, 40], yellowGroups: B, detectors: []}")]
    [InlineData("{stage: 1, next: [35, 40], unservedDetectors: {laneGroup: west.1}}")]
    [InlineData("{stage: 2, delayThreshold: 1, detectors: [{laneGroup: north.1, distance: 10 ft, length: 80}]}")]
    public void Actuation_is_the_same_when_it_is_written_and_read_again(string actuation)
    {
        var scenario = Read(With(actuation));

        Assert.NotEmpty(scenario.Existing.Controllers[0].Actuation);
        Assert.Equal(scenario, Read(Written(scenario, NativeFile.WriteYaml)));
        Assert.Equal(scenario.Existing, LoadPlan(Written(scenario.Existing, PlanFile.Write), scenario.Network).Value);
    }

    [Theory]
    [InlineData("{stage: 3}", "no stage 3")]
    [InlineData("{minimum: 3, start: 0}", "no 'length'")]
    [InlineData("{stage: 1, start: 0}", "does not go with")]
    [InlineData("{stage: 1, minimum: 0}", "minimum of stage 1")]
    [InlineData("{stage: 1, minimum: 20, maximum: 10}", "maximum of stage 1")]
    [InlineData("{stage: 1, gap: -1}", "gap -1")]
    [InlineData("{stage: 1, latestEnd: 61}", "latestEnd 61")]
    [InlineData("{stage: 1}, {stage: 1}", "overlaps")]
    [InlineData("{start: 30, length: 10}", "a light changes at 35 s")]
    [InlineData("{start: 58, length: 10}", "runs from 58 s to 68 s")]
    [InlineData("{stage: 1, next: 45}, {stage: 2}", "goes on at 45 s")]
    [InlineData("{stage: 1, next: 40}, {stage: 2, mayBeSkipped: true}", "both skips")]
    [InlineData("{stage: 1, detectors: {laneGroup: east}}", "unknown lane group")]
    public void Actuation_that_does_not_fit_is_refused_at_its_line(string actuation, string problem)
    {
        var fault = Assert.Single(FaultsOf(() => Read(With(actuation))));

        Assert.Contains(problem, fault.Problem);
        Assert.Equal(23, fault.Line);
    }

    private static string With(string actuation) => $"{Crossroads}    actuation: [{actuation}]\n";
}
