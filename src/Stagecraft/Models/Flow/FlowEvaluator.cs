using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Flow;

/// <summary>
/// Evaluates many timings of one network, faster than <see cref="FlowModel.Evaluate(Network, Timing, ModelKind)"/>
/// does one by one. It checks and compiles the network once, and takes each later timing to fit it.
/// </summary>
public sealed class FlowEvaluator
{
    private readonly FlowNetwork compiled;

    /// <param name="network">The network.</param>
    /// <param name="timing">Any timing that must fit it; it may be <see cref="Timing.None"/>.</param>
    /// <exception cref="ArgumentException">The network is unsound, or the timing does not fit it.</exception>
    public FlowEvaluator(Network network, Timing timing)
        : this(FlowNetwork.Of(network, timing))
    {
    }

    private FlowEvaluator(FlowNetwork compiled) => this.compiled = compiled;

    /// <summary>The network that it evaluates.</summary>
    public Network Network => compiled.Index.Network;

    internal FlowNetwork Compiled => compiled;

    /// <summary>The same streets with every flow of vehicles multiplied by a factor above 0.</summary>
    public FlowEvaluator Scaled(double factor) => new(compiled.Scaled(factor));

    /// <summary>The figures of a timing that covers the network.</summary>
    public Evaluation Evaluate(Timing timing, ModelKind model = ModelKind.Auto) =>
        FlowModel.Evaluate(compiled, timing, model);

    /// <summary>The default model's figures, and the cycle of each lane group with movements, by its id.</summary>
    public (Evaluation Evaluation, IReadOnlyDictionary<string, LaneProfile> Profiles) Profile(Timing timing) =>
        FlowModel.Profile(compiled, timing);
}
