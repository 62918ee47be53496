using System.Text.Json;
using System.Xml.Linq;
using Stagecraft.Search;
using Stagecraft.TestSupport;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Tests;

public class CompareTests : CommandTests
{
    [Fact]
    public void Each_run_is_the_one_that_optimize_makes_with_its_seed()
    {
        var json = Compare("--seed", "7", "--json").Succeeded().Json;
        var optimized = Run.Of("optimize", Network, "-o", Out, "--cycle", "60", "--seed", "8", "--json").Json;

        var runs = json.GetProperty("methods").EnumerateArray().Single().GetProperty("runs");
        Assert.Equal([7, 8], runs.EnumerateArray().Select(run => run.GetProperty("seed").GetInt32()));
        Assert.Equal(Number(optimized, "after", "totalDelay"), Number(runs[1], "value"));
        Assert.Equal(Number(optimized, "evaluations"), Number(runs[1], "evaluations"));
        Assert.Equal(Number(optimized, "before", "totalDelay"), Number(json, "existing", "value"));
    }

    [Fact]
    public void With_a_stop_penalty_the_stops_count_too()
    {
        var existing = Compare("--stop-penalty", "36", "--json").Succeeded().Json.GetProperty("existing");

        var expected = Number(existing, "measures", "totalDelay") + Number(existing, "measures", "stops") / 100;
        Assert.Equal(expected, Number(existing, "value"), tolerance: 1e-9);
    }

    [Fact]
    public void For_capacity_each_controller_counts_with_its_busiest_lane_group()
    {
        var json = Compare("--objective", "capacity", "--model", "isolated", "--json").Succeeded().Json;

        Assert.Equal(600 / (1800 * 0.45), Number(json, "existing", "value"), tolerance: 0.001);
    }

    [Fact]
    public void Tables_go_to_the_terminal_and_with_the_plots_to_the_folder()
    {
        var output = Compare("-o", Out).Succeeded().Output;

        Assert.All(["Spread", "auto", "existing timing", "best plan so far"], words => Assert.Contains(words, output));
        Assert.Equal(["convergence.csv", "convergence.svg", "methods.csv", "methods.svg", "runs.csv"], NamesIn(Out));
        Assert.Equal(1 + 2, File.ReadAllLines(Written("runs.csv")).Length);
        Assert.Contains("(plans scored), logarithmic scale", XDocument.Load(Written("convergence.svg")).Root!.Value);
    }

    [Fact]
    public void By_default_every_method_runs()
    {
        var json = Run.Of("compare", Network, "--seeds", "1", "--cycle", "60", "--json").Succeeded().Json;

        Assert.Equal(["auto", "ceneo", "eneo", "hill-climb", "webster"], MethodsIn(json, "methods"));
    }

    [Fact]
    public void Eneo_gives_a_row_for_each_of_the_sixteen_combinations_of_case_A()
    {
        Run.Of("compare", Example("case-a"), "--methods", "eneo", "--cycle", "100", "-o", Out).Succeeded();

        var lines = File.ReadAllLines(Written("combinations.csv"));
        Assert.Equal("rank,sequence at 1,sequence at 2,sequence at 3,best,mean,worst", lines[0]);
        Assert.Equal(1 + 16, lines.Length);
        Assert.Contains("16 combinations", File.ReadAllText(Written("combinations.svg")));
    }

    [Fact]
    public void A_method_that_refuses_is_shown_with_its_reason_and_the_others_still_run()
    {
        string[] tooLong = ["--methods", "eneo,webster", "--iterations", "1000000", "--seeds", "1", "--json"];

        var json = Run.Of(["compare", Example("case-b"), .. tooLong]).Succeeded().Json;

        Assert.Equal(["webster"], MethodsIn(json, "methods"));
        Assert.Equal(["eneo"], MethodsIn(json, "refusals"));
        Assert.Contains("432", json.GetProperty("refusals")[0].GetProperty("reason").GetString());
    }

