using System.Net;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Workflows;

/// <summary>A report's command is built from the options, and must give those very options when it is typed.</summary>
public class RecordedCommandTests : CommandTests
{
    public RecordedCommandTests()
    {
        Folder.SaveSumoCrossing();
        Folder.Save(Samples.Crossings("X").Existing);
        foreach (var name in (string[])["corridor.csv", "counts.csv"])
        {
            File.Copy(Path.Join(Samples.ReleasedInputs, name), Folder.PathOf(name));
        }
    }

    [Theory]
    [InlineData("optimize network.json --objective capacity --effort quick --seed 0 --vary offsets,splits --cycle 90")]
    [InlineData("optimize network.json --effort 0.05 --lock Y --forbid short-cycles,new-order --stop-penalty 2.5")]
    [InlineData("optimize network.json --plan given.json --method hill-climb --cycle 60..70 --pedestrian-weight 0")]
    [InlineData("optimize network.json --method webster --model isolated --max-saturation 0.95 --time-limit 600")]
    [InlineData("optimize network.json --method ceneo --iterations 2 --inner-iterations 3 --cooling 0.5")]
    [InlineData("optimize cross.sumocfg --sumo-version 1.20 --effort quick --forbid all --no-rehearsal")]
    [InlineData("evaluate cross.net.xml --routes cross.rou.xml --begin 0 --end 300 --occupancy bus=40,taxi=1.5")]
    [InlineData("evaluate corridor.csv --left-hand --file-locks ignore --model ctpdm --corridor 1,2")]
    [InlineData("evaluate corridor.csv --counts counts.csv --period 07:00-08:00 --date 2026-03-10 --match 2=2")]
    [InlineData("evaluate corridor.csv --counts counts.csv --peak-within 06:00-10:00 --phf 0.9")]
    public void Every_option_that_was_given_is_recorded(string command) => AssertRecorded(command, command);

    [TheoryWith(Needs.Sumo)]
    [InlineData("verify network.json --plan given.json --seeds 1 --step 1")]
    [InlineData("optimize cross.sumocfg --effort quick --refine 8")]
    public void So_are_those_that_run_SUMO(string command) => AssertRecorded(command, command);

    [Fact]
    public void Order_spelling_and_defaults_leave_no_trace() => AssertRecorded(
        "optimize network.json --cycle 1..2min --seed 1 --threads 1 --effort 0.1 --vary all",
        "optimize network.json --effort quick --cycle 60..120");

    private void AssertRecorded(string typed, string recorded)
    {
        var words = typed.Split(' ').Select(word => File.Exists(Folder.PathOf(word)) ? Folder.PathOf(word) : word);

        Run.Of([.. words, "-o", Out]).Succeeded();

        var shown = File.ReadAllText(Written("report.html")).Split("<pre>")[1].Split("</pre>")[0];
        Assert.Equal($"stagecraft {recorded}", WebUtility.HtmlDecode(shown).Replace(" -o out", "").Replace("'", ""));
    }
}
