using System.Net;
using System.Security.Cryptography;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Search;
using Stagecraft.TestSupport;
using static Stagecraft.Cli.Tests.Report.Exported;

namespace Stagecraft.Cli.Tests.Report;

public partial class ContentTests : CommandTests
{
    private Exported Files => new(Out);

    private string Page => File.ReadAllText(Written("report.html"));

    [Fact]
    public void The_timing_sheet_and_the_matrix_hold_the_input_s_times()
    {
        Export("evaluate", TestEnvironment.Example("junction.yaml"));

        // The stages start at 0, 20 and 62 s of 110. P needs 10 s to clear, and 6 s after W and E.
        var greens = Files.Table("controller-1-sheet").Select(row => $"{row[0]} {row[^5]}-{row[^4]}");
        Assert.Equal(["W 0-56", "WL 0-15", "E 20-56", "N 62-104", "S 62-104", "P 62-100"], greens);
        Assert.Equal("P,10,,10,10*,10*,", Files.Lines("controller-1-intergreens")[^1]);
        Assert.Equal(["0", "15"], Files.Table("controller-1-arrows").Single()[^2..]);
    }

    [Theory]
    [InlineData(false, 1)]
    [InlineData(true, -1)]
    public void An_arrow_turns_the_way_of_its_movement_and_keeps_to_its_side(bool leftHand, int side)
    {
        var (network, timing) = Samples.Crossings("X");
        var (junction, main) = (network.Junctions[0], network.Junctions[0].Approaches[0]);
        LaneGroup turning = new("turn") { Movements = [new("turn") { Turn = Turn.Left, Signals = ["A"] }] };
        Approach eastbound = main with { Shape = [new(-100, 0), new(0, 0)], LaneGroups = [turning] };
        junction = junction with { Position = new(0, 0), Approaches = [eastbound, junction.Approaches[1]] };

        Export("evaluate", Folder.Save(
            new Scenario(network with { LeftHand = leftHand, Junctions = [junction] }, timing)));

        var arrow = Files.Picture("controller-1-stages").Elements()
            .First(path => path.Attribute("d")?.Value.Contains('C') == true);
        var (start, end, middle) = (Figures(arrow)[0][0], Figures(arrow)[0][^1], (X: 80, Y: 104));
        Assert.True(start.X < middle.X - 50 && end.Y < middle.Y - 35, "From the west to the north");
        Assert.Equal(side, Math.Sign(start.Y - middle.Y));
    }

    [Theory]
    [InlineData(20, 4)]
    [InlineData(5, 5)]
    public void A_turn_is_drawn_as_giving_way_in_a_stage_too_brief_to_protect_it(double seconds, int dashed)
    {
        var network = Formats.Native.NativeFile.Read(TestEnvironment.Example("junction.yaml")).Value.Network;
        Stage[] stages = [new(["W", "E"], 40), new(["W"], seconds), new(["N", "S"], 30)];

        Export(
            "evaluate", Folder.Save(new Scenario(network, Timing.FromPlans(network, [new("market", 0, [.. stages])]))));

        // Four left turns give way in the other two stages. W's green ends 5 s before the next stage.
        Assert.Equal(dashed, Files.Picture("controller-1-stages").Elements().Count(path =>
            path.Attribute("stroke-dasharray") is not null && path.Attribute("d")!.Value.Contains('C')));
    }

    [FactWith(Needs.Time)]
    public void Delay_is_least_between_cycles_that_lose_time_and_cycles_that_keep_drivers_waiting()
    {
        Export("optimize", TestEnvironment.Example("arterial.yaml"));
        var delays = Files.Table("cycles").ToDictionary(row => row[0], row => Number(row[1]));

        var at120 = Run.Of("optimize", TestEnvironment.Example("arterial.yaml"), "-o", Out, "--cycle", "120", "--json");

        Assert.True(delays.Values.Min() < 0.9 * Math.Min(delays["30"], delays["120"]));
        Assert.Equal(1, delays["120"] / at120.Json.GetProperty("after").GetProperty("meanDelay").GetDouble(), 0.1);
    }

    [TheoryWith(Needs.Time)]
    [InlineData("auto")]
    [InlineData("webster")]
    public void Explaining_a_plan_does_not_change_it(string method)
    {
        var scenario = Generated.Scenario(3, seed: 5);
        var options = new SearchOptions { Method = Enum.Parse<Method>(method, ignoreCase: true), Effort = 0.2 };

        var explained = Optimizer.Optimize(scenario, options with { Explain = true });

        Assert.Equal(Optimizer.Optimize(scenario, options).Timing, explained.Timing);
        Assert.Contains("Delay against cycle length", PageOf(stream => HtmlReport.Write(scenario, explained, stream)));
    }

    [Fact]
    public void The_next_best_sequence_costs_what_evaluate_finds_for_it()
    {
        var junction = TestEnvironment.Example("junction.yaml");
        var chosen = Export("optimize", junction, "--json").Json.GetProperty("after").GetProperty("meanDelay");
        var row = Files.Lines("sequences")[1];

        var stages = StagePattern().Matches(row)
            .Select(stage => new Stage([.. stage.Groups[1].Value.Split(", ")], Number(stage.Groups[2].Value)));
        var network = Formats.Native.NativeFile.Read(junction).Value.Network;
        var rival = Flow.FlowModel.Evaluate(network, Timing.FromPlans(network, [new("market", 0, [.. stages])]));

        Assert.Equal(rival.Measures.MeanDelay - chosen.GetDouble(), Number(row.Split(',')[^1]), 0.11);
    }

