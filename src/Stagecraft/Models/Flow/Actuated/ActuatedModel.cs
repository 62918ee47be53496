using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Actuated;

/// <summary>
/// Estimates the greens of actuated controllers, each on its own with random arrivals. The default flow model and the
/// HCM's figures rest on these.
/// </summary>
public static class ActuatedModel
{
    /// <summary>
    /// One entry for each group of each controller that has actuation: in its phases, if it is not pretimed and the
    /// timing gives each phase one green, or in the timing of its stages.
    /// </summary>
    /// <param name="network">The network.</param>
    /// <param name="timing">A phase's green is its maximum, and under coordination its end is the force-off.</param>
    /// <exception cref="ArgumentException">
    /// The network is unsound, or the timing does not fit it or lacks a controller.
    /// </exception>
    public static ValueList<ActuatedGreen> Evaluate(Network network, Timing timing) =>
        [.. FlowNetwork.Of(network, timing).Actuation.Describe(FlowModel.GreensOf(network, timing))];
}
