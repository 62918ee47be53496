using Microsoft.Playwright;
using Stagecraft.TestSupport;
using static Microsoft.Playwright.Assertions;

namespace Stagecraft.Cli.Tests.Workbench;

/// <summary>What a person types or pastes arrives as they meant it, or is refused with the reason.</summary>
public class TypingTests : CommandTests
{
    private const string Through = "Through, from the west", Speed = "Speed (km/h), from the west";

    /// <summary>Each differs from the one before it in the same field.</summary>
    private static readonly (string Field, string Text, string Value)[] Readable =
    [
        (Through, "650,5", "650.5"), (Through, " 1 200 ", "1200"), (Through, "1.200,5", "1200.5"),
        (Through, "1,300.25", "1300.25"), (Through, "1\u202F400,5", "1400.5"), (Through, "1’500", "1500"),
        (Through, "0,125", "0.125"), (Through, "６５０", "650"), (Through, "٦٥٠٫٥", "650.5"),
        (Through, "700 veh/h", "700"), (Through, "710vph", "710"), (Through, "1.0800", "1.08"),
        (Speed, "33,333", "33.333"), (Speed, "30 mph", "48.28032"), (Speed, "12,5 m/s", "45"),
        ("Bay (m), from the west", "100 ft", "30.48"), ("Lanes, from the west", "2 lanes", "2"),
        ("People crossing, from the west", "80,5", "80.5"), ("East (m)", "−12,5 m", "-12.5"),
        ("Metres north", "1,5 km", "1500"), ("Intergreen from W to N", "9,5 s", "9.5"),
    ];

    private static readonly (string Field, string Text, string Reason)[] Unreadable =
    [
        (Through, "lots", "is not a number"), (Through, "1,200", "may mean 1200 or 1.2"),
        (Through, "1.080", "may mean 1080 or 1.08"), (Through, "65 0", "is not a number"),
        (Through, "1,2,3", "is not a number"), (Through, "600-700", "is not a number"),
        (Through, "6o0", "is not a number"), (Through, "-5", "is below 0"), (Through, "1e999", "is not a number"),
        (Through, "50 km/h", "has a unit that does not fit"), ("Lanes, from the west", "2,5", "is not a whole number"),
        ("People crossing, from the west", "many", "is not a number"), ("East (m)", "far", "is not a number"),
        ("Intergreen from W to N", "?", "is not a number"),
    ];

    [TheoryWith(Needs.Chromium)]
    [InlineData("en-US")]
    [InlineData("de-DE")]
    public async Task Build_reads_a_number_however_it_is_written_and_keeps_the_old_one_otherwise(string locale)
    {
        using var bench = await OpenCrossroadsAsync();
        await using var tab = await Tab.OpenAsync(bench.Address, locale);
        await tab["header nav"].GetByText("Build").ClickAsync();

        foreach (var (field, text, value) in Readable)
        {
            await Expect(await TypeAsync(tab.Page, field, text)).ToHaveValueAsync(value);
        }

        var before = (await bench.ShownAsync("build")).GetRawText();
        foreach (var (field, text, reason) in Unreadable)
        {
            var old = await tab.Page.GetByLabel(field).InputValueAsync();
            await Expect(await TypeAsync(tab.Page, field, text)).ToHaveValueAsync(old);
            await Expect(tab["#refusal"]).ToContainTextAsync($"{field}: '{text}' {reason}");
        }

        Assert.Equal(before, (await bench.ShownAsync("build")).GetRawText());
        Assert.Equal([1.08, 0, 0, 0], await bench.ArmsAsync("through"));
        Assert.Empty(tab.Trouble);
    }

    [FactWith(Needs.Chromium)]
    public async Task Times_are_read_alike_and_a_refusal_outlasts_the_click_that_caused_it()
    {
        using var bench = new Opened(Network, "-o", Out);
        await using var tab = await Tab.OpenAsync(bench.Address);

        await tab["header nav"].GetByText("Controllers").ClickAsync();
        var offset = await TypeAsync(tab.Page, "Offset of X", "12,5 s");
        await Expect(offset).ToHaveValueAsync("12.5");
        await offset.PressAsync("ArrowUp");
        await Expect(tab["main"]).ToContainTextAsync("Offset 13.5 s");
        await tab["header nav"].GetByText("Optimise").ClickAsync();
        await Expect(await TypeAsync(tab.Page, "Longest cycle", "90 s")).ToHaveValueAsync("90");
        await tab.Page.GetByLabel("Longest cycle").FillAsync("long");
        await tab.Button("Save").ClickAsync();

        await Expect(tab["#messages"]).ToContainTextAsync("plan.json");
        await Expect(tab["#refusal"]).ToContainTextAsync("It stays 90.");
    }

