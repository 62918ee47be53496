using System.Globalization;
using System.Xml.Linq;
using Microsoft.Playwright;
using Stagecraft.Formats.Native;
using Stagecraft.Formats.Utdf;
using Stagecraft.TestSupport;
using static Microsoft.Playwright.Assertions;

namespace Stagecraft.Cli.Tests.Workbench;

public class PageTests : CommandTests
{
    [FactWith(Needs.Chromium | Needs.Data | Needs.Sumo)]
    public async Task A_SUMO_scenario_is_optimised_dragged_undone_and_exported()
    {
        var config = TestEnvironment.ScenarioConfig("cologne3");
        using var bench = new Opened(config, "-o", Out);
        await using var tab = await Tab.OpenAsync(bench.Address);

        await GoAsync(tab, "Optimise");
        await tab.Page.GetByLabel("Effort").SelectOptionAsync("quick");
        await tab.Button("Optimise everything").ClickAsync();
        await Expect(tab["#messages"]).ToContainTextAsync("The search tried");
        await GoAsync(tab, "Corridors");
        var (field, optimised) = (tab["[aria-label^='Offset of']"].Last, await FiguresAsync(tab));
        var (offset, cycle) = (await ValueAsync(field), await ValueAsync(tab["td [aria-label^='Cycle of']"].Last));

        await DragAsync(tab, tab[".grip"].First, seconds: 12);
        await Expect(field).ToHaveValueAsync($"{(offset + 12) % cycle}");
        Assert.NotEqual(optimised, await FiguresAsync(tab));
        await tab.Button("Undo").ClickAsync();
        await Expect(field).ToHaveValueAsync($"{offset}");
        await WriteAsync(tab, "Export SUMO", "signals.add.xml");
        await WriteAsync(tab, "Export the report", "report.html");

        Assert.Equal(optimised, await FiguresAsync(tab));
        await AssertFiguresOfAsync(tab, config, Written("signals.add.xml"));
        Assert.Empty(IndependentTools.Audit(config, Written("signals.add.xml")));
        Assert.Equal(3, XElement.Load(Written("signals.add.xml")).Elements("tlLogic").Count());
        Assert.Empty(tab.Trouble);
    }

    [FactWith(Needs.Chromium)]
    public async Task A_left_turn_of_a_UTDF_file_goes_from_lead_to_lag()
    {
        var input = TestEnvironment.Example("corridor.csv");
        using var bench = new Opened(input, "-o", Out);
        await using var tab = await Tab.OpenAsync(bench.Address);

        await GoAsync(tab, "Controllers");
        await tab.Button("Run phase 1 later").ClickAsync();
        await Expect(tab["#refusal"]).ToContainTextAsync("Stopped by the rule of yellow trap.");
        await tab.Button("All rings: phase 1 later").ClickAsync();
        await Expect(tab.Button("Run phase 2 later")).ToBeVisibleAsync();
        await WriteAsync(tab, "Export UTDF", "utdf.csv");

        Assert.True(Leads(input));
        Assert.False(Leads(Written("utdf.csv")));
        Run.Of("check", input, "--plan", Written("utdf.csv")).Succeeded();
        await AssertFiguresOfAsync(tab, input, Written("utdf.csv"));
        Assert.Contains("422", Assert.Single(tab.Trouble));

        static bool Leads(string path)
        {
            var timing = UtdfFile.Read(path).Scenario.Existing.Controllers[0];
            var gap = timing.GreensOf("2")[0].Start - timing.GreensOf("1")[0].End;
            return (gap + 2 * timing.Cycle) % timing.Cycle < 10;
        }
    }

