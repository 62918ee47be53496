using System.Text;
using Stagecraft.Formats.Native;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class CountsTests : CommandTests
{
    private static readonly string Arterial = TestEnvironment.Example("arterial.yaml");
    private static readonly string Counts = TestEnvironment.Example("arterial-counts.csv");

    /// <summary>The figures are from a separate script, which adds up every run of four quarters.</summary>
    [Fact]
    public void The_choice_and_the_gaps_are_on_standard_error_and_in_the_json()
    {
        var run = Run.Of("evaluate", Arterial, "--counts", Counts, "--json").Succeeded();

        Assert.Empty(run.Json.GetProperty("warnings").EnumerateArray());
        Assert.All([run.Errors, run.Json.GetProperty("notes").ToString()], text =>
        {
            Assert.Contains("16:30-17:30 on 2025-03-18, with 7,913 vehicles an hour", text, StringComparison.Ordinal);
            Assert.Contains("NBL 16:00-16:15", text, StringComparison.Ordinal);
        });
    }

    [Fact]
    public void The_report_says_which_hour_was_used()
    {
        Run.Of("evaluate", Arterial, "--counts", Counts, "-o", Out).Succeeded();

        Assert.Matches("<h3>Notes</h3>(?s:.*)peak hour is 16:30-17:30", File.ReadAllText(Written("report.html")));
    }

    [Fact]
    public void Excels_Unicode_text_is_read_as_counts_a_network_and_a_plan()
    {
        var utdf = TestEnvironment.Example("corridor.csv");

        Assert.Equal(Delay(Arterial, "--counts", Counts), Delay(Arterial, "--counts", AsText(Counts)));
        Assert.Equal(Delay(utdf), Delay(AsText(utdf), "--plan", AsText(utdf)));

        string AsText(string path)
        {
            var text = Folder.PathOf(Path.ChangeExtension(Path.GetFileName(path), "txt"));
            var lines = File.ReadLines(path).Select(line => line.Replace(',', '\t') + "\r\n");
            File.WriteAllText(text, string.Concat(lines), Encoding.Unicode);
            return text;
        }

        static double Delay(params string[] arguments) => Run.Of(["evaluate", .. arguments, "--json"]).Succeeded().Json
            .GetProperty("measures").GetProperty("totalDelay").GetDouble();
    }

    [Fact]
    public void Convert_keeps_the_counted_flows_of_several_files()
    {
        string Site(int number, int vehicles) =>
            Folder.Write($"site{number}.csv", $"Time,NBT\n7:00-8:00,{vehicles}\n8:00-9:00,999");

        Run.Of(
            "convert", Network, Folder.PathOf("counted.yaml"), "--counts", Site(1, 400), Site(2, 240),
            "--match", "site1=X", "--match", "site2.csv=Y", "--match", "NB=X.main", "--match", "NB=Y.side",
            "--period", "07:00-08:00", "--phf", "0.8").Succeeded();

        var junctions = NativeFile.Read(Folder.PathOf("counted.yaml")).Value.Network.Junctions;
        Assert.Equal(
            [500, 100, 600, 300],
            junctions.SelectMany(junction => junction.Approaches).Select(approach => approach.LaneGroups[0].Flow));
    }

    [Fact]
    public void Counts_of_another_town_are_refused_with_their_peak_hours() =>
        Run.Of("optimize", Network, "-o", Out, "--counts", Counts)
            .AssertRefused("'Mill Ln & Station Rd' matches no junction of the network; its peak hour is 16:30-17:30");

    [Fact]
    public void A_count_file_is_never_overwritten()
    {
        var path = Folder.Write("counts.yaml", File.ReadAllText(Counts));

        Assert.Equal(2, Run.Of("convert", Arterial, path, "--counts", path).ExitCode);
        Assert.Equal(File.ReadAllText(Counts), File.ReadAllText(path));
    }

    [Theory]
    [InlineData("city.sumocfg --counts a.csv", "--counts is for a native or UTDF network")]
    [InlineData("a.yaml --period 16:30-17:30", "Give their files with --counts")]
    [InlineData("a.yaml --counts a.csv --period 17:30-16:30", "--period cannot be '17:30-16:30'")]
    [InlineData("a.yaml --counts a.csv --period 7:00-8:00 --peak-within 6:00-9:00", "not both")]
    [InlineData("a.yaml --counts a.csv --phf 92", "from 0.25 to 1")]
    [InlineData("a.yaml --counts a.csv --date 3/4/2025", "as 2025-03-14")]
    [InlineData("a.yaml --counts a.csv --match mill", "--match cannot be 'mill'")]
    public void Options_that_cannot_be_used_are_refused(string arguments, string message) =>
        Run.Of(["evaluate", .. arguments.Split(' ')]).AssertRefused(message);

    [FactWith(Needs.Data)]
    public void Real_counts_all_find_their_junctions_in_a_real_utdf_file()
    {
        var network = Path.Combine(TestEnvironment.Data, "utdf", "chattanooga.csv");

        var run = Run.Of("evaluate", network, "--counts", Path.Combine(TestEnvironment.Data, "counts", "flat.csv"));

        Assert.Matches("17:00-18:00, with 19,046 vehicles .* at 6 junctions", run.Succeeded().Errors);
    }
}
