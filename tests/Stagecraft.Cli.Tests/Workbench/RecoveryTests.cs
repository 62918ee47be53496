using System.Net;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Workbench;

/// <summary>Work that was not saved, or could be saved only as a draft, is there again at the next start.</summary>
public class RecoveryTests : CommandTests
{
    private string Town => Folder.PathOf("town.yaml");

    [TheoryOnLinux]
    [InlineData("HUP", 130)]
    [InlineData("TERM", 130)]
    [InlineData("KILL", 137)]
    public async Task Work_outlasts_any_end_of_the_process(string signal, int exitCode)
    {
        using (var first = new OpenedProcess(Town, "-o", Out))
        {
            await first.PlaceAsync();
            await first.DesignAsync(new { Side = "west", Through = 650.5 });
            await first.DoAsync("offset", new { Controller = "J1", Seconds = 7 });
            await first.DoAsync("keep", new { Name = "am" });
            Assert.Equal(exitCode, first.EndWith(signal));
        }

        Assert.Equal(["autosave-1.json"], NamesIn(Out).Where(name => !name.StartsWith('.')));
        using var again = new Opened(Town, "-o", Out);

        Assert.Equal([650.5, 0, 0, 0], await again.ArmsAsync("through"));
        Assert.Equal(7, await again.OffsetAsync());
        Assert.Equal(["am"], await again.KeptAsync());
        await AssertUnconfirmedAsync(again);
        await again.ConfirmAsync();
        await again.SaveAsync();
        Assert.Equal(["plan.json", "plans"], NamesIn(Out));
    }

    [Fact]
    public async Task Restored_work_can_be_undone_and_is_then_not_restored_again()
    {
        await LeaveOffsetUnsavedAsync();
        using (var second = new Opened(Network, "-o", Out))
        {
            Assert.Equal(7, await second.OffsetAsync());
            Assert.True((await second.DoAsync("undo")).GetProperty("isSaved").GetBoolean());
        }

        using var third = new Opened(Network, "-o", Out);
        Assert.Equal(0, await third.OffsetAsync());
    }

    [Fact]
    public async Task Work_on_an_input_that_has_changed_since_is_only_offered()
    {
        await LeaveOffsetUnsavedAsync();
        File.AppendAllText(Network, "\n");
        using var again = new Opened(Network, "-o", Out);

        Assert.Equal(0, await again.OffsetAsync());
        await again.DoAsync("offset", new { Controller = "X", Seconds = 9 });
        await again.DoAsync("take-up", new { File = Assert.Single(await again.OffersAsync()) });

        Assert.Equal(7, await again.OffsetAsync());
    }

    [Fact]
    public async Task Two_workbenches_on_one_folder_each_keep_their_own_work()
    {
        using (var one = new Opened(Network, "-o", Out))
        {
            await one.DoAsync("offset", new { Controller = "X", Seconds = 7 });
            using var other = new Opened(Network, "-o", Out);
            Assert.Equal(0, await other.OffsetAsync());
            await other.DoAsync("offset", new { Controller = "X", Seconds = 9 });
        }

        using var again = new Opened(Network, "-o", Out);
        var resumed = await again.OffsetAsync();
        await again.DoAsync("take-up", new { File = Assert.Single(await again.OffersAsync()) });

        Assert.Equal([7, 9], new[] { resumed, await again.OffsetAsync() }.Order());
    }

    [Fact]
    public async Task The_result_of_a_search_is_autosaved_with_no_page_open()
    {
        using var bench = new Opened(TestEnvironment.Example("junction.yaml"), "-o", Out);
        string[] none = [];

        await bench.DoAsync("search", new
        {
            Locked = none,
            Vary = new[] { "all" },
            Forbidden = none,
            Shortest = 80,
            Longest = 80,
            Effort = 0.1,
        });

        Assert.True(SpinWait.SpinUntil(() => File.Exists(Written("autosave-1.json")), TimeSpan.FromMinutes(3)));
    }

    [Fact]
    public async Task A_folder_that_cannot_be_written_stops_no_edit_and_is_reported()
    {
        using var bench = new Opened(Network, "-o", Folder.Write("a file", ""));

        var answer = await bench.DoAsync("offset", new { Controller = "X", Seconds = 7 });

        Assert.StartsWith("Autosave has failed", answer.GetProperty("autosaveFailure").GetString());
        Assert.Equal(7, await bench.OffsetAsync());
    }

    [Fact]
    public async Task An_unconfirmed_junction_is_saved_as_a_draft_that_no_other_command_reads()
    {
        string confirmed;
        using (var first = new Opened(Town, "-o", Out))
        {
            await first.PlaceAsync();
            await first.ConfirmAsync();
            await first.SaveAsync();
            confirmed = File.ReadAllText(Town) + File.ReadAllText(Written("plan.json"));
            await first.DesignAsync(new { Side = "west", Lanes = 3 });
            Assert.True((await first.SaveAsync()).GetProperty("isSaved").GetBoolean());
        }

        using var again = new Opened(Town, "-o", Out);

        Assert.Equal(confirmed, File.ReadAllText(Town) + File.ReadAllText(Written("plan.json")));
        Assert.Equal(2, Run.Of("check", Written("draft.json")).ExitCode);
        Assert.Equal(2, Run.Of("check", Town, "--plan", Written("draft.json")).ExitCode);
        Assert.Equal([3, 1, 1, 1], await again.ArmsAsync("lanes"));
        await AssertUnconfirmedAsync(again);
        await again.ConfirmAsync();
        await again.SaveAsync();
        Assert.Equal(["plan.json"], NamesIn(Out));
    }

    private static async Task AssertUnconfirmedAsync(Opened bench)
    {
        var (status, refusal) = await bench.PostAsync("save", new { Kind = "report" });
        Assert.Equal(HttpStatusCode.UnprocessableEntity, status);
        Assert.StartsWith("First check and confirm the conflicts of J1", refusal.GetProperty("message").GetString());
    }

    private async Task LeaveOffsetUnsavedAsync()
    {
        using var bench = new Opened(Network, "-o", Out);
        await bench.DoAsync("offset", new { Controller = "X", Seconds = 7 });
    }
}
