using System.Net;
using System.Text.Json;
using Stagecraft.Formats.Native;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Workbench;

public class WorkspaceTests : CommandTests
{
    private static readonly object Work = new { Kind = "work" };

    private static readonly object Crossroads = new
    {
        Template = new { Stem = (string?)null, Bays = true, Crossings = true },
        Position = new { X = 0, Y = 0 },
    };

    [Fact]
    public async Task A_drag_is_undone_as_one_step_and_can_be_done_again()
    {
        using var bench = new Opened(Network);
        foreach (var (seconds, drag) in new[] { (5, "first"), (9, "first"), (20, "second"), (30, "second") })
        {
            await bench.DoAsync("offset", new { Controller = "X", seconds, drag });
        }

        List<double> offsets = [];
        foreach (var action in (string[])["undo", "undo", "undo", "redo", "redo", "redo"])
        {
            offsets.Add(OffsetIn(await bench.DoAsync($"{action}?view=controllers")));
        }

        Assert.Equal([9, 0, 0, 9, 30, 30], offsets);
    }

    [Fact]
    public async Task Saving_leaves_an_imported_file_as_it_was()
    {
        var input = Folder.Write("network.yaml", File.ReadAllText(TestEnvironment.Example("arterial.yaml")));
        using var beside = new Opened(input, "-o", Folder.Root);
        using var apart = new Opened(input, "-o", Out);

        var (status, refusal) = await beside.PostAsync("save", new { Kind = "work", Overwrite = true });
        await apart.DoAsync("save", Work);

        Assert.Equal(HttpStatusCode.UnprocessableEntity, status);
        Assert.Contains("would overwrite the input", refusal.GetProperty("message").GetString());
        Assert.Equal(["network.yaml", "plan.json"], NamesIn(Out));
        Assert.Equal(File.ReadAllText(TestEnvironment.Example("arterial.yaml")), File.ReadAllText(input));
    }

    [Fact]
    public async Task A_file_that_changed_on_disk_is_replaced_only_once_that_is_agreed()
    {
        using var bench = new Opened(Network, "-o", Out);
        await bench.DoAsync("save", Work);
        await bench.DoAsync("save", Work);
        var network = File.ReadAllText(Written("network.yaml"));
        File.WriteAllText(Written("plan.json"), "somebody's");
        await bench.DoAsync("offset", new { Controller = "X", Seconds = 7 });

        Assert.Equal(HttpStatusCode.Conflict, (await bench.PostAsync("save", Work)).Status);
        Assert.Equal(("somebody's", network), (File.ReadAllText(Written("plan.json")), File.ReadAllText(
            Written("network.yaml"))));

        await bench.DoAsync("save", new { Kind = "work", Overwrite = true });
        Assert.Equal(7, PlanIn(Written("plan.json")).Controllers[0].Offset);
    }

    [Fact]
    public async Task Named_plans_come_back_whatever_their_names()
    {
        using (var first = new Opened(Network, "-o", Out))
        {
            await first.DoAsync("offset", new { Controller = "X", Seconds = 7 });
            await first.DoAsync("keep", new { Name = "../<a> 朝" });
            await first.DoAsync("save", Work);
        }

        File.WriteAllText(Written("plans/broken.json"), "{");
        using var again = new Opened(Network, "-o", Out);

        Assert.Equal(7, OffsetIn(await again.DoAsync("use?view=controllers", new { Name = "../<a> 朝" })));
        Assert.Contains("A saved plan is left out.", (await again.ViewAsync("view=measures")).ToString());
    }

    [Fact]
    public async Task Work_that_was_not_saved_is_put_aside_at_the_end()
    {
        using var bench = new Opened(Network, "-o", Out);
        await bench.DoAsync("offset", new { Controller = "Y", Seconds = 12 });

        var run = bench.Close();

        Assert.Equal(130, run.ExitCode);
        Assert.Contains($"Work that was not saved is in {Written("unsaved-1")}.", run.Errors);
        Assert.Equal(12, PlanIn(Written("unsaved-1/plan.json")).Controllers[1].Offset);
    }

    [Fact]
    public async Task A_new_junction_s_timing_follows_its_flows_until_it_is_adjusted()
    {
        using var bench = new Opened(Folder.PathOf("new.yaml"), "-o", Out);
        await bench.DoAsync("place", Crossroads);

        var (westward, northward) = (await SaturationAsync(900, 100), await SaturationAsync(100, 900));
        await bench.DoAsync("offset", new { Controller = "J1", Seconds = 3 });

        Assert.All([westward, northward], saturation => Assert.InRange(saturation, 0.5, 1));
        Assert.True(await SaturationAsync(900, 100) > 1);

        async Task<double> SaturationAsync(double west, double north)
        {
            object[] arms = [new { Side = "west", Through = west }, new { Side = "north", Through = north }];
            var design = new { Id = "J1", Name = "Cross", Position = new { X = 0, Y = 0 }, arms };
            var figure = (await bench.DoAsync("design", design)).GetProperty("figures")[3];
            return Report.Exported.Number(figure.GetProperty("value").GetString()!);
        }
    }

