using System.Text.Json;

namespace Stagecraft.Cli.Tests;

public class MesoTests : CommandTests
{
    [Fact]
    public void A_native_network_has_a_simulated_delay_with_its_confidence_interval()
    {
        var json = Run.Of("evaluate", Network, "--json").Succeeded().Json;

        var simulated = json.GetProperty("simulated");
        Assert.Equal(("auto", "meso"), (ModelOf(json), ModelOf(simulated)));
        Assert.InRange(simulated.GetProperty("delayMargin").GetDouble(), 0.01, 0.1 * DelayOf(simulated));
    }

    [Fact]
    public void With_the_option_it_gives_the_figures_of_the_network_and_its_lane_groups()
    {
        var json = Run.Of("evaluate", Network, "--model", "meso", "--json").Succeeded().Json;

        var measures = json.GetProperty("measures");
        var total = measures.GetProperty("totalDelay").GetDouble();
        var parts = json.GetProperty("laneGroups").EnumerateArray().Select(lanes => lanes.GetProperty("totalDelay"));
        Assert.Equal("meso", ModelOf(json));
        Assert.Equal(DelayOf(json.GetProperty("simulated")), DelayOf(measures));
        Assert.Equal(total, parts.Sum(part => part.GetDouble()), 0.02 * total);
    }

    [Fact]
    public void A_search_by_it_gives_one_safe_and_better_plan_on_any_number_of_threads()
    {
        var (one, two) = (Optimize(threads: "1"), Optimize(threads: "2"));

        Assert.Equal(one.Plan, two.Plan);
        Assert.Equal("meso", ModelOf(one.Json));
        Assert.True(DelayOf(one.Json.GetProperty("after")) < DelayOf(one.Json.GetProperty("before")));
        Run.Of("check", Network, "--plan", Folder.PathOf("1/plan.json")).Succeeded();

        (JsonElement Json, string Plan) Optimize(string threads)
        {
            string[] options = ["--model", "meso", "--effort", "0.3", "--threads", threads, "--json"];
            var run = Run.Of(["optimize", Network, "-o", Folder.PathOf(threads), .. options]).Succeeded();
            return (run.Json, File.ReadAllText(Folder.PathOf($"{threads}/plan.json")));
        }
    }

    [Fact]
    public void Another_method_says_that_it_only_measures_the_plan()
    {
        var run = Run.Of("optimize", Network, "-o", Folder.PathOf("out"), "--model", "meso", "--method", "webster");

        Assert.Contains("only measures", run.Succeeded().Errors);
    }

    private static string? ModelOf(JsonElement figures) => figures.GetProperty("model").GetString();

    private static double DelayOf(JsonElement figures) => figures.GetProperty("meanDelay").GetDouble();
}