    [Fact]
    public void A_tenth_more_traffic_is_a_tenth_more_saturation()
    {
        Export("evaluate", Network);

        // 600 PCU an hour have 45 s of 100 at 1,800 an hour.
        Assert.Equal(["0.67", "0.74", "0.81"], Files.Table("traffic").Select(row => row[^1]));
    }

    [Fact]
    public void The_side_streets_lose_what_the_main_street_gains()
    {
        var network = Samples.Crossings("X", "Y").Network;
        var plan = Folder.Save(Timing.FromPlans(network, [new("X", 0, [new(["A"], 75), new(["B"], 25)])]));

        Export("evaluate", Network, "--plan", plan);

        // Of 1,400 PCU an hour, 600 use X's main street and 100 its side street.
        Assert.Contains("43% waits at least 2 s less, and 7% waits at least 2 s longer", Page);
        Assert.Contains("The timing changes at 1 of the 2 controllers.", Page);
        Assert.Equal(("X.main", "X.side"), (Files.Table("gains")[0][1], Files.Table("gains")[^1][1]));
    }

    [Fact]
    public void The_recorded_command_repeats_the_run_and_names_no_folder()
    {
        Export("optimize", Network, "--seed", "7", "--cycle=60..80", "--lock", "Y", "--threads", "1");

        var command = WebUtility.HtmlDecode(CommandPattern().Match(Page).Groups[1].Value);
        Run.Of([.. command.Split(' ').Skip(1).Select(word => word switch
        {
            "network.json" => Network,
            "out" => Folder.PathOf("again"),
            _ => word,
        })]).Succeeded();

        Assert.Equal("stagecraft optimize network.json -o out --seed 7 --cycle 60..80 --lock Y", command);
        Assert.Equal(Page, File.ReadAllText(Folder.PathOf("again/report.html")));
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Network))), Files.Table("files")[0][2]);
        Assert.DoesNotContain(Folder.Root, Page);
    }

    [Fact]
    public void Every_table_and_picture_is_exported_with_figures_as_numbers_and_names_as_text()
    {
        Export("optimize", Folder.Save(Samples.Crossings("=<a>", "@東京")));

        Assert.All(FigurePattern().Matches(Page), figure => Assert.True(File.Exists(Written(
            figure.Groups[1].Value == "table"
                ? $"tables/{figure.Groups[2]}.csv"
                : $"pictures/{figure.Groups[2]}.svg"))));
        Assert.All(Directory.GetFiles(Written("pictures")), file =>
            Assert.Equal("svg", XElement.Load(file).Name.LocalName));
        Assert.Contains("=<a>", Files.Picture("map-delay").Value);
        Assert.Equal(["'=<a>", "'@東京"], Files.Table("controllers").Select(row => row[0]));
        Assert.StartsWith("Controller,Place,Cycle (s) before,Cycle (s) after,", Files.Lines("controllers")[0]);
        Assert.Matches(@"^Stops a trip,0\.\d\d,,0\.\d\d,,-?\d+\.\d,Mesoscopic simulation$", Files.Lines("measures")[3]);
    }

    [Fact]
    public void An_export_needs_a_folder() =>
        Run.Of("evaluate", Network, "--export").AssertRefused("Give one with -o.");

    [FactWith(Needs.Sumo)]
    public void Verify_marks_what_SUMO_measured()
    {
        var plan = Folder.Save(Optimizer.Optimize(Samples.Crossings("X", "Y")).Timing);

        var json = Export("verify", Network, "--plan", plan, "--seeds", "2", "--step", "1", "--json").Json;

        var delay = json.GetProperty("figures").GetProperty("delay").GetProperty("after");
        Assert.Equal(delay.GetProperty("mean").GetDouble(), Number(Files.Table("sumo")[0][3]), 0.05);
        Assert.Equal(delay.GetProperty("margin").GetDouble(), Number(Files.Table("sumo")[0][4]), 0.05);
        Assert.Equal(delay.GetProperty("mean").GetDouble(), Number(Files.Table("measures")[0][3]), 0.05);
        Assert.Contains("SUMO result</span>", Page);
        Assert.DoesNotContain("No figure in this report is a SUMO result.", Page);
    }

    [FactWith(Needs.Time)]
    public void Any_network_has_a_report_in_which_every_figure_is_a_number()
    {
        var (crossing, timing) = Samples.Crossings("X");
        Scenario[] odd =
        [
            new(new Network(), Timing.None),
            new(crossing with { Junctions = [] }, timing),
            new(crossing, Timing.FromPlans(crossing, [new("X", 0, [new(["A"], 5e6), new(["B"], 1)])])),
            new(crossing, new([new("X", 1, 0, [])])),
        ];
        foreach (var scenario in Generated.Scenarios.Seeded(25).Concat(odd))
        {
            Assert.DoesNotMatch(
                @"\bNaN\b|Infinity|∞",
                PageOf(stream => HtmlReport.WriteEvaluation(scenario, scenario.Existing, stream)).Split("<script")[0]);
        }
    }

    private static string PageOf(Action<Stream> write)
    {
        using var page = new MemoryStream();
        write(page);
        return System.Text.Encoding.UTF8.GetString(page.ToArray());
    }

    private Run Export(params string[] arguments) => Run.Of([.. arguments, "-o", Out, "--export"]).Succeeded();

    [GeneratedRegex(@"\[(.*?)\] (\d+)")]
    private static partial Regex StagePattern();

    [GeneratedRegex("<pre>(.*)</pre>")]
    private static partial Regex CommandPattern();

    [GeneratedRegex("id=\"(table|picture)-(.*?)\"")]
    private static partial Regex FigurePattern();
}
