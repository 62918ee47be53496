using System.Text.Json;
using System.Text.Json.Nodes;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Workbench;

public class NamedPlanTests : CommandTests
{
    private static readonly object Am = new { Name = "am" };

    private string Town => Folder.PathOf("town.yaml");

    [TheoryWith(Needs.Time)]
    [InlineData("lanes", true)]
    [InlineData("lanes", false)]
    [InlineData("speed", true)]
    [InlineData("crossing", true)]
    [InlineData("arrow", false)]
    [InlineData("intergreen", true)]
    [InlineData("another junction", true)]
    [InlineData("replaced junction", false)]
    public async Task No_edit_of_the_network_changes_a_kept_plan(string edit, bool isSavedFirst)
    {
        string kept;
        using (var bench = new Opened(Town, "-o", Out))
        {
            await bench.PlaceAsync();
            await bench.ConfirmAsync();
            await bench.DoAsync("offset", new { Controller = "J1", Seconds = 7 });
            await bench.SaveAsync();
            kept = File.ReadAllText(Written("plan.json"));
            await bench.DoAsync("keep", Am);
            await (isSavedFirst ? bench.SaveAsync() : bench.ViewAsync());

            var (answer, junction) = await EditAsync(bench, edit);
            Assert.Contains("The plan 'am' ", string.Join(' ', answer.GetProperty("news").EnumerateArray()));
            await bench.ConfirmAsync(junction);
            await bench.SaveAsync();
        }

        using var again = new Opened(Town, "-o", Out);

        Assert.Equal(["am"], await again.KeptAsync());
        Assert.Single((await again.ShownAsync("compare")).GetProperty("remarks").EnumerateArray());
        Assert.Equal(isSavedFirst, File.Exists(Written("plans/am.json")));
        Assert.Equal(kept, isSavedFirst ? File.ReadAllText(Written("plans/am.json")) : PlanInDraft());
        await again.DoAsync("use", Am);
        await again.SaveAsync();
        Run.Of("check", Town, "--plan", Written("plan.json")).Succeeded();

        string? PlanInDraft() =>
            (string?)JsonNode.Parse(File.ReadAllText(Written("draft.json")))!["namedPlans"]![0]!["plan"];
    }

    [FactWith(Needs.Time)]
    public async Task A_plan_fits_again_once_the_network_is_as_it_was()
    {
        using var bench = new Opened(Town, "-o", Out);
        await bench.PlaceAsync();
        await bench.DoAsync("offset", new { Controller = "J1", Seconds = 7 });
        await bench.DoAsync("keep", Am);

        var widened = await bench.DesignAsync(new { Side = "west", Lanes = 5 });
        await bench.DesignAsync(new { Side = "west", Lanes = 1 });
        await bench.DoAsync("use", Am);

        Assert.Contains("The plan in hand is no longer safe at J1", widened.GetProperty("news")[0].GetString());
        Assert.Equal(7, await bench.OffsetAsync());
    }

    [Fact]
    public async Task Undoing_takes_back_edits_and_leaves_named_plans()
    {
        using var bench = new Opened(Network, "-o", Out);
        await bench.DoAsync("offset", new { Controller = "X", Seconds = 7 });
        await bench.DoAsync("keep", Am);

        await bench.DoAsync("undo");
        await bench.DoAsync("undo");

        Assert.Equal(0, await bench.OffsetAsync());
        await bench.DoAsync("use", Am);
        Assert.Equal(7, await bench.OffsetAsync());
    }

    [Fact]
    public async Task Undoing_brings_back_a_removed_plan_beside_a_later_one_of_its_name()
    {
        using var bench = new Opened(Network, "-o", Out);
        await bench.DoAsync("keep", Am);
        await bench.DoAsync("offset", new { Controller = "X", Seconds = 7 });
        await bench.DoAsync("drop", Am);
        await bench.DoAsync("keep", Am);

        await bench.DoAsync("undo");

        Assert.Equal(["am (2)", "am"], await bench.KeptAsync());
        await bench.DoAsync("use", new { Name = "am (2)" });
        Assert.Equal(0, await bench.OffsetAsync());
    }

    /// <summary>Returns the answer, and the junction that is then to be confirmed.</summary>
    private static async Task<(JsonElement Answer, string Junction)> EditAsync(Opened bench, string edit)
    {
        switch (edit)
        {
            case "intergreen":
                return (await bench.DoAsync("intergreen", new { Id = "J1", From = "W", To = "N", Seconds = 9 }), "J1");
            case "another junction":
                return (await bench.PlaceAsync(east: 300), "J2");
            case "replaced junction":
                await bench.PlaceAsync(east: 300);
                return (await bench.DoAsync("remove", new { Name = "J1" }), "J2");
        }

        object arm = edit switch
        {
            "lanes" => new { Side = "west", Lanes = 5 },
            "speed" => new { Side = "west", Speed = 80 },
            "crossing" => new { Side = "west", Crossing = 100 },
            _ => new { Side = "west", Bay = 40, BaySignal = "arrow" },
        };
        return (await bench.DesignAsync(arm), "J1");
    }
}
