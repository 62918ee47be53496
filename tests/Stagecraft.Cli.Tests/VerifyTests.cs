using Stagecraft.Formats.Sumo;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports.Verification;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public sealed class VerifyTests : IDisposable
{
    private const string EmptyNet = """
        <net>
          <edge id="a" from="x" to="y"><lane id="a_0" index="0" speed="10" length="100" shape="0,0 100,0"/></edge>
        </net>
        """;

    private readonly ScratchFolder scratch = new();

    [TheoryWith(Needs.Data | Needs.Sumo)]
    [InlineData("plan.json")]
    [InlineData("signals.add.xml")]
    public void Its_figures_are_those_of_the_independent_judge(string plan)
    {
        var config = TestEnvironment.ScenarioConfig("cologne1");
        Run.Of("optimize", config, "-o", scratch.Root, "--no-rehearsal").Succeeded();

        var figures = Run.Of("verify", config, "--plan", scratch.PathOf(plan), "--seeds", "2", "--json")
            .Succeeded().Json.GetProperty("figures");

        // The median of two is their mean.
        var judged = IndependentTools.Judge(config, scratch.PathOf("signals.add.xml"), "--seeds", "1,2");
        Assert.Equal(judged.MedianDelay, Mean("delay", "after"), 0.006);
        Assert.Equal(judged.Stops, Mean("stops", "after"), 0.006);
        Assert.True(Mean("carbonDioxide", "change") < 0);

        double Mean(string figure, string which) =>
            figures.GetProperty(figure).GetProperty(which).GetProperty("mean").GetDouble();
    }

    [FactWith(Needs.Sumo)]
    public void Awkward_names_run_and_the_scenarios_own_outputs_are_not_written()
    {
        ExternalProgram.Run(
            "netgenerate", "--grid", "--grid.number", "2", "-j", "traffic_light", "-o", scratch.PathOf("city.net.xml"))
            .Succeeded();
        scratch.Write("--my trips.xml", """
            <routes><flow id="f" from="A0A1" to="A1B1" end="600" period="20"/></routes>
            """);
        scratch.Write("loops.xml", """
            <add><inductionLoop id="l" lane="A0A1_0" pos="5" period="60" file="loop.xml"/></add>
            """);
        var config = scratch.Write("run.sumocfg", """
            <configuration><input><net-file value="city.net.xml"/><route-files value="--my trips.xml"/>
            <additional-files value="loops.xml"/></input>
            <output><summary-output value="summary.xml"/></output></configuration>
            """);
        Run.Of("optimize", config, "-o", scratch.PathOf("out")).Succeeded();

        var run = Run.Of("verify", config, "--plan", scratch.PathOf("out/plan.json"), "--seeds", "2").Succeeded();

        Assert.Contains("Delay (s a trip)", run.Output, StringComparison.Ordinal);
        Assert.Equal(4, Directory.GetFiles(scratch.Root).Length);
    }

    [Fact]
    public async Task Without_SUMO_it_says_how_to_install_it()
    {
        var simulator = SumoScenario.Read(scratch.Write("a.net.xml", EmptyNet)).Simulator;

        var refusal = await Assert.ThrowsAsync<SimulationException>(() =>
            (simulator with { Program = new(scratch.PathOf("nothing")) }).RunAsync(null, 1, default));

        Assert.Contains("apt-get install sumo", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void It_needs_a_plan_and_a_timing_to_compare_it_with()
    {
        var scenario = Samples.Crossings("X");
        var untimed = scratch.Save(scenario with { Existing = Timing.None });

        Run.Of("verify", untimed).AssertRefused("Give --plan");
        Run.Of("verify", untimed, "--plan", scratch.Save(scenario.Existing)).AssertRefused("an existing timing");
    }

    [FactWith(Needs.Sumo)]
    public void A_native_network_is_simulated_without_counting_its_warm_up()
    {
        var scenario = Samples.Crossings("X");
        var native = scratch.Save(scenario with { Network = scenario.Network with { Period = 600 } });
        var plan = Timing.FromPlans(scenario.Network, [new("X", 0, [new(["A"], 45), new(["B"], 15)])]);

        var runs = Run.Of("verify", native, "--plan", scratch.Save(plan), "--seeds", "3", "--json")
            .Succeeded().Json.GetProperty("runs").EnumerateArray().ToList();

        // In three times ten minutes, 700 an hour are 350 vehicles. With the warm-up they would be 525.
        Assert.Equal(350, Sum("before", "vehicles"), 3 * Math.Sqrt(350));
        Assert.Equal(Sum("before", "vehicles"), Sum("after", "vehicles"));
        Assert.True(Sum("after", "delay") < 0.7 * Sum("before", "delay"));

        double Sum(string timing, string figure) =>
            runs.Sum(run => run.GetProperty(timing).GetProperty(figure).GetDouble());
    }

    [FactWith(Needs.Sumo)]
    public void Another_step_reaches_SUMO_and_hardly_changes_the_delay()
    {
        var scenario = Samples.Crossings("X");
        var quiet = scenario.Network with { Junctions = [Quiet(scenario.Network.Junctions[0])] };
        string[] verify =
            ["verify", scratch.Save(scenario with { Network = quiet }), "--plan", scratch.Save(scenario.Existing)];

        var (usual, fine) = (DelayAt("0.5"), DelayAt("0.25"));

        Assert.NotEqual(usual, fine);
        Assert.Equal(usual, fine, 0.25 * usual);
        Run.Of([.. verify, "--step", "0"]).AssertRefused("seconds from 0.01 to 1");

        static Junction Quiet(Junction junction) => junction with { Approaches = [junction.Approaches[1]] };

        double DelayAt(string step) => Run.Of([.. verify, "--step", step, "--seeds", "2", "--json"]).Succeeded().Json
            .GetProperty("figures").GetProperty("delay").GetProperty("before").GetProperty("mean").GetDouble();
    }

    [Theory]
    [InlineData(2, 12.706)]
    [InlineData(12, 2.201)]
    [InlineData(30, 2.045)]
    public void The_margin_is_Students_t_times_the_standard_error(int runs, double published)
    {
        // Half are 9 and half are 11, so the standard error is 1 / √(n − 1).
        var estimate = MeanWithMargin.Of([.. Enumerable.Range(0, runs).Select(run => run % 2 == 0 ? 9.0 : 11)]);

        Assert.Equal(10, estimate.Mean);
        Assert.Equal(published, estimate.Margin!.Value * Math.Sqrt(runs - 1), 0.001);
    }

    [Fact]
    public void Pairing_shows_a_small_change_that_the_spread_of_the_runs_would_hide()
    {
        var (delay, stops) = (PairedFigure.Of([40, 50, 60], [39, 49, 59]), PairedFigure.Of([1, 1, 1], [1, 1, 1]));

        Assert.Equal(
            "The plan has 2.0% less delay, which is beyond chance.",
            VerificationResult.Of(seeds: 3, delay, stops, rows: []).Verdict);
    }

    public void Dispose() => scratch.Dispose();
}
