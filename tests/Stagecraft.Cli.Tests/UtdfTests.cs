using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class UtdfTests : CommandTests
{
    private static string Corridor => TestEnvironment.Example("corridor.csv");

    [Fact]
    public void The_written_file_passes_the_check_and_has_the_reported_delay()
    {
        var json = Run.Of("optimize", Corridor, "-o", Out, "--effort", "quick", "--json").Succeeded().Json;

        var reported = json.GetProperty("after").GetProperty("totalDelay").GetDouble();
        Assert.Equal(["plan.json", "report.html", "utdf.csv"], NamesIn(Out));
        Run.Of("check", Written("utdf.csv")).Succeeded();
        Run.Of("check", Corridor, "--plan", Written("plan.json")).Succeeded();
        Assert.Equal(reported, DelayOf(Written("utdf.csv")), 6);
        Assert.Equal(reported, DelayOf(Corridor, "--plan", Written("utdf.csv")), 6);
        Assert.Equal(reported, DelayOf(Corridor, "--plan", Written("plan.json")), 6);
    }

    [Fact]
    public void With_every_controller_locked_it_writes_the_input()
    {
        Run.Of("optimize", Corridor, "-o", Out, "--lock", "1,2,3").Succeeded();

        Assert.Equal(File.ReadAllBytes(Corridor), File.ReadAllBytes(Written("utdf.csv")));
    }

    [Fact]
    public void Evaluate_gives_mean_greens_for_the_actuated_controller_alone()
    {
        var text = File.ReadAllText(Corridor).Replace("Control Type,2,0", "Control Type,2,3", StringComparison.Ordinal);

        var greens = Run.Of("evaluate", Folder.Write("actuated.csv", text), "--json").Succeeded()
            .Json.GetProperty("actuated").EnumerateArray().ToList();

        Assert.Equal(["2"], greens.Select(green => green.GetProperty("controller").GetString()).Distinct());
        Assert.Equal(
            ["controller", "group", "meanGreen", "skipped", "maxedOut"],
            greens[0].EnumerateObject().Select(key => key.Name));
    }

    [Fact]
    public void With_fixed_control_an_actuated_controller_is_rated_as_a_pretimed_one()
    {
        var text = File.ReadAllText(Corridor).Replace("Control Type,2,0", "Control Type,2,3", StringComparison.Ordinal);

        var inFull = Run.Of("evaluate", Folder.Write("actuated.csv", text), "--control", "fixed", "--json").Succeeded();

        var pretimed = Run.Of("evaluate", Corridor, "--json").Succeeded();
        Assert.All(["measures", "laneGroups", "actuated", "hcm"], key =>
            Assert.Equal(pretimed.Json.GetProperty(key).GetRawText(), inFull.Json.GetProperty(key).GetRawText()));
    }

    [Fact]
    public void Each_turn_that_can_lead_or_lag_doubles_the_sequences() => Assert.Equal(
        "32", Run.Of("stages", Corridor, "--json").Succeeded().Json.GetProperty("combinations").GetString());

    [Fact]
    public void Its_options_are_refused_for_other_input() =>
        Run.Of("check", Network, "--left-hand").AssertRefused("--left-hand is for a UTDF file");

    private static double DelayOf(params string[] input) => Run.Of(["evaluate", .. input, "--json"]).Succeeded()
        .Json.GetProperty("measures").GetProperty("totalDelay").GetDouble();
}
