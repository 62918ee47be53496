using Stagecraft.Plans;

namespace Stagecraft.Cli.Tests;

public class EvaluateTests : CommandTests
{
    [Fact]
    public void Its_json_has_the_measures_and_each_lane_group()
    {
        var json = Run.Of("evaluate", Network, "--json").Succeeded().Json;

        string[] parts =
        [
            "unsafe", "controllers", "demandPerHour", "headline", "differences", "model", "measures", "simulated",
            "laneGroups", "crossings", "actuated", "hcm", "corridors", "flaws", "warnings", "notes",
        ];
        Assert.Equal(parts, json.EnumerateObject().Select(property => property.Name));
        var measures = json.GetProperty("measures");
        var keys = measures.EnumerateObject().Select(property => property.Name);
        Assert.Equal(["totalDelay", "meanDelay", "stops", "maxSaturation", "personDelay", "pedestrianDelay"], keys);
        Assert.Equal(600 / (1800 * 0.45), measures.GetProperty("maxSaturation").GetDouble(), tolerance: 0.001);
        Assert.Equal(4, json.GetProperty("laneGroups").GetArrayLength());
    }

    [Theory]
    [InlineData("ctpdm")]
    [InlineData("isolated")]
    public void It_says_which_model_gave_the_figures(string model)
    {
        Assert.Contains($"(--model {model})", Run.Of("evaluate", Network, "--model", model).Succeeded().Output);
        var json = Run.Of("evaluate", Network, "--model", model, "--json").Succeeded().Json;
        Assert.Equal(model, json.GetProperty("model").GetString());
    }

    [Fact]
    public void It_shows_the_lane_groups_with_most_delay_first() =>
        Assert.Matches(@"(?s)X\.main.*X\.side", Run.Of("evaluate", Network).Succeeded().Output);

    [Fact]
    public void A_plan_for_some_controllers_runs_over_the_existing_timing_and_says_so()
    {
        var plan = Folder.Save(Samples.ShortIntergreen("X"));

        var run = Run.Of("evaluate", Network, "--plan", plan, "--json").Succeeded();

        var laneGroups = run.Json.GetProperty("laneGroups").EnumerateArray();
        var capacities = laneGroups.Select(lanes => Math.Round(lanes.GetProperty("capacity").GetDouble()));
        Assert.Equal([18 * 47, 18 * 45, 18 * 45, 18 * 45], capacities);
        Assert.Contains("warning: The plan leaves out controller 'Y'", run.Errors);
        Assert.Contains("warning: This timing has 1 breach of safety", run.Errors);
        Assert.Equal(2, run.Json.GetProperty("warnings").GetArrayLength());
    }

    [Fact]
    public void With_no_timing_there_is_nothing_to_measure()
    {
        Folder.Save(Samples.Crossings("X") with { Existing = Timing.None });

        Run.Of("evaluate", Network).AssertRefused("There is no timing for controller 'X'");
    }

    [Fact]
    public void Sumo_signals_do_not_fit_a_native_network() =>
        Run.Of("evaluate", Network, "--plan", "signals.add.xml").AssertRefused("fit only a SUMO network");
}
