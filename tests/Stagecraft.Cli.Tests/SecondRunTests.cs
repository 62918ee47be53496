using Stagecraft.TestSupport;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Tests;

/// <summary>Runs into the folder of an earlier run. Without its list, it is as the first release left it.</summary>
public class SecondRunTests : CommandTests
{
    private static readonly string Utdf = TestEnvironment.Example("corridor.csv");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Exports_and_the_plan_of_another_input_go_and_the_users_files_stay(bool listed)
    {
        Optimize(Utdf, "--export");
        Forget(listed);
        File.WriteAllText(Written("tables/mine.csv"), "a,b");
        File.WriteAllText(Written("signals.add.xml"), "<additional/>");
        File.WriteAllText(Written("runs.csv"), "my,runs");

        Assert.DoesNotContain("not from this run", Optimize(Network).Errors);

        Assert.Equal(["plan.json", "report.html", "runs.csv", "signals.add.xml", "tables"], NamesIn(Out));
        Assert.Equal(["mine.csv"], NamesIn(Written("tables")));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_output_that_was_edited_stays_for_good_and_is_named(bool listed)
    {
        Optimize(Utdf, "--export");
        Forget(listed);
        string[] edited = [Written("tables/measures.csv"), Written("utdf.csv")];
        foreach (var (hours, path) in edited.Index())
        {
            File.AppendAllText(path, "my remark");
            File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddHours(hours + 1));
        }

        Optimize(Network);
        var warnings = Optimize(Network, "--json").Json.GetProperty("warnings");

        var warning = Assert.Single(warnings.EnumerateArray()).GetString();
        Assert.All(edited, path => Assert.Contains(path, warning));
        Assert.All(edited, path => Assert.EndsWith("my remark", File.ReadAllText(path)));
    }

    [Fact]
    public void Exports_that_the_first_release_had_already_left_behind_go()
    {
        Optimize(Utdf, "--export");
        foreach (var path in Directory.GetFiles(Out, "*", SearchOption.AllDirectories))
        {
            File.SetLastWriteTimeUtc(path, DateTime.UtcNow.AddDays(-1));
        }

        Run.Of("evaluate", Network, "-o", Folder.PathOf("other")).Succeeded();
        File.Copy(Folder.PathOf("other/report.html"), Written("report.html"), overwrite: true);
        File.Delete(Written("utdf.csv"));
        Forget(listed: false);

        Optimize(Network);

        Assert.Equal(["plan.json", "report.html"], NamesIn(Out));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Evaluate_keeps_the_plan_until_another_is_written(bool listed)
    {
        Optimize(Utdf, "--export");
        Forget(listed);

        Run.Of("evaluate", Utdf, "-o", Out).Succeeded();
        Assert.Equal(["plan.json", "report.html", "utdf.csv"], NamesIn(Out));

        Optimize(Network);
        Assert.Equal(["plan.json", "report.html"], NamesIn(Out));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_comparison_keeps_the_plan_and_goes_with_the_next_run(bool listed)
    {
        Optimize(Network, "--export");
        Compare("eneo", "--iterations", "1");
        Forget(listed);
        Assert.Contains("combinations.svg", NamesIn(Out));

        Compare("webster");
        Assert.DoesNotContain(NamesIn(Out), name => name is "combinations.csv" or "combinations.svg" or "tables");
        Assert.Superset(new HashSet<string> { "methods.csv", "plan.json", "report.html" }, NamesIn(Out).ToHashSet());

        Optimize(Network);
        Assert.Equal(["plan.json", "report.html"], NamesIn(Out));

        void Compare(string method, params string[] options) =>
            Run.Of(["compare", Network, "--methods", method, "--seeds", "1", "-o", Out, .. options]).Succeeded();
    }

    [Fact]
    public void A_file_that_the_run_reads_stays()
    {
        var (read, stale) = (Written("read.csv"), Written("stale.csv"));
        WriteFiles([], read, stale);

        WriteFiles([Written("../out/read.csv")], Written("plan.json"));

        Assert.Equal(["plan.json", "read.csv"], NamesIn(Out));
    }

    [Fact]
    public void A_list_that_leads_out_of_the_folder_deletes_nothing()
    {
        Directory.CreateDirectory(Out);
        Directory.CreateSymbolicLink(Written("tables"), Folder.Root);
        var hash = OutputManifest.HashOf(Network);
        string[] names = ["../network.json", Network, "tables/network.json"];
        File.WriteAllLines(Written(OutputManifest.FileName), names.Select(name => $"{hash}  {name}"));

        WriteFiles([], Written("plan.json"));

        Assert.True(File.Exists(Network));
    }

    [Fact]
    public void A_run_that_fails_deletes_nothing()
    {
        Optimize(Network, "--export");

        Assert.NotEqual(0, Run.Of("optimize", Network, "-o", Out, "--cycle", "1").ExitCode);

        Assert.Equal(["pictures", "plan.json", "report.html", "tables"], NamesIn(Out));
    }

    private Run Optimize(string input, params string[] options) =>
        Run.Of(["optimize", input, "-o", Out, "--effort", "0.01", .. options]).Succeeded();

    private void Forget(bool listed)
    {
        if (!listed)
        {
            // The first release wrote neither the list nor these tables.
            string[] later = ["control-delay.csv", "differences.csv", "lane-groups-by-model.csv", "models.csv"];
            File.Delete(Written(OutputManifest.FileName));
            later.Select(name => Written($"tables/{name}")).Where(File.Exists).ToList().ForEach(File.Delete);
        }
    }

    private void WriteFiles(string[] inputs, params string[] paths)
    {
        using var files = new OutputWriter(inputs);
        files.ClaimFolder(Out);
        files.Write([.. paths.Select(path => new OutputFile(path, stream => stream.Write("text"u8)))]);
    }
}
