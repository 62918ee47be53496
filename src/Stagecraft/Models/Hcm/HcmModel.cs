using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Hcm;

/// <summary>Rates a timing by the formulas of the Highway Capacity Manual (HCM). No search uses these.</summary>
public static class HcmModel
{
    /// <summary>Evaluates a timing as it runs, by its mean greens where it is actuated, safe or not.</summary>
    /// <exception cref="ArgumentException">
    /// The network is unsound, or the timing does not fit it or lacks a controller.
    /// </exception>
    public static HcmEvaluation Evaluate(Network network, Timing timing) =>
        Evaluate(FlowNetwork.Of(network, timing), timing);

    /// <summary>The same for one of many timings of a network, which is not checked and compiled again.</summary>
    public static HcmEvaluation Evaluate(FlowEvaluator evaluator, Timing timing) =>
        Evaluate(evaluator.Compiled, timing);

    private static HcmEvaluation Evaluate(FlowNetwork compiled, Timing timing)
    {
        var network = compiled.Index.Network;
        var timings = FlowModel.InNetworkOrder(network, timing);
        var analysis = new StopLineAnalysis(compiled, timings, compiled.GreensShown(timings));
        var byId = analysis.Run().ToDictionary(lanes => lanes.Id);
        return new HcmEvaluation([.. network.Junctions.Select(Describe)]);

        JunctionService Describe(Junction junction)
        {
            var signalled = junction.Controller is not null;
            var approaches =
                from approach in junction.Approaches
                let forVehicles = approach.LaneGroups.Where(CarriesVehicles).ToList()
                where forVehicles.Count > 0
                select new ApproachService(approach.Id, signalled, [.. forVehicles.Select(lanes => byId[lanes.Id])]);
            return new JunctionService(junction.Id, signalled, [.. approaches]);
        }
    }

    private static bool CarriesVehicles(LaneGroup lanes) =>
        lanes.Movements.Any(movement => movement.Turn != Turn.Crossing);
}
