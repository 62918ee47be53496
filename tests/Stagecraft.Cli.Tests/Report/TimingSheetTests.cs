using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Report;

public class TimingSheetTests : CommandTests
{
    private const string Phases = """
        formatVersion: 2
        junctions:
          - id: j
            controller:
              control: CONTROL
              reference: {phases: "2"}
              groups:
                - {id: "2", minGreen: 25, controllerMinGreen: 9, phase: {barrier: 1, ring: 1, walk: 7, dontWalk: 18}}
                - {id: "4", phase: {barrier: 2, ring: 1}}
            approaches:
              - {id: main, signals: "2", laneGroups: [{movements: [{flow: 500}]}]}
              - {id: side, signals: "4", laneGroups: [{movements: [{flow: 200}]}]}
        timing:
          - {controller: j, cycle: 80, offset: 11, greens: {"2": {start: 0, length: 47}, "4": {start: 50, length: 27}}}
        """;

    [Theory]
    [InlineData("actuatedCoordinated", "Actuated and coordinated. The coordinated phase is 2. Cycle 80 s. Offset 11 s")]
    [InlineData("actuatedUncoordinated", "Actuated and uncoordinated, so it has no offset.")]
    public void It_names_the_control_and_gives_the_minimum_green_to_key_in(string control, string expected)
    {
        var input = Folder.Write("phases.yaml", Phases.Replace("CONTROL", control, StringComparison.Ordinal));

        Run.Of("evaluate", input, "-o", Out, "--export").Succeeded();

        var (page, exported) = (File.ReadAllText(Written("report.html")), new Exported(Out));
        var sheet = exported.Lines("controller-1-sheet")[0].Split(',').Zip(exported.Table("controller-1-sheet")[0])
            .ToDictionary();
        Assert.Contains(expected, page, StringComparison.Ordinal);
        Assert.Equal(control == "actuatedCoordinated", page.Contains("Offset 11", StringComparison.Ordinal));
        Assert.Equal(("9", "7", "18"), (sheet["Minimum green"], sheet["Walk"], sheet["Don't walk"]));
    }

    [Fact]
    public void It_gives_each_crossing_its_walk_its_clearance_and_its_lead()
    {
        // The walk starts at 62 s, and ends 10 s before the cycle of 110 s does.
        var text = File.ReadAllText(TestEnvironment.Example("junction.yaml")).Replace(
            "- {groups: [N, S, P], length: 48}",
            "- {groups: [P], length: 5}\n      - {groups: [N, S, P], length: 43}",
            StringComparison.Ordinal);

        Run.Of("evaluate", Folder.Write("led.yaml", text), "-o", Out, "--export").Succeeded();

        Assert.Equal(["P,62,38,10,5 s before N and S"], new Exported(Out).Lines("controller-1-crossings").Skip(1));
    }

    [Fact]
    public void An_unsafe_controller_that_is_locked_is_named_first()
    {
        var scenario = Samples.Crossings("X", "Y");
        var input = Folder.Save(scenario with { Existing = Samples.ShortIntergreen("Y").Over(scenario.Existing) });
        string[] command = ["optimize", input, "-o", Out, "--lock", "Y", "--effort", "quick"];

        var (text, json) = (Run.Of(command).Succeeded().Output, Run.Of([.. command, "--json"]).Json);

        var (first, page) = (json.EnumerateObject().First(), File.ReadAllText(Written("report.html")));
        Assert.StartsWith("NOT SAFE: the timing of controller 'Y'.", text, StringComparison.Ordinal);
        Assert.Equal(("unsafe", "Y"), (first.Name, first.Value[0].GetProperty("controller").GetString()));
        Assert.Matches("<h2>Summary</h2>\\s*<div class=\"unsafe\">\\s*<h3>NOT SAFE[^<]*Y", page);
    }
}
