using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Cli.Tests;

public class LikelySlipTests : CommandTests
{
    [Fact]
    public void A_network_without_signals_gets_a_warning()
    {
        var plain = Folder.Save(new Scenario(new Network { Junctions = [new("J")] }, Timing.None), "plain.json");

        Assert.Contains("has no controllers", Run.Of("check", plain).Succeeded().Errors);
    }

    [Fact]
    public void A_junction_that_the_workbench_put_aside_unconfirmed_gets_a_warning()
    {
        var (network, existing) = Samples.Crossings("X");
        network = network with { Junctions = [network.Junctions[0] with { Name = "Mill (conflicts not confirmed)" }] };

        var run = Run.Of("check", Folder.Save(new Scenario(network, existing), "unconfirmed.json")).Succeeded();

        Assert.Contains("Nobody has confirmed the conflicts of junction 'X'", run.Errors);
    }

    [Fact]
    public void A_yellow_that_is_longer_today_than_its_group_states_gets_a_warning()
    {
        Timing today = new([new("X", 100, 0, [new("A", [new(0, 45, 5, 0)]), new("B", [new(50, 45, 3, 0)])])]);

        var run = Run.Of("check", Folder.Save(Samples.Crossings("X") with { Existing = today }, "long.json"));

        Assert.Contains("a longer yellow than the signal groups 'A' state", run.Succeeded().Errors);
    }

    [Fact]
    public void A_forgotten_stage_gets_a_warning()
    {
        var network = Samples.Crossings("X").Network;
        var mainOnly = Timing.FromPlans(network, [new ControllerPlan("X", 0, [new(["A"], 50)])]);

        var run = Run.Of("check", Folder.Save(new Scenario(network, mainOnly), "forgotten.json")).Succeeded();

        Assert.Contains("never gives green to 1 movement with traffic, such as 'X.side'", run.Errors);
    }

    [Fact]
    public void Optimize_says_that_the_timing_which_it_replaces_is_not_safe()
    {
        var risky = Folder.Save(Samples.Crossings("X") with { Existing = Samples.ShortIntergreen("X") }, "risky.json");

        var run = Run.Of("optimize", risky, "-o", Out, "--method", "webster").Succeeded();

        Assert.Contains("The existing timing has 1 breach of safety", run.Errors);
    }
}