    [Fact]
    public async Task A_built_network_is_saved_once_confirmed_and_can_be_built_on_until_it_is_edited_by_hand()
    {
        var path = Folder.PathOf("new.yaml");
        using (var first = new Opened(path, "-o", Out))
        {
            await first.DoAsync("place", Crossroads);
            await first.DoAsync("save", Work);
            Assert.False(File.Exists(path));
            await first.DoAsync("confirm", new { Name = "J1" });
            await first.DoAsync("save", Work);
        }

        using (var second = new Opened(path, "-o", Out, "--plan", Written("plan.json")))
        {
            await second.DoAsync("network", new { Name = "Renamed", LeftHand = false });
            await second.DoAsync("save", Work);
        }

        File.AppendAllText(path, "# A remark\n");
        using var third = new Opened(path, "-o", Folder.PathOf("other"));
        await third.DoAsync("save", Work);

        Assert.Equal("Renamed", NativeFile.Read(path).Value.Network.Name);
        Assert.EndsWith("# A remark\n", File.ReadAllText(path));
    }

    [Fact]
    public async Task A_change_of_side_says_where_a_bay_went_and_which_typed_intergreen_is_gone()
    {
        using var bench = new Opened(Folder.PathOf("new.yaml"), "-o", Out);
        await bench.PlaceAsync(stem: "south");
        await bench.DesignAsync(new { Side = "east", Bay = 55, BaySignal = "arrow" });
        await bench.DoAsync("intergreen", new { Id = "J1", From = "EL", To = "W", Seconds = 9 });

        var messages = (await bench.DoAsync("network", new { Name = "Tee", LeftHand = true })).GetProperty("news");

        Assert.Equal([55, 0, 0], await bench.ArmsAsync("bay"));
        Assert.EndsWith("its bay has moved to the arm opposite.", messages[0].GetString());
        Assert.Equal("At J1, your intergreen of 9 s from EL to W is gone with that conflict.", messages[1].GetString());
    }

    [Fact]
    public async Task A_caller_that_has_not_seen_the_last_change_cannot_confirm_it()
    {
        using var bench = new Opened(Folder.PathOf("new.yaml"), "-o", Out);
        var seen = (await bench.PlaceAsync()).GetProperty("revision");
        var latest = (await bench.DesignAsync(new { Side = "west", Lanes = 3 })).GetProperty("revision");

        var (status, _) = await bench.PostAsync($"confirm?revision={seen}", new { Name = "J1" });

        Assert.Equal(HttpStatusCode.PreconditionFailed, status);
        Assert.False((await bench.ShownAsync("build")).GetProperty("junction").GetProperty("isConfirmed").GetBoolean());
        await bench.DoAsync($"confirm?revision={latest}", new { Name = "J1" });
    }

    [Fact]
    public async Task A_stopped_search_keeps_its_best_plan_and_leaves_locked_controllers_alone()
    {
        var street = TestEnvironment.Example("arterial.yaml");
        using var bench = new Opened(street, "-o", Out);
        await bench.DoAsync("offset", new { Controller = "mill", Seconds = 11 });
        var start = DelayIn(await bench.DoAsync("search", new
        {
            Locked = new[] { "mill" },
            Vary = new[] { "all" },
            Forbidden = Array.Empty<string>(),
            Shortest = 90,
            Longest = 90,
            Effort = 10_000,
        }));

        await UntilAsync(bench, progress => progress.GetProperty("done").GetDouble() > 0);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await bench.PostAsync("undo", new { })).Status);
        await bench.DoAsync("stop");
        await UntilAsync(bench, progress => progress.ValueKind == JsonValueKind.Null);

        var end = await bench.ViewAsync("view=controllers");
        Assert.Contains("cut short", end.GetProperty("news").ToString());
        Assert.Equal(11, OffsetIn(end));
        Assert.True(DelayIn(end) < 0.9 * start);
    }

    [Fact]
    public async Task More_traffic_changes_the_figures_and_not_the_network()
    {
        using var bench = new Opened(Network);

        var figures = (await bench.ViewAsync("traffic=120")).GetProperty("figures");

        // 720 PCU an hour have 45 s of 100 at 1,800 an hour.
        Assert.Equal("0.89", figures[3].GetProperty("value").GetString());
        Assert.Equal("0.74", (await bench.ViewAsync()).GetProperty("figures")[3].GetProperty("value").GetString());
    }

    [Fact]
    public async Task An_input_without_a_timing_starts_with_a_safe_one()
    {
        using var bench =
            new Opened(Folder.Save(Samples.Crossings("X", "Y") with { Existing = Timing.None }), "-o", Out);

        await bench.DoAsync("save", Work);

        Run.Of("check", Network, "--plan", Written("plan.json")).Succeeded();
        Assert.Equal(2, PlanIn(Written("plan.json")).Controllers.Count);
    }

    [FactWith(Needs.Sumo)]
    public async Task A_native_network_is_exported_as_a_scenario_that_SUMO_runs()
    {
        using var bench = new Opened(TestEnvironment.Example("junction.yaml"), "-o", Out);

        await bench.DoAsync("save", new { Kind = "sumo", Folder = "first try" });

        ExternalProgram.Run("sumo", "-c", Written("first try/scenario.sumocfg"), "-e", "60", "-X", "never").Succeeded();
    }

    private static double OffsetIn(JsonElement answer) =>
        answer.GetProperty("view").GetProperty("clock").GetProperty("offset").GetDouble();

    private static double DelayIn(JsonElement answer) =>
        Report.Exported.Number(answer.GetProperty("figures")[0].GetProperty("value").GetString()!);

    private static async Task UntilAsync(Opened bench, Func<JsonElement, bool> holds)
    {
        while (!holds((await bench.ViewAsync("view=files")).GetProperty("headway")))
        {
            await Task.Delay(50);
        }
    }

    private Timing PlanIn(string path) => PlanFile.Read(path, NativeFile.Read(Network).Value.Network).Value;
}