    [FactWith(Needs.Chromium)]
    public async Task Two_junctions_are_built_from_nothing_by_keyboard_alone_and_then_optimised()
    {
        var path = Folder.PathOf("town.yaml");
        using var bench = new Opened(path, "-o", Out);
        await using var tab = await Tab.OpenAsync(bench.Address);

        await PressAsync(tab, tab.Page.GetByLabel("Turning bays"), "Space");
        foreach (var id in (string[])["J1", "J2"])
        {
            await PressAsync(tab, tab.Button("Place it"), "Enter");
            await Expect(tab["h2"]).ToHaveTextAsync($"Junction {id}");
            await PasteAsync(
                tab, "Left, from the west", "60\t600\t40\r\n50\t400\t50\r\n30\t120\t30\r\n20\t100\t40\r\n");
            await PressAsync(tab, tab.Page.GetByLabel("Lanes, from the west"), "Control+A", "2", "Tab");
            await Expect(tab.Page.GetByLabel("Through, from the south")).ToHaveValueAsync("100");
            await PressAsync(tab, tab.Button("Confirm the conflicts"), "Enter");
            await Expect(tab["h3"].Last).ToContainTextAsync("confirmed");
        }

        await PressAsync(tab, tab.Button("Join"), "Enter");
        await PressAsync(tab, tab.Button("Remove the street to J1"), "Control+S");
        await Expect(tab["#messages"]).ToContainTextAsync("town.yaml");
        await AssertFiguresOfAsync(tab, path, Written("plan.json"));

        var json = Run.Of("optimize", path, "-o", Folder.PathOf("optimised"), "--json").Succeeded().Json;
        var west = NativeFile.Read(path).Value.Network.Junctions[0].Approaches[0].LaneGroups[0];
        Assert.Equal((2, 600, "J2-west"), (west.Lanes, west.Movements[0].Flow, west.Movements[0].Exit));
        Assert.Equal(1, json.GetProperty("corridors").GetProperty("after").GetArrayLength());
        Assert.Equal("", string.Join('\n', await tab.BarriersAsync()));
        Assert.Empty(tab.Trouble);
    }

    [FactWith(Needs.Chromium)]
    public async Task A_stage_change_is_dragged_and_an_unsafe_length_is_stopped_with_its_rule()
    {
        using var bench = new Opened(TestEnvironment.Example("junction.yaml"), "-o", Out);
        await using var tab = await Tab.OpenAsync(bench.Address);
        var (first, second) = (tab.Page.GetByLabel("Length of stage 1"), tab.Page.GetByLabel("Length of stage 2"));

        await GoAsync(tab, "Controllers");
        await DragAsync(tab, tab[".grip"].First, seconds: -6);
        await Expect(second).ToHaveValueAsync("48");
        await first.FillAsync("7");
        await first.PressAsync("Enter");

        await Expect(tab["#refusal"]).ToHaveTextAsync(
            "Stopped by the rule of min green. The limit is 9 s. Beyond that: "
            + "Controller 'market': The green of group 'WL' at 0 s lasts 3 s, and needs 4 s.");
        await Expect(first).ToHaveValueAsync("14");
        await tab.Page.ReloadAsync();
        await Expect(first).ToHaveValueAsync("14");
        await tab.Page.Keyboard.PressAsync("Control+Z");
        await Expect(first).ToHaveValueAsync("20");
        await DragAsync(tab, tab[".grip"].First, seconds: -19);
        await Expect(first).ToHaveValueAsync("9");
    }

    [FactWith(Needs.Chromium)]
    public async Task What_is_typed_after_a_tab_replaces_a_value_that_has_just_changed()
    {
        using var bench = new Opened(Network, "-o", Out);
        await bench.DoAsync("offset", new { Controller = "X", Seconds = 10 });
        await using var tab = await Tab.OpenAsync(bench.Address);

        await GoAsync(tab, "Controllers");
        await PressAsync(tab, tab.Page.GetByLabel("Cycle of X"), "5", "0", "Tab");
        await Expect(tab.Page.GetByLabel("Offset of X")).ToHaveValueAsync("5");
        await PressAsync(tab, tab.Page.GetByLabel("Offset of X"), "2", "Tab");

        await Expect(tab["main"]).ToContainTextAsync("Cycle 50 s. Offset 2 s");
    }

    [FactWith(Needs.Chromium)]
    public async Task The_page_asks_before_it_replaces_a_file()
    {
        using var bench = new Opened(Network, "-o", Folder.Root);
        await using var tab = await Tab.OpenAsync(bench.Address);
        var plan = Folder.Write("plan.json", "somebody's");

        await tab.Button("Save").ClickAsync();
        await tab.Button("Cancel").ClickAsync();
        await tab.Button("Save").ClickAsync();
        await Expect(tab["dialog"]).ToBeVisibleAsync();
        Assert.Equal("somebody's", File.ReadAllText(plan));
        await tab.Button("Replace").ClickAsync();

        await Expect(tab["#messages"]).ToContainTextAsync("plan.json");
        Run.Of("check", Network, "--plan", plan).Succeeded();
    }

    [FactWith(Needs.Chromium)]
    public async Task After_a_restart_the_page_offers_the_saved_plan()
    {
        using (var first = new Opened(Network, "-o", Out))
        {
            await first.DoAsync("offset", new { Controller = "X", Seconds = 7 });
            await first.SaveAsync();
        }

        using var again = new Opened(Network, "-o", Out);
        await using var tab = await Tab.OpenAsync(again.Address);
        await GoAsync(tab, "Controllers");
        Assert.Empty(await tab.BarriersAsync());
        await tab.Button("Take it up").ClickAsync();

        await Expect(tab.Page.GetByLabel("Offset of X")).ToHaveValueAsync("7");
        await Expect(tab["#notices"]).ToBeEmptyAsync();
    }

