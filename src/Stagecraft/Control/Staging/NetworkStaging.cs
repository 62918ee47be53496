using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Staging;

/// <summary>The stages and sequences that a network's controllers can run.</summary>
/// <param name="Controllers">Each controller's, in the network's order.</param>
public sealed record NetworkStaging(ValueList<ControllerStaging> Controllers)
{
    /// <summary>The ways to choose one sequence for each controller, under the consecutiveness rule.</summary>
    public Tally Combinations => Tally.Product([.. Controllers.Select(controller => controller.Sequences)]);

    /// <summary>The ways to choose one sequence for each controller, without that rule.</summary>
    public Tally CombinationsInAnyOrder =>
        Tally.Product([.. Controllers.Select(controller => controller.SequencesInAnyOrder)]);

    /// <summary>Finds and counts them. The work for each controller is bounded, however many there are.</summary>
    public static NetworkStaging Of(Network network)
    {
        var index = new NetworkIndex(network);
        var rules = network.Controllers.Select(controller => new SignalRules(index, controller));
        return new([.. rules.Select(ControllerStaging.Of)]);
    }
}
