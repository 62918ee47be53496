using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class RealScenarioTests
{
    [TheoryWith(Needs.Data | Needs.Sumo)]
    [InlineData("cologne1")]
    [InlineData("cologne3")]
    [InlineData("cologne8")]
    [InlineData("ingolstadt7")]
    [InlineData("ingolstadt21")]
    public void The_plan_is_safe_and_beats_every_fixed_time_peer_by_a_tenth(string scenario)
    {
        using var scratch = new ScratchFolder();
        var (config, signals) = OptimiseSafely(scenario, scratch);

        var peers = Peers.All().Single(peers => peers.Scenario == scenario);
        Assert.InRange(IndependentTools.Judge(config, signals).MedianDelay, 0, 0.9 * peers.BestFixed);
    }

    [FactWith(Needs.Data | Needs.Sumo)]
    public void An_overloaded_district_with_overlaps_gets_a_safe_plan_that_beats_its_peers_by_a_tenth()
    {
        using var scratch = new ScratchFolder();
        var (config, signals) = OptimiseSafely("acosta", scratch);

        // A run takes half a minute, and the seeds differ by a few percent.
        var peers = Peers.All().Single(peers => peers.Scenario == "acosta");
        Assert.InRange(IndependentTools.Judge(config, signals, "--seeds", "1").MedianDelay, 0, 0.9 * peers.BestFixed);
    }

    [FactWith(Needs.Data)]
    public void One_seed_gives_the_same_bytes_on_one_thread_and_on_two()
    {
        using var scratch = new ScratchFolder();
        var config = TestEnvironment.ScenarioConfig("cologne8");
        foreach (var threads in (string[])["1", "2"])
        {
            Run.Of("optimize", config, "-o", scratch.PathOf(threads), "--threads", threads).Succeeded();
        }

        string[] files = ["plan.json", "signals.add.xml", "report.html"];
        Assert.All(files, file => Assert.Equal(BytesOf($"1/{file}"), BytesOf($"2/{file}")));

        byte[] BytesOf(string file) => File.ReadAllBytes(scratch.PathOf(file));
    }

    /// <summary>Optimises, and asserts that the written signals pass the audit and have the reported delay.</summary>
    private static (string Config, string Signals) OptimiseSafely(string scenario, ScratchFolder scratch)
    {
        var (config, signals) = (TestEnvironment.ScenarioConfig(scenario), scratch.PathOf("signals.add.xml"));
        var reported = Run.Of("optimize", config, "-o", scratch.Root, "--json").Succeeded().Json;
        var evaluated = Run.Of("evaluate", config, "--plan", signals, "--json").Succeeded().Json;

        var delay = reported.GetProperty("after").GetProperty("totalDelay").GetDouble();
        Assert.Equal(delay, evaluated.GetProperty("measures").GetProperty("totalDelay").GetDouble(), delay * 0.005);
        var simulated = reported.GetProperty("simulated").GetProperty("after").GetProperty("meanDelay").GetDouble();
        Assert.Equal(simulated, evaluated.GetProperty("simulated").GetProperty("meanDelay").GetDouble());
        Assert.Empty(IndependentTools.Audit(config, signals));
        Run.Of("check", config, "--plan", signals).Succeeded();
        return (config, signals);
    }
}
