using System.Text.RegularExpressions;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class UtdfCountsTests : CommandTests
{
    /// <summary>At node 2: 1,000 an hour go through and 200 turn right. The busiest quarter has 375.</summary>
    private const string Counts = """
        INTID,Time,EBT,EBR,NBL
        2,16:00,200,50,0
        2,16:15,325,50,0
        2,16:30,250,50,0
        2,16:45,225,50,0
        """;

    private static string Corridor =>
        File.ReadAllText(TestEnvironment.Example("corridor.csv")).ReplaceLineEndings("\n");

    [Fact]
    public void Counted_turns_get_their_volume_factor_and_lane_group_flow_and_the_others_stay()
    {
        var grown = Corridor.Replace(
            "Volume,2,", "Growth,2,110,,110,,,,,110,110,110,110,\nLane Group Flow,2,1,,1,,,,,1,0,1,1,\nVolume,2,");

        var lines = Optimized(grown);

        Assert.Contains("Volume,2,0,,110,,,,,1000,200,120,630,", lines);
        Assert.Contains("PHF,2,0.8,,0.92,,,,,0.8,0.8,0.92,0.92,", lines);
        Assert.Contains("Growth,2,100,,110,,,,,100,100,110,110,", lines);
        Assert.Contains("Lane Group Flow,2,0,,132,,,,,1500,0,143,753,", lines);
    }

    [Theory]
    [InlineData(",", ".")]
    [InlineData(";", ",")]
    public void A_file_with_no_volumes_is_warned_of_until_counts_add_them(string delimiter, string decimalMark)
    {
        var bare = Regex.Replace(Corridor, @"\n(Volume|PHF),\d,.*", "").Replace("growth,1.00", "growth,1.25")
            .Replace(",", delimiter).Replace(".", decimalMark);

        var warnings = Run.Of("evaluate", Folder.Write("bare.csv", bare)).Succeeded().Errors;
        var lines = Optimized(bare);

        Assert.Contains("The file has no volumes", warnings, StringComparison.Ordinal);
        Assert.Contains("Volume,2,0,,,,,,,1000,200,,,", lines);
        Assert.Contains("PHF,2,0.8,,,,,,,0.8,0.8,,,", lines);
        Assert.Contains("Growth,2,100,,,,,,,100,100,,,", lines);
    }

    /// <summary>The lines of the written file, which must have the figures that were reported.</summary>
    private string[] Optimized(string utdf)
    {
        var run = Run.Of(
            "optimize", Folder.Write("in.csv", utdf), "--counts", Folder.Write("counts.csv", Counts),
            "-o", Out, "--effort", "quick", "--json").Succeeded();
        var again = Run.Of("evaluate", Written("utdf.csv"), "--json").Succeeded().Json;

        Assert.DoesNotContain("The file has no volumes", run.Errors, StringComparison.Ordinal);
        Assert.Equal(
            run.Json.GetProperty("after").GetProperty("totalDelay").GetDouble(),
            again.GetProperty("measures").GetProperty("totalDelay").GetDouble(),
            6);
        return File.ReadAllLines(Written("utdf.csv"));
    }
}
