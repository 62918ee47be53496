using System.Text.Json;
using Stagecraft.Formats.Native;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class OptimizeTests : CommandTests
{
    [Fact]
    public void It_writes_a_plan_and_a_report_and_shows_before_and_after()
    {
        var run = Optimize("--method", "auto", "--model", "auto", "--objective", "delay").Succeeded();

        Assert.Equal(["plan.json", "report.html"], NamesIn(Out));
        Assert.Matches(@"Measure\W+Before\W+After", run.Output);
        Assert.Matches(@"X\W+100 → ", run.Output);
        Assert.Empty(run.Errors);
    }

    [Fact]
    public void For_capacity_it_evens_out_saturation_and_names_its_model()
    {
        var run = Optimize("--model", "isolated", "--objective", "capacity", "--cycle", "108").Succeeded();

        // Greens of 84 s and 14 s are as 600 to 100, and each stage has an intergreen of 5 s.
        Assert.Matches(@"X\W+100 → 108\W+0\W+89 \+ 19", run.Output);
        Assert.Contains("(--model isolated)", run.Output);
        Assert.Contains("(--model isolated)", File.ReadAllText(Written("report.html")));
    }

    [Fact]
    public void Its_json_is_one_object_whose_figures_evaluate_confirms()
    {
        var json = Optimize("--json").Succeeded().Json;
        var before = Run.Of("evaluate", Network, "--json").Json.GetProperty("measures");
        var after = Run.Of("evaluate", Network, "--plan", Written("plan.json"), "--json").Json.GetProperty("measures");

        string[] keys =
        [
            "unsafe", "controllers", "demandPerHour", "headline", "differences", "model", "before", "after",
            "simulated", "refined", "crossings", "hcm", "corridors", "evaluations", "searchSeconds", "approvals",
            "suggestions", "flaws", "warnings", "notes",
        ];
        Assert.Equal(keys, json.EnumerateObject().Select(property => property.Name));
        Assert.Equal(2, json.GetProperty("controllers").GetInt32());
        Assert.Equal(1400, json.GetProperty("demandPerHour").GetDouble());
        Assert.Equal(before.ToString(), json.GetProperty("before").ToString());
        Assert.Equal(after.ToString(), json.GetProperty("after").ToString());
        Assert.True(JsonElement.DeepEquals(
            Run.Of("evaluate", Network, "--plan", Written("plan.json"), "--json").Json.GetProperty("headline"),
            json.GetProperty("headline").GetProperty("after")));
        Assert.True(after.GetProperty("totalDelay").GetDouble() < before.GetProperty("totalDelay").GetDouble());
        Run.Of("check", Network, "--plan", Written("plan.json")).Succeeded();
    }

    [Fact]
    public void Before_is_null_where_the_input_has_no_timing()
    {
        Folder.Save(Samples.Crossings("X") with { Existing = Timing.None });

        Assert.Equal(JsonValueKind.Null, Optimize("--json").Succeeded().Json.GetProperty("before").ValueKind);
    }

    [Fact]
    public void A_short_cycle_is_listed_for_approval_with_the_way_to_forbid_it()
    {
        var run = Optimize("--cycle", "50").Succeeded();

        Assert.All([run.Output, File.ReadAllText(Written("report.html"))], text =>
        {
            Assert.Contains("The cycle of 50 s is under 60 s.", text);
            Assert.Contains("--forbid short-cycles", text);
        });
        Assert.DoesNotContain("To approve", Optimize("--forbid", "short-cycles").Succeeded().Output);
    }

    [Fact]
    public void A_plan_at_the_default_ranges_shortest_cycle_says_so_unless_the_user_chose_that_limit()
    {
        // By Webster's formula, 10 s of lost time and so little traffic want a cycle of about 22 s.
        var quiet = Folder.Write("quiet.yaml", """
            formatVersion: 1
            junctions:
              - id: quiet
                controller: {groups: [A, B], conflicts: [{between: [A, B], intergreen: 5}]}
                approaches:
                  - {id: a, signals: A, laneGroups: [{movements: [{turn: through, flow: 90}]}]}
                  - {id: b, signals: B, laneGroups: [{movements: [{turn: through, flow: 90}]}]}
            """);

        Assert.Contains("--cycle 20..120", Said());
        Assert.DoesNotContain("--cycle 20..120", Said("--cycle", "30..120"));
        Assert.DoesNotContain("--cycle 20..120", Said("--forbid", "short-cycles"));

        string Said(params string[] options) => Run.Of(["optimize", quiet, "-o", Out, .. options]).Succeeded().Output;
    }

    [Fact]
    public void What_is_forbidden_may_be_listed_or_repeated()
    {
        var run = Optimize("--forbid", "zones,Half-Cycles", "--forbid", "short-cycles", "--json").Succeeded();

        Assert.Equal(0, run.Json.GetProperty("approvals").GetArrayLength());
    }

    [Fact]
    public void An_unknown_thing_to_forbid_is_refused_with_the_known_ones() =>
        Optimize("--forbid", "halves").AssertRefused("half-cycles, second-greens");

    [Fact]
    public void A_short_cycle_cannot_be_both_asked_for_and_forbidden() =>
        Optimize("--cycle", "50", "--forbid", "all").AssertRefused("short cycles are forbidden");

    [Fact]
    public void A_locked_controller_keeps_its_timing()
    {
        var scenario = Samples.Crossings("X", "Y");

        Optimize("--lock", "Y").Succeeded();

        var written = PlanFile.Read(Written("plan.json"), scenario.Network).Value;
        Assert.Contains(scenario.Existing.Controllers[1], written.Controllers);
    }

    [Fact]
    public void One_seed_gives_the_same_files_on_one_thread_and_on_two()
    {
        string[] FilesOn(string threads)
        {
            Optimize("--seed", "7", "--threads", threads).Succeeded();
            return [.. NamesIn(Out).Select(name => File.ReadAllText(Written(name)))];
        }

        Assert.Equal(FilesOn("1"), FilesOn("2"));
    }

    [Fact]
    public void A_cycle_too_short_for_any_plan_exits_3_and_leaves_nothing()
    {
        // Two minimum greens and two intergreens need 20 s.
        Optimize("--cycle", "19").AssertRefused("error: ", exitCode: 3);

        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void Locking_a_controller_that_is_not_there_is_a_usage_error() =>
        Optimize("--lock", "X,Z").AssertRefused("Z");

    [Fact]
    public void An_interrupted_search_writes_a_safe_plan_and_exits_130()
    {
        Assert.Equal(130, Run.Interrupted("optimize", Network, "-o", Out).ExitCode);

        Assert.Equal(["plan.json", "report.html"], NamesIn(Out));
        Run.Of("check", Network, "--plan", Written("plan.json")).Succeeded();
    }

    [Fact]
    public void Names_stay_text_in_tables_and_in_the_report()
    {
        const string Name = "[red]<script>&{{1}}";
        Folder.Save(Samples.Crossings(Name));

        var run = Optimize().Succeeded();

        var report = File.ReadAllText(Written("report.html"));
        Assert.Contains(Name, run.Output);
        Assert.Contains(">[red]&lt;script&gt;&amp;{{1}}<", report);
        Assert.DoesNotContain("<script>", report);
    }

    [Fact]
    public void Two_hundred_controllers_fit_on_a_screen_and_all_are_in_the_report()
    {
        Folder.Save(Samples.Crossings([.. Enumerable.Range(1, 200).Select(number => $"C{number}")]));

        var run = Optimize("--cycle", "50").Succeeded();

        Assert.InRange(run.Output.Split('\n').Length, 1, 50);
        Assert.Contains("175 more in report.html", run.Output);
        Assert.Contains("Controller C200", File.ReadAllText(Written("report.html")));
    }

    [FactWith(Needs.Data)]
    public void Sumo_input_also_gets_signals_that_check_passes()
    {
        var config = TestEnvironment.ScenarioConfig("cologne1");

        Run.Of("optimize", config, "-o", Out).Succeeded();

        Assert.Equal(["plan.json", "report.html", "signals.add.xml"], NamesIn(Out));
        Run.Of("check", config, "--plan", Written("signals.add.xml")).Succeeded();
    }

    private Run Optimize(params string[] options) => Run.Of(["optimize", Network, "-o", Out, .. options]);
}