    [FactWith(Needs.Chromium)]
    public async Task Every_view_is_open_to_all_and_keeps_markup_in_a_name_as_text()
    {
        const string Name = "<img src=x>\"'</svg>";
        var text =
            File.ReadAllText(TestEnvironment.Example("arterial.yaml")).Replace("Station Road", Name.Replace("'", ""));
        using var bench = new Opened(Folder.Write("street.yaml", text), "-o", Out);
        await bench.DoAsync("keep", new { Name });
        await using var tab = await Tab.OpenAsync(bench.Address);

        foreach (var view in (string[])["Map", "Corridors", "Controllers", "Measures", "Optimise", "Files", "Compare"])
        {
            await GoAsync(tab, view);
            await Expect(tab["img"]).ToHaveCountAsync(0);
            Assert.Equal("", string.Join('\n', await tab.BarriersAsync()));
        }

        await Expect(tab["h1"]).ToHaveTextAsync("<img src=x>\"</svg>");
        await Expect(tab[".gallery figcaption"]).ToHaveTextAsync(["Today", Name, "Plan in hand"]);
        Assert.Empty(tab.Trouble);
    }

    private static async Task GoAsync(Tab tab, string view)
    {
        await tab["header nav"].GetByText(view).ClickAsync();
        await Expect(tab[$"#{view.ToLowerInvariant()}-view"]).ToBeVisibleAsync();
    }

    private static async Task WriteAsync(Tab tab, string button, string file)
    {
        await GoAsync(tab, "Files");
        await tab.Button(button).ClickAsync();
        await Expect(tab["#messages"]).ToContainTextAsync(file);
    }

    private static async Task DragAsync(Tab tab, ILocator grip, double seconds)
    {
        var box = (await grip.BoundingBoxAsync())!;
        var pixels = await tab["[data-second]"].Filter(new() { Has = tab[".grip"] }).First
            .EvaluateAsync<float>("picture => picture.dataset.second * picture.getScreenCTM().a");
        var (x, y) = (box.X + box.Width / 2, box.Y + box.Height / 2);
        await tab.Page.Mouse.MoveAsync(x, y);
        await tab.Page.Mouse.DownAsync();
        await tab.Page.Mouse.MoveAsync(x + (float)seconds * pixels, y, new() { Steps = 4 });
        await tab.Page.Mouse.UpAsync();
    }

    /// <summary>Tabs round the page until a control has the focus, and presses keys there.</summary>
    private static async Task PressAsync(Tab tab, ILocator control, params string[] keys)
    {
        for (var tabs = 0; !await control.EvaluateAsync<bool>("control => control === document.activeElement"); tabs++)
        {
            Assert.True(tabs < 200, $"The keyboard does not reach {control}.");
            await tab.Page.Keyboard.PressAsync("Tab");
        }

        foreach (var key in keys)
        {
            await tab.Page.Keyboard.PressAsync(key);
        }
    }

    private static async Task PasteAsync(Tab tab, string field, string text)
    {
        await tab.Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await tab.Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await PressAsync(tab, tab.Page.GetByLabel(field), "Control+V");
    }

    private static async Task<double> ValueAsync(ILocator field) => Number(await field.InputValueAsync());

    private static double Number(string text) => double.Parse(text, NumberStyles.Any, CultureInfo.InvariantCulture);

    private static async Task<double[]> FiguresAsync(Tab tab)
    {
        await Tab.SimulatedAsync(tab.Page);
        return [.. (await tab[".figures b"].AllTextContentsAsync()).Select(Number)];
    }

    private static async Task AssertFiguresOfAsync(Tab tab, string input, string plan)
    {
        var evaluated = Run.Of("evaluate", input, "--plan", plan, "--json").Succeeded().Json;
        var (headline, shown) = (evaluated.GetProperty("headline"), await FiguresAsync(tab));

        Assert.Equal(headline.GetProperty("meanDelay").GetDouble(), shown[0], 0.05);
        Assert.Equal(headline.GetProperty("totalDelay").GetDouble(), shown[1], 0.05);
        Assert.Equal(headline.GetProperty("meanStops").GetDouble(), shown[2], 0.005);
        Assert.Equal(headline.GetProperty("volumeToCapacity").GetDouble(), shown[3], 0.005);
        Assert.Equal(headline.GetProperty("queue95").GetDouble(), shown[4], 0.5);
    }
}
