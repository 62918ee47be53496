using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using Stagecraft.TestSupport;
using static Microsoft.Playwright.Assertions;

namespace Stagecraft.Cli.Tests.Report;

public class BrowserTests : CommandTests
{
    private const string Lanes = "#table-lane-groups";

    [TheoryWith(Needs.Chromium)]
    [InlineData("junction.yaml")]
    [InlineData("arterial.yaml")]
    [InlineData("corridor.csv")]
    public Task The_report_of_an_example_works(string name) => AssertWorksAsync(TestEnvironment.Example(name));

    [FactWith(Needs.Chromium | Needs.Data)]
    public Task The_report_of_a_SUMO_scenario_works() => AssertWorksAsync(TestEnvironment.ScenarioConfig("cologne8"));

    [TheoryWith(Needs.Chromium | Needs.Data)]
    [InlineData("tempe")]
    [InlineData("ingolstadt21")]
    public async Task A_city_fits_in_ten_megabytes_without_a_misprint(string name)
    {
        var input = name == "tempe" ? TestEnvironment.Utdf(name) : TestEnvironment.ScenarioConfig(name);
        Run.Of("optimize", input, "-o", Out, "--effort", "quick").Succeeded();

        await using var tab = await Tab.OpenAsync(Written("report.html"));
        await Expect(tab[$"{Lanes} tbody tr:visible"]).ToHaveCountAsync(40);
        await tab["#table-controllers tbody a"].Nth(20).ClickAsync();

        await Expect(tab["article h3"].Nth(20)).ToBeInViewportAsync();
        Assert.InRange(new FileInfo(Written("report.html")).Length, 1, 10_000_000);
        Assert.Equal("", string.Join('\n', await tab.MisprintsAsync()));
        Assert.Empty(tab.Trouble);
    }

    [FactWith(Needs.Chromium)]
    public async Task The_map_changes_its_shading_zooms_and_pans()
    {
        Run.Of("optimize", TestEnvironment.Example("arterial.yaml"), "-o", Out, "--cycle", "60").Succeeded();
        await using var tab = await Tab.OpenAsync(Written("report.html"));
        var world = tab["#picture-map-change .world"];

        await tab.Button("Change").ClickAsync();
        await tab.Button("Zoom in").ClickAsync();
        var zoomed = await ViewAsync();
        await world.HoverAsync(new() { Force = true });
        await tab.Page.Mouse.DownAsync();
        await tab.Page.Mouse.MoveAsync(400, 500);
        await tab.Page.Mouse.UpAsync();

        await Expect(tab["#picture-map-delay"]).ToBeHiddenAsync();
        Assert.Equal((980 / 4.0, 980 / 2.0), (zoomed[0], zoomed[2]));
        Assert.True((await ViewAsync())[0] > zoomed[0] + 50);
        Assert.Empty(tab.Trouble);

        async Task<double[]> ViewAsync() => [.. (await world.GetAttributeAsync("viewBox"))!.Split(' ').Select(Number)];
    }

    [FactWith(Needs.Chromium)]
    public async Task Names_stay_text_in_the_page_and_in_what_it_saves()
    {
        string[] names = ["<img src=x onerror=alert(1)>", "\"a\" & 'b'</svg></script>", "=1+1", "渋谷 Ελλάδα شارع"];
        var (network, timing) = Samples.Crossings(names);
        var named = network.Junctions.Select(junction => junction with
        {
            Name = junction.Id,
            Approaches = [.. junction.Approaches.Select(approach => approach with { Name = junction.Id })],
        });
        Folder.Save(new Plans.Scenario(network with { Name = names[1], Junctions = [.. named] }, timing));
        Run.Of("optimize", Network, "-o", Out).Succeeded();

        await using var tab = await Tab.OpenAsync(Written("report.html"));
        var table = await tab.DownloadAsync(tab["#table-controllers .save"]);
        var picture = XElement.Parse(await tab.DownloadAsync(tab["#picture-map-delay .save"]));

        await Expect(tab["h1"]).ToHaveTextAsync($"Signal plan for {names[1]}");
        await Expect(tab["img"]).ToHaveCountAsync(0);
        await Expect(tab["script"]).ToHaveCountAsync(1);
        Assert.Equal(names, (await tab.RowsAsync("#table-controllers")).Select(row => row[1]));
        Assert.All(names, name => Assert.Contains(name, picture.Value));
        Assert.All([",'=1+1,", ",\"\"\"a\"\" & 'b'</svg></script>\",", $",{names[3]},"], cell =>
            Assert.Contains(cell, table));
        Assert.Empty(tab.Trouble);
    }

    /// <summary>The last figure of a cell such as "1,200 → 900", without any margin.</summary>
    private static double Number(string cell) => double.Parse(
        cell.Split(" → ")[^1].Split(" ± ")[0].TrimEnd('%'), NumberStyles.Any, CultureInfo.InvariantCulture);

