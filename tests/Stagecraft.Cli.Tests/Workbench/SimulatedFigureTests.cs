using System.Text.Json;
using Stagecraft.Reports;

namespace Stagecraft.Cli.Tests.Workbench;

/// <summary>The workbench shows the flow model's estimates only until the simulation's figures are ready.</summary>
public class SimulatedFigureTests : CommandTests
{
    private const string FlowModel = "the flow model", Simulation = "the mesoscopic simulation";

    [Fact]
    public async Task The_simulated_delay_is_the_command_s_and_holds_only_for_its_own_plan_and_traffic()
    {
        using var bench = new Opened(Network, "-o", Out);
        Assert.Equal((FlowModel, true), SourceOf(await bench.ViewAsync()));

        var edited = await bench.DoAsync("length", new { Controller = "X", Part = 0, Seconds = 70 });
        var simulated = await SimulatedAsync(bench);
        await bench.SaveAsync();

        var evaluated = Run.Of("evaluate", Network, "--plan", Written("plan.json"), "--json").Succeeded().Json;
        var delay = evaluated.GetProperty("headline").GetProperty("meanDelay").GetDouble();
        Assert.Equal((FlowModel, true), SourceOf(edited));
        Assert.Equal((Simulation, false), SourceOf(simulated));
        Assert.Equal(Wording.Number(delay, 1), simulated.GetProperty("figures")[0].GetProperty("value").GetString());
        Assert.Equal((FlowModel, true), SourceOf(await bench.ViewAsync("traffic=120")));
        Assert.Equal((Simulation, false), SourceOf(await SimulatedAsync(bench, "traffic=120")));
        Assert.Equal((Simulation, false), SourceOf(await bench.DoAsync("undo")));
    }

    [Fact]
    public async Task Plans_are_compared_by_one_model()
    {
        using var bench = new Opened(Network, "-o", Out);
        await bench.DoAsync("length", new { Controller = "X", Part = 0, Seconds = 70 });
        await bench.DoAsync("keep", new { Name = "longer" });
        await bench.DoAsync("undo");

        Assert.Equal((Simulation, false), SourceOf(await SimulatedAsync(bench)));
        Assert.Equal((FlowModel, true), SourceOf(await bench.ViewAsync("view=compare")));
        Assert.Equal((Simulation, false), SourceOf(await SimulatedAsync(bench, "view=compare")));
    }

    [Fact]
    public async Task A_search_says_if_its_cycle_lies_at_the_upper_limit()
    {
        using var bench = new Opened(Network, "-o", Out);
        string[] none = [], vary = ["splits", "cycle"];

        var answer = await bench.DoAsync(
            "search", new { Locked = none, vary, Forbidden = none, Shortest = 22, Longest = 25, Effort = 0.1 });
        while (answer.GetProperty("headway").ValueKind != JsonValueKind.Null)
        {
            await Task.Delay(50);
            answer = await bench.ViewAsync("view=files");
        }

        Assert.Matches("upper limit.*under Optimise to 22 and 85 s", answer.GetProperty("news").ToString());
    }

    private static (string?, bool) SourceOf(JsonElement answer) =>
        (answer.GetProperty("model").GetString(), answer.GetProperty("awaitsSimulation").GetBoolean());

    private static async Task<JsonElement> SimulatedAsync(Opened bench, string query = "")
    {
        await bench.Client.GetStringAsync($"/api/simulation?{query}");
        return await bench.ViewAsync(query);
    }
}