    [Fact]
    public void A_method_that_loses_to_the_existing_timing_shows_its_own_result()
    {
        Run.Of("optimize", Example("arterial"), "-o", Out, "--cycle", "80", "--method", "hill-climb").Succeeded();
        Run.Of("convert", Example("arterial"), Written("good.json"), "--plan", Written("plan.json")).Succeeded();

        var run = Run.Of("compare", Written("good.json"), "--methods", "webster", "--json").Succeeded();

        Assert.True(Number(run.Json.GetProperty("methods")[0], "best") > Number(run.Json, "existing", "value"));
        Assert.Contains("which optimize would keep", run.Errors);
        Assert.DoesNotContain("is kept", run.Errors);
    }

    [Fact]
    public void An_input_is_not_overwritten()
    {
        Directory.CreateDirectory(Out);
        File.CreateSymbolicLink(Written("runs.csv"), Network);

        Compare("-o", Out).AssertRefused("would overwrite the input");
    }

    [Fact]
    public void If_every_method_refuses_so_does_the_command()
    {
        Run.Of("compare", Network, "--lock", "Z", "-o", Out).AssertRefused("no controller 'Z'");
        Run.Of("compare", Network, "--cycle", "5", "-o", Out).AssertRefused("'X'", exitCode: 3);

        Assert.False(Directory.Exists(Out));
    }

    [Theory]
    [InlineData("--methods", "auto,magic", "any of auto, ceneo, eneo, hill-climb, webster")]
    [InlineData("--seeds", "0", "from 1 to 1000")]
    [InlineData("-o", " ", "the name of a folder")]
    public void A_bad_value_is_refused_with_what_would_be_right(string option, string value, string remedy) =>
        Run.Of("compare", Network, option, value).AssertRefused(remedy);

    [Fact]
    public void Ctrl_C_keeps_the_finished_runs_and_drops_the_one_in_hand()
    {
        using var ctrlC = new CancellationTokenSource();
        var options = new SearchOptions { Cycle = new CycleRange(60, 60) };
        var runner = new ComparisonRunner(Samples.Crossings("X"), options, [Method.Auto, Method.Webster], seeds: 3);

        var comparison = runner.Run(PressDuringSecondRound, ctrlC.Token);

        Assert.Equal([1, 1], comparison.Methods.Select(method => Assert.Single(method.Runs).Seed));
        Assert.Contains("Interrupted: only 2 of 6 runs are shown.", comparison.Warnings);

        void PressDuringSecondRound(double done, string run)
        {
            if (run == "auto, seed 2")
            {
                ctrlC.Cancel();
            }
        }
    }

    [Fact]
    public void Ctrl_C_before_any_run_is_finished_writes_nothing()
    {
        Run.Interrupted("compare", Network, "-o", Out).AssertRefused("Interrupted", exitCode: 130);

        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void Convergence_runs_forwards_and_downwards_in_whatever_order_reports_arrive()
    {
        var log = new ConvergenceLog(_ => { });
        SearchProgress[] reports = [new(0, double.PositiveInfinity, 0), new(1, 9, 20), new(1, 8, 10), new(1, 9, 99)];

        Array.ForEach(reports, log.Report);

        Assert.Equal([new(20, 9), new(20, 8)], log.Steps);
    }

    private static string Example(string name) => Path.Combine(TestEnvironment.Repository, "examples", $"{name}.yaml");

    private static IEnumerable<string?> MethodsIn(JsonElement json, string list) =>
        json.GetProperty(list).EnumerateArray().Select(entry => entry.GetProperty("method").GetString());

    private static double Number(JsonElement json, params string[] path) =>
        path.Aggregate(json, (element, key) => element.GetProperty(key)).GetDouble();

    private Run Compare(params string[] options) =>
        Run.Of(["compare", Network, "--methods", "auto", "--seeds", "2", "--cycle", "60", .. options]);
}