    [FactWith(Needs.Chromium)]
    public async Task A_pasted_block_is_read_as_typing_is_and_one_bad_cell_stops_it_all()
    {
        using var bench = await OpenCrossroadsAsync();
        await using var tab = await Tab.OpenAsync(bench.Address);
        await tab["header nav"].GetByText("Build").ClickAsync();
        await tab.Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);

        await PasteAsync("Left\tThrough\tRight\t\t\r\n60\t650,5\t40\t\t\r\n\r\n50\t1 200\t5 veh/h\t\t\r\n\t\t\t\t\r\n");
        await Expect(tab.Page.GetByLabel("Through, from the east")).ToHaveValueAsync("1200");
        await PasteAsync("61;651,5");
        await Expect(tab.Page.GetByLabel(Through)).ToHaveValueAsync("651.5");
        await PasteAsync("1\t2\n3\t1.200");
        await Expect(tab["#refusal"]).ToContainTextAsync("Through, from the east: '1.200' may mean 1200 or 1.2");
        await PasteAsync(" ");
        await Expect(tab["#refusal"]).ToContainTextAsync("The clipboard holds no numbers.");

        Assert.Equal([61, 50, 0, 0], await bench.ArmsAsync("left"));
        Assert.Equal([1, 1, 1, 1], await bench.ArmsAsync("lanes"));

        async Task PasteAsync(string text)
        {
            await tab.Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
            await tab.Page.GetByLabel("Left, from the west").PressAsync("Control+V");
        }
    }

    [FactWith(Needs.Chromium)]
    public async Task A_second_tab_adds_its_edit_to_the_first_one_s_and_overwrites_none_unseen()
    {
        using var bench = await OpenCrossroadsAsync();
        await using var tab = await Tab.OpenAsync(bench.Address);
        var (first, second) = (tab.Page, await tab.Page.Context.NewPageAsync());
        await second.GotoAsync(bench.Address);
        foreach (var page in (IPage[])[first, second])
        {
            await page.Locator("header nav").GetByText("Build").ClickAsync();
            await Expect(page.GetByLabel(Through)).ToHaveValueAsync("0");
            await Tab.SimulatedAsync(page);
        }

        await Expect(await TypeAsync(first, Through, "600,0")).ToHaveValueAsync("600");
        await Tab.SimulatedAsync(first);
        await Expect(await TypeAsync(second, "Through, from the east", "400,0")).ToHaveValueAsync("400");
        Assert.Equal([600, 400, 0, 0], await bench.ArmsAsync("through"));
        var unseen = await TypeAsync(first, "Through, from the east", "5");

        await Expect(tab["#refusal"]).ToContainTextAsync("changed in another tab");
        await Expect(unseen).ToHaveValueAsync("400");
        Assert.Equal([600, 400, 0, 0], await bench.ArmsAsync("through"));
    }

    [FactWith(Needs.Chromium)]
    public async Task A_click_that_ends_an_edit_confirms_nothing_unseen_and_leaving_while_typing_asks_first()
    {
        using var bench = await OpenCrossroadsAsync();
        await using var tab = await Tab.OpenAsync(bench.Address);
        await tab["header nav"].GetByText("Build").ClickAsync();
        await tab.Page.GetByLabel(Through).FillAsync("600,0");
        await Tab.SimulatedAsync(tab.Page);
        await bench.DesignAsync(new { Side = "north", Lanes = 3 });

        await tab.Button("Confirm the conflicts").ClickAsync();
        await Expect(tab.Page.GetByLabel(Through)).ToHaveValueAsync("600");
        await Expect(tab["#refusal"]).ToContainTextAsync("changed in another tab");
        Assert.False((await bench.ShownAsync("build")).GetProperty("junction").GetProperty("isConfirmed").GetBoolean());

        List<string> dialogs = [];
        tab.Page.Dialog += (_, dialog) =>
        {
            dialogs.Add(dialog.Type);
            dialog.AcceptAsync();
        };
        await tab.Page.GetByLabel(Through).FillAsync("77");
        await tab.Page.ReloadAsync();
        Assert.Equal(["beforeunload"], dialogs);
    }

    private static async Task<ILocator> TypeAsync(IPage page, string label, string text)
    {
        var field = page.GetByLabel(label);
        await field.SelectTextAsync();
        await field.PressSequentiallyAsync(text);
        await field.PressAsync("Enter");
        return field;
    }

    private async Task<Opened> OpenCrossroadsAsync()
    {
        var bench = new Opened(Folder.PathOf("town.yaml"), "-o", Out);
        await bench.PlaceAsync();
        return bench;
    }
}
