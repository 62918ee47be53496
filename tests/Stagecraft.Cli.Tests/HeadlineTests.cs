using System.Text.Json;
using Stagecraft.Cli.Tests.Report;
using Stagecraft.Reports;
using Stagecraft.Reports.Verification;
using Stagecraft.TestSupport;
using Stagecraft.Vehicles;
using static Stagecraft.Cli.Tests.Report.Exported;

namespace Stagecraft.Cli.Tests;

/// <summary>The command and the report lead with one figure for each quantity, from the best model.</summary>
public class HeadlineTests : CommandTests
{
    [Theory]
    [InlineData("auto", "meso", "simulated")]
    [InlineData("meso", "meso", "simulated")]
    [InlineData("ctpdm", "ctpdm", "measures")]
    [InlineData("isolated", "isolated", "measures")]
    public void Delay_is_the_best_model_s_and_capacity_is_the_HCM_s(string option, string model, string key)
    {
        var json = Run.Of("evaluate", Network, "--model", option, "--json").Succeeded().Json;

        var headline = json.GetProperty("headline");
        Assert.Equal(model, headline.GetProperty("model").GetString());
        Assert.Equal(DelayIn(json.GetProperty(key)), DelayIn(headline));
        Assert.Equal(key == "simulated", headline.GetProperty("delayMargin").ValueKind == JsonValueKind.Number);
        Assert.Equal(600 / (1800 * 0.45), headline.GetProperty("volumeToCapacity").GetDouble(), 1e-9);
    }

    [Fact]
    public void The_vehicle_simulation_leads_where_there_are_trips()
    {
        var text = Run.Of("evaluate", Folder.SaveSumoCrossing()).Succeeded().Output;

        Assert.Matches(@"Delay \(s a trip\) +│ +[\d.]+ ± [\d.]+ │ Vehicle simulation", text);
        Assert.DoesNotContain("Flow model", text);
        Assert.DoesNotContain("aturation", text);
    }

    [Fact]
    public void The_gain_is_the_simulation_s_and_the_parts_of_the_report_add_up_to_its_delay()
    {
        var json = Run.Of("optimize", Network, "-o", Out, "--effort", "quick", "--export", "--json").Succeeded().Json;

        var (simulated, files) = (json.GetProperty("simulated"), new Exported(Out));
        var (before, after) = (DelayIn(simulated.GetProperty("before")), DelayIn(simulated.GetProperty("after")));
        Assert.Equal(1 - after / before, json.GetProperty("headline").GetProperty("gain").GetDouble(), 1e-9);
        Assert.Contains(
            $"By the mesoscopic simulation, the plan has {Wording.Number(100 * (1 - after / before), 1)}% ± ",
            File.ReadAllText(Written("report.html")));

        // Every trip passes one junction, and the two junctions carry the same flow.
        Assert.Equal(before, files.Table("junctions").Average(row => Number(row[2])), 0.02 * before);
        Assert.Equal(after, files.Table("junctions").Average(row => Number(row[3])), 0.02 * after);
        Assert.Equal(["Mesoscopic simulation", "Flow model", "HCM"], files.Table("models").Select(row => row[0]));
    }

    [Fact]
    public void SUMO_leads_once_it_has_measured_the_plan()
    {
        var scenario = Samples.Crossings("X");
        var (delay, stops) = (PairedFigure.Of([99, 101], [79, 81]), PairedFigure.Of([2, 2], [1, 1]));

        var study = Study.OfPlan(scenario, scenario.Existing) with
        {
            Verified = VerificationResult.Of(seeds: 2, delay, stops, rows: []),
        };

        var headline = study.Headline;
        Assert.Equal(FigureSource.Sumo, headline.Model);
        Assert.Equal((100, 80, 1), (headline.Before!.MeanDelay, headline.After.MeanDelay, headline.After.MeanStops));
        Assert.Equal(0.2, headline.Gain!.Mean, 1e-9);
        Assert.Equal(0, headline.Gain.Margin);
    }

    [Theory]
    [InlineData(30, "the plan has 25.0% ± 10.7% less delay")]
    [InlineData(37, "the change in delay is within chance")]
    [InlineData(50, "the plan has 25.0% ± 11.8% MORE delay")]
    public void A_gain_is_claimed_only_beyond_chance(double delay, string words)
    {
        var (scenario, plan) = (Samples.Crossings("X"), Samples.ShortIntergreen("X"));

        // The margin of a ratio r is the root of (r·2)² + 4², over 40.
        var study = new StudyCache(scenario).StudyOf(plan, simulated: timing => timing == plan
            ? new SimulatedMeasures(delay, 1, Runs: 4) { DelayMargin = 4 }
            : new SimulatedMeasures(40, 1, Runs: 4) { DelayMargin = 2 });

        Assert.Contains(words, study.Text.Gain);
    }

    [Fact]
    public void A_best_cycle_at_the_upper_limit_is_said_with_the_way_to_widen_it()
    {
        // With 10 s of lost time and flow ratios that add up to 0.39, Webster's cycle is 33 s.
        var run = Run.Of("optimize", Network, "-o", Out, "--cycle", "22..25", "--effort", "quick").Succeeded();

        Assert.All([run.Output, File.ReadAllText(Written("report.html"))], text =>
            Assert.Matches(@"lies at the upper limit of the range.*--cycle 22\.\.85", text));
        Assert.All(["30..120", "25"], range => Assert.DoesNotContain(
            "upper limit", Run.Of("optimize", Network, "-o", Out, "--cycle", range, "--effort", "quick").Output));
    }

    [Fact]
    public void An_actuated_controller_has_a_table_of_its_greens()
    {
        var pretimed = File.ReadAllText(TestEnvironment.Example("corridor.csv"));
        var corridor = Folder.Write("corridor.csv", pretimed.Replace("Control Type,1,0", "Control Type,1,3"));

        var run = Run.Of("evaluate", corridor, "--model", "isolated", "-o", Out, "--export").Succeeded();

        var json = Run.Of("evaluate", corridor, "--model", "isolated", "--json").Json.GetProperty("actuated")[0];
        var row = new Exported(Out).Table("controller-1-actuated")[0];
        Assert.Equal(json.GetProperty("meanGreen").GetDouble(), Number(row[1]), 0.05);
        Assert.Contains("Mean green (s)", run.Output);
        Assert.DoesNotContain("Mean green (s)", Run.Of("evaluate", Network).Output);
    }

    private static double DelayIn(JsonElement figures) => figures.GetProperty("meanDelay").GetDouble();
}
