using System.Collections.Concurrent;
using System.Globalization;
using Stagecraft.Formats;
using Stagecraft.Formats.Native;
using Stagecraft.Formats.Sumo;
using Stagecraft.Search;
using Stagecraft.TestSupport;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Tests.Workflows;

/// <summary>What a program meets that calls the workflows itself. The command's tests cover the rest.</summary>
public class WorkflowTests : CommandTests
{
    private static readonly SearchOptions Quick = new() { Effort = 0.1, Cycle = new CycleRange(60, 60) };

    private static readonly CancellationToken Cancelled = new(canceled: true);

    [Fact]
    public void Without_a_folder_a_plan_is_found_and_nothing_is_written()
    {
        var result = OptimizeWorkflow.Run(Input.Read(Network), new OptimizeOptions { Search = Quick });

        Assert.True(result.Search.After.Measures.MeanDelay < result.Search.Before!.Measures.MeanDelay);
        Assert.Empty(result.Files);
        Assert.Equal(["network.json"], NamesIn(Folder.Root));
    }

    [Fact]
    public void A_scenario_from_code_gets_its_files_and_a_report_with_no_command()
    {
        var input = Input.Of(Samples.Crossings("X"));

        var result = OptimizeWorkflow.Run(input, new OptimizeOptions { Search = Quick, OutputFolder = Out });

        Assert.Equal([Written("plan.json"), Written("report.html")], result.Files);
        Assert.Equal(result.Search.Timing, PlanFile.Read(Written("plan.json"), input.Scenario.Network).Value);
        Assert.DoesNotContain("To repeat the run", File.ReadAllText(Written("report.html")));
    }

    [Fact]
    public void A_cancelled_search_still_writes_a_safe_plan()
    {
        var options = new OptimizeOptions { OutputFolder = Out };

        var result = OptimizeWorkflow.Run(Input.Read(Network), options, cancellation: Cancelled);

        Assert.Contains(result.Warnings, warning => warning.Contains("cut short"));
        Assert.Empty(CheckWorkflow.Run(Input.Read(Network).WithPlan(Written("plan.json"))).Breaches);
    }

    [Fact]
    public void A_cancelled_evaluation_leaves_nothing_behind()
    {
        var options = new EvaluateOptions { OutputFolder = Out };

        Assert.Throws<OperationCanceledException>(() =>
            EvaluateWorkflow.Run(Input.Read(Network), options, cancellation: Cancelled));

        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void Progress_hears_the_search_and_each_warning_that_the_input_did_not_have()
    {
        var heard = new Listener();
        var input = Input.Read(Network).WithPlan(Folder.Save(Samples.Crossings("X").Existing));
        var options = new OptimizeOptions { Search = Quick with { PedestrianWeight = 2 } };

        var result = OptimizeWorkflow.Run(input, options, heard);

        var warnings = heard.Reports.Where(report => report.Kind == ProgressKind.Warning).Select(report => report.Text);
        Assert.Contains("leaves out controller 'Y'", Assert.Single(input.Warnings));
        Assert.Contains("pedestrian weight has no effect", Assert.Single(warnings));
        Assert.Equal([.. input.Warnings, .. warnings], result.Warnings);
        Assert.Contains(heard.Reports, report => report is { Done: > 0 and <= 1, Search.Evaluations: > 0 });
    }

    [Fact]
    public void A_second_plan_takes_the_place_of_the_first()
    {
        var input = Input.Read(Network);
        var first = input.WithPlan(Folder.Save(Samples.ShortIntergreen("X")));
        Assert.Throws<InputException>(first.RequireSafePlan);

        var second = first.WithPlan(Folder.Save(input.Timing));

        Assert.Equal(input.Timing, second.Timing);
        Assert.Equal([Network, second.PlanPath!], second.Files);
        Assert.Empty(second.Warnings);
    }

    [Fact]
    public void The_callers_culture_changes_no_file_and_is_left_as_it_was()
    {
        var path = TestEnvironment.Example("arterial.yaml");
        var continental = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (continental.NumberFormat.NumberDecimalSeparator, continental.NumberFormat.NumberGroupSeparator) = (",", ".");
        Run.Of("optimize", path, "-o", Out, "--effort", "0.05").Succeeded();
        var options = new OptimizeOptions { Search = new() { Effort = 0.05 }, OutputFolder = Folder.PathOf("own") };

        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = continental;
        try
        {
            OptimizeWorkflow.Run(Input.Read(path), options);
            Assert.Same(continental, CultureInfo.CurrentCulture);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }

        Assert.Equal(File.ReadAllText(Written("report.html")), File.ReadAllText(Folder.PathOf("own/report.html")));
    }

    [Fact]
    public void A_SUMO_configuration_is_known_by_its_content()
    {
        File.Move(Folder.SaveSumoCrossing(), Folder.PathOf("city.conf"));

        Assert.NotNull(Input.Read(Folder.PathOf("city.conf")).Sumo);
    }

    [Fact]
    public void Options_that_would_be_ignored_or_are_out_of_range_are_refused()
    {
        var input = Input.Read(Network);

        AssertRefused("--begin is for a SUMO", () => Input.Read(Network, new() { Sumo = new() { Begin = 0 } }));
        AssertRefused("no use for --trace", () => OptimizeWorkflow.Run(input, new() { TraceFile = Written("a.csv") }));
        AssertRefused("needs a folder", () => EvaluateWorkflow.Run(input, new() { Export = true }));
        AssertRefused("has no name", () => EvaluateWorkflow.Run(input, new() { OutputFolder = "" }));
        AssertRefused("the plan to simulate", () => VerifyWorkflow.Run(input));
        AssertRefused("from 1 to 1000", () => VerifyWorkflow.Run(input, new() { Seeds = 0 }));
        AssertRefused("from 1 to 1000", () => CompareWorkflow.Run(input, new() { Seeds = 0 }));
        AssertRefused("cannot be written", () => new ConvertOptions { OutputFile = "network.csv" });

        static void AssertRefused(string reason, Func<object> call) =>
            Assert.Contains(reason, Assert.Throws<WorkflowOptionsException>(call).Message);
    }

    [FactWith(Needs.Sumo)]
    public void Verifying_reads_a_scenario_again_if_it_was_read_for_another_version_of_SUMO()
    {
        var options = new InputOptions { Sumo = new SumoOptions { Version = new Version(99, 0) } };
        var input = Input.Read(Folder.SaveSumoCrossing(), options);

        var result = VerifyWorkflow.Run(input.WithPlan(Folder.Save(input.Timing)), new VerifyOptions { Seeds = 1 });

        Assert.Contains(result.Warnings, warning => warning.Contains("--sumo-version is ignored"));
        Assert.Equal(Assert.Single(result.Before), Assert.Single(result.After));
    }

    private sealed class Listener : IProgress<WorkflowProgress>
    {
        public ConcurrentQueue<WorkflowProgress> Reports { get; } = [];

        public void Report(WorkflowProgress value) => Reports.Enqueue(value);
    }
}
