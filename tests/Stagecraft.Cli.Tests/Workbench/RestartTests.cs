using System.Net;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Workbench;

/// <summary>What was saved, by this version or by the first, can be gone on from.</summary>
public class RestartTests : CommandTests
{
    [Fact]
    public async Task Saving_over_a_plan_names_the_exports_that_still_hold_it()
    {
        Run.Of("optimize", Network, "-o", Out, "--method", "webster").Succeeded();
        using var bench = new Opened(Network, "-o", Out, "--plan", Written("plan.json"));
        await bench.DoAsync("offset", new { Controller = "X", Seconds = 7 });

        var saved = await bench.DoAsync("save", new { Kind = "work", Overwrite = true });

        Assert.Matches("an earlier plan is in .*report.html", saved.GetProperty("news").ToString());
    }

    [Theory]
    [InlineData("arterial.yaml", "mill")]
    [InlineData("corridor.csv", "1")]
    public async Task The_saved_plan_is_offered_and_saved_over_without_a_question(string example, string controller)
    {
        var input = TestEnvironment.Example(example);
        await SaveOffsetAsync(input, controller);
        using var again = new Opened(input, "-o", Out);

        Assert.Equal([Written("plan.json")], await again.OffersAsync());
        await again.DoAsync("take-up", new { File = Written("plan.json") });
        Assert.Equal(7, await again.OffsetAsync());
        await again.DoAsync("offset", new { controller, Seconds = 8 });
        await again.SaveAsync();

        Assert.Equal(["network.yaml", "plan.json"], NamesIn(Out));
    }

    [Fact]
    public async Task A_saved_plan_that_was_only_looked_at_is_copied_before_it_is_replaced()
    {
        await SaveOffsetAsync(Network, "X");
        var plan = File.ReadAllText(Written("plan.json"));
        using var again = new Opened(Network, "-o", Out);
        await again.DoAsync("take-up", new { File = Written("plan.json") });
        await again.DoAsync("undo");
        Assert.Single(await again.OffersAsync());

        var answer = await again.SaveAsync();
        await again.SaveAsync();

        Assert.Contains(Written("earlier-1"), answer.GetProperty("news")[1].GetString());
        Assert.Equal(plan, File.ReadAllText(Written("earlier-1/plan.json")));
        Assert.Equal(["earlier-1", "network.yaml", "plan.json"], NamesIn(Out));
        Assert.Empty(await again.OffersAsync());
    }

    [Fact]
    public async Task The_plan_of_another_command_is_offered_and_replaced_only_once_that_is_agreed()
    {
        Run.Of("optimize", Network, "-o", Out, "--method", "webster").Succeeded();
        using var bench = new Opened(Network, "-o", Out);

        var (status, refusal) = await bench.PostAsync("save", new { Kind = "work" });

        Assert.Equal([Written("plan.json")], await bench.OffersAsync());
        Assert.Equal(HttpStatusCode.Conflict, status);
        Assert.StartsWith("The folder already held", refusal.GetProperty("message").GetString());
    }

    [Fact]
    public async Task What_was_built_on_an_input_that_may_not_be_written_is_offered_with_its_plan()
    {
        var input = CopyOfFirstVersion("imported.yaml");
        using (var first = new Opened(input, "-o", Out))
        {
            await first.DesignAsync(new { Side = "west", Lanes = 3 });
            await first.ConfirmAsync();
            await first.SaveAsync();
        }

        using var again = new Opened(input, "-o", Out);
        await again.DoAsync("take-up", new { File = Written("plan.json") });

        Assert.Equal([3, 1, 1], await again.ArmsAsync("lanes"));
    }

    [Fact]
    public async Task The_first_version_s_saved_plan_is_offered()
    {
        using var bench = new Opened(CopyOfFirstVersion("imported.yaml"));

        await bench.DoAsync("take-up", new { File = Assert.Single(await bench.OffersAsync()) });
        await bench.SaveAsync();

        Assert.Equal(7, await bench.OffsetAsync());
        Assert.Equal(["network.yaml", "plan.json"], NamesIn(Folder.PathOf("imported-plans")));
    }

