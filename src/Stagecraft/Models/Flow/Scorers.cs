using Stagecraft.Actuated;
using Stagecraft.Flow.Cells;
using Stagecraft.Flow.Vectors;

namespace Stagecraft.Flow;

/// <summary>Makes the scorer for a flow model and an objective.</summary>
internal static class Scorers
{
    /// <summary>A new scorer, for one thread, at the widest vector that this processor runs at full speed.</summary>
    public static Scorer For(ModelKind model, Objective objective, FlowNetwork network, CostWeights prices) =>
        For(model, objective, network, prices, VectorWidth.Widest);

    public static Scorer For(ModelKind model, Objective objective, FlowNetwork network, CostWeights prices, int bits)
    {
        var delay = model is ModelKind.Auto or ModelKind.Meso
            ? VectorWidth.Scorer(bits, network, prices.StopPenalty)
            : OfCells(model, Objective.Delay);
        if (new CrossingDelay(network.Index.Network) is { AreUsed: true } crossings)
        {
            delay = new PenaltyScorer(
                delay, (controller, greens) => prices.PedestrianWeight * crossings.Delay(controller, greens));
        }

        if (model == ModelKind.Auto && network.IsActuated)
        {
            delay = new ActuatedScorer(delay, network.Actuation);
        }

        return objective == Objective.Delay
            ? delay
            : new CapacityScorer(OfCells(ModelKind.Isolated, Objective.Capacity), delay);

        Scorer OfCells(ModelKind kind, Objective measure) => bits switch
        {
            512 => new CellScorer<FloatVector512>(new CellNetwork(network, kind), measure, prices.StopPenalty),
            256 => new CellScorer<FloatVector256>(new CellNetwork(network, kind), measure, prices.StopPenalty),
            _ => new CellScorer<FloatVector128>(new CellNetwork(network, kind), measure, prices.StopPenalty),
        };
    }
}
