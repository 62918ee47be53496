using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;

namespace Stagecraft.Editing;

/// <summary>Gives a person something safe to start from, wherever a controller has no timing.</summary>
public static class FirstTiming
{
    /// <summary>The timing in the network's order, with Webster's for each controller that it lacks.</summary>
    /// <exception cref="NoFeasiblePlanException">Such a controller has no safe timing.</exception>
    public static Timing Complete(Network network, Timing timing)
    {
        if (!timing.Covers(network))
        {
            var options = new SearchOptions
            {
                Method = Method.Webster,
                Locked = [.. timing.Controllers.Select(each => each.Controller)],
            };
            timing = Optimizer.Optimize(new Scenario(network, timing), options).Timing;
        }

        return new([.. Flow.FlowModel.InNetworkOrder(network, timing)]);
    }

    /// <summary>The controllers of a timing that still fit a changed network, and are safe in it.</summary>
    public static Timing Surviving(Network network, Timing timing)
    {
        var unknown = new Scenario(network, Timing.None);
        var safe =
            from controller in timing.Controllers
            let bare = new Timing([controller with { Protections = [] }])
            where TimingCheck.Faults(network, bare).Count == 0
            let one = bare.WithProtections(network)
            where TimingCheck.Faults(network, one).Count == 0
            where SafetyCheck.Breaches(unknown, one).Count == 0
            select one.Controllers[0];
        return new([.. safe]);
    }
}