    [Fact]
    public async Task The_first_version_s_built_network_opens_in_Build_and_is_saved_into_its_own_file()
    {
        var input = CopyOfFirstVersion("tee.yaml");
        using var bench = new Opened(input);

        Assert.Equal([33.33333333, 50, 50], await bench.ArmsAsync("speed"));
        Assert.Equal(["am peak"], await bench.KeptAsync());
        await bench.DoAsync("network", new { Name = "Renamed", LeftHand = false });
        await bench.SaveAsync();

        Assert.Contains("name: Renamed", File.ReadAllText(input));
    }

    [Fact]
    public async Task A_junction_that_the_first_version_put_aside_unconfirmed_still_needs_confirming()
    {
        using var bench = new Opened(CopyOfFirstVersion("tee-plans/unsaved-1/network.yaml"), "-o", Out);

        var junction = (await bench.ShownAsync("build")).GetProperty("junction");
        await bench.SaveAsync();

        Assert.Equal("Mill Corner", junction.GetProperty("name").GetString());
        Assert.False(junction.GetProperty("isConfirmed").GetBoolean());
        Assert.Equal(["draft.json"], NamesIn(Out));
    }

    [Theory]
    [InlineData("town.yaml", false)]
    [InlineData("town.json", false)]
    [InlineData("town.yaml", true)]
    public async Task Whatever_Build_accepts_is_there_again_after_saving(string file, bool asDraft)
    {
        string[] names = [" padded ", "", "null", "007", "a: b, #c\t'\"\n", "no\u00A0break", "朝 🚦", "~"];
        var (path, random) = (Folder.PathOf(file), new Random(1));
        string? shown = null;
        foreach (var name in names)
        {
            using var bench = new Opened(path, "-o", Out);
            if (shown is null)
            {
                await bench.PlaceAsync();
            }
            else
            {
                Assert.Equal(shown, await DesignInAsync(bench));
            }

            var arms = ((string[])["west", "east", "north", "south"]).Select(side => new
            {
                side,
                Street = name,
                Speed = Math.Round(10 + 90 * random.NextDouble(), random.Next(16)),
                Bay = 100 * random.NextDouble(),
                Crossing = 100 * random.NextDouble(),
                Left = Math.Pow(10, -random.Next(9)),
                Through = 300 * random.NextDouble(),
            });
            var position = new { X = 999 * random.NextDouble(), Y = -random.NextDouble() };
            await bench.DoAsync("design", new { Id = "J1", name, position, arms });
            await bench.DoAsync("network", new { name, LeftHand = random.Next(2) == 0 });
            await (asDraft ? bench.ViewAsync() : bench.ConfirmAsync());
            await bench.SaveAsync();
            shown = await DesignInAsync(bench);
        }

        using var last = new Opened(path, "-o", Out);
        Assert.Equal(shown, await DesignInAsync(last));
        Assert.Equal([asDraft ? "draft.json" : "plan.json"], NamesIn(Out));

        static async Task<string> DesignInAsync(Opened bench) => (await bench.ShownAsync("build")).GetRawText();
    }

    private async Task SaveOffsetAsync(string input, string controller)
    {
        using var bench = new Opened(input, "-o", Out);
        await bench.DoAsync("offset", new { controller, Seconds = 7 });
        await bench.SaveAsync();
    }

    /// <summary>Copies the files that version 0.1.0 saved, and returns the path of one.</summary>
    private string CopyOfFirstVersion(string name)
    {
        var source = Path.Join(TestEnvironment.Repository, "tests/Stagecraft.Cli.Tests/Workbench/SavedByVersion0.1.0");
        foreach (var file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            var copy = Folder.PathOf(Path.GetRelativePath(source, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }

        return Folder.PathOf(name);
    }
}