    private async Task AssertWorksAsync(string input)
    {
        var json = Run.Of("optimize", input, "-o", Out, "--effort", "0.3", "--json").Succeeded().Json;
        var evaluated = Run.Of("evaluate", input, "--plan", Written("plan.json"), "--json").Json;
        await using var tab = await Tab.OpenAsync(Written("report.html"));

        await AssertFiguresAsync(tab, json);
        await AssertLanesAsync(tab, evaluated);
        await AssertSortsAsync(tab);
        await AssertLinksAsync(tab);
        Assert.Equal("", string.Join('\n', await tab.MisprintsAsync()));
        Assert.Equal("", string.Join('\n', await tab.BarriersAsync()));
        Assert.Empty(tab.Trouble);
    }

    private static async Task AssertFiguresAsync(Tab tab, JsonElement json)
    {
        var rows = await tab.RowsAsync("#table-measures");
        var headlines = (await tab[".headline .bar b"].AllTextContentsAsync()).Select(Number).Chunk(2).ToList();
        (string Key, double Rounding)[] measures =
            [("meanDelay", 0.05), ("totalDelay", 0.05), ("meanStops", 0.005), ("volumeToCapacity", 0.005)];
        foreach (var (column, when) in ((string[])["before", "after"]).Index())
        {
            var figures = json.GetProperty("headline").GetProperty(when);
            var hcm = json.GetProperty("hcm").GetProperty(when);
            Assert.All(measures, (measure, row) => Assert.Equal(
                figures.GetProperty(measure.Key).GetDouble(), Number(rows[row][column + 1]), measure.Rounding));

            var queues =
                from junction in hcm.GetProperty("junctions").EnumerateArray()
                where junction.GetProperty("signalled").GetBoolean()
                from approach in junction.GetProperty("approaches").EnumerateArray()
                from lanes in approach.GetProperty("laneGroups").EnumerateArray()
                select lanes.GetProperty("queue95").GetDouble();
            var reserve = hcm.GetProperty("atSignals").GetProperty("reserveCapacity").GetDouble();
            Assert.Equal(figures.GetProperty("meanDelay").GetDouble(), headlines[0][column], 0.05);
            Assert.Equal(figures.GetProperty("meanStops").GetDouble(), headlines[1][column], 0.005);
            Assert.Equal(queues.Max(), headlines[2][column], 0.5);
            Assert.Equal(100 * reserve, headlines[3][column], 0.5);
        }

        Assert.Equal(
            json.GetProperty("warnings").EnumerateArray().Select(warning => warning.GetString()),
            await tab[".warnings li"].AllTextContentsAsync());
    }

    private static async Task AssertLanesAsync(Tab tab, JsonElement evaluated)
    {
        var expected = evaluated.GetProperty("laneGroups").EnumerateArray()
            .Where(lanes => lanes.GetProperty("flow").GetDouble() > 0)
            .ToDictionary(lanes => lanes.GetProperty("id").GetString()!);
        var (rows, byModel) = (await tab.RowsAsync(Lanes), await tab.RowsAsync("#table-lane-groups-by-model"));

        Assert.Equal(expected.Keys.Order(), rows.Select(row => row[1]).Order());
        Assert.Equal(byModel.Select(row => (row[0], row[1])).Order(), rows.Select(row => (row[1], row[5])).Order());
        Assert.All(byModel, row =>
            Assert.Equal(expected[row[0]].GetProperty("meanDelay").GetDouble(), Number(row[3]), 0.05));
        await Expect(tab[$"{Lanes} td svg"]).ToHaveCountAsync(rows.Length);
    }

    private static async Task AssertSortsAsync(Tab tab)
    {
        var flows = await FlowsAsync();
        await tab[$"{Lanes} th button"].Nth(3).ClickAsync();
        Assert.Equal(flows.OrderDescending(), await FlowsAsync());
        await tab.Page.Keyboard.PressAsync("Enter");
        Assert.Equal(flows.Order(), await FlowsAsync());

        async Task<double[]> FlowsAsync() => [.. (await tab.RowsAsync(Lanes)).Select(row => Number(row[3]))];
    }

    private static async Task AssertLinksAsync(Tab tab)
    {
        Assert.Empty(await tab.Page.EvaluateAsync<string[]>("""
            () => [...document.querySelectorAll("[href^='#']")].map(link => link.getAttribute("href"))
              .filter(address => !document.querySelector(address))
            """));
        await tab["#picture-map-delay a path"].Last.ClickAsync();
        await Expect(tab["article h3"].Last).ToBeInViewportAsync();
        await tab["#summary a[href='#models']"].ClickAsync();
        await Expect(tab["#models h2"]).ToBeInViewportAsync();
        await tab["nav a[href='#lanes']"].ClickAsync();
        await Expect(tab["#lanes h2"]).ToBeInViewportAsync();
    }
}
