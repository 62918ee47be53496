using Stagecraft.Flow;
using Stagecraft.Meso;
using Stagecraft.Plans;
using Stagecraft.Vehicles;

namespace Stagecraft.Models;

/// <summary>A timing's figures by one choice of model.</summary>
/// <param name="Evaluation">
/// Those of the flow model that was chosen. With <see cref="ModelKind.Meso"/>, its delays and stops are simulated, and
/// its capacities and queues are the default flow model's.
/// </param>
/// <param name="Simulated">
/// Those of a simulation: by default the vehicle simulation where that can run, and otherwise the mesoscopic one. Null
/// for the paper's models, and if there is too much traffic.
/// </param>
public sealed record Rating(Evaluation Evaluation, SimulatedMeasures? Simulated)
{
    /// <summary>Rates a timing that covers the scenario's network.</summary>
    /// <exception cref="ArgumentException">The scenario is unsound, or the timing does not fit it.</exception>
    public static Rating Of(Scenario scenario, Timing timing, ModelKind model = ModelKind.Auto)
    {
        var (evaluation, simulated) =
            (FlowModel.Evaluate(scenario.Network, timing, model), Simulate(scenario, timing, model));
        return new Rating(Combine(evaluation, simulated, model), simulated);
    }

    internal static SimulatedMeasures? Simulate(Scenario scenario, Timing timing, ModelKind model) => model switch
    {
        ModelKind.Auto => VehicleModel.Evaluate(scenario, timing) ?? MesoModel.Evaluate(scenario, timing),
        ModelKind.Meso => MesoModel.Evaluate(scenario, timing),
        _ => null,
    };

    /// <summary>Says why a simulation that would be expected does not run.</summary>
    internal static ValueList<string> Warnings(Scenario scenario, ModelKind model) =>
    [
        .. model == ModelKind.Auto ? VehicleModel.Warnings(scenario) : [],
        .. MesoModel.WhyNotSimulated(scenario) is { } reason ? [reason] : (string[])[],
    ];

    /// <summary>
    /// A flow model's figures, with the simulated delays and stops in their place if the model says so.
    /// </summary>
    internal static Evaluation Combine(Evaluation evaluation, SimulatedMeasures? simulated, ModelKind model)
    {
        if (model != ModelKind.Meso || simulated is null)
        {
            return evaluation;
        }

        var (counted, trips) = (simulated.LaneGroups.ToDictionary(), evaluation.DemandPerHour);
        return evaluation with
        {
            Model = ModelKind.Meso,
            LaneGroups = [.. evaluation.LaneGroups.Select(Simulated)],
            Measures = evaluation.Measures with
            {
                TotalDelay = simulated.MeanDelay * trips / 3600,
                MeanDelay = simulated.MeanDelay,
                Stops = simulated.MeanStops * trips,
                PersonDelay = simulated.Loss.WeightedDelay * trips / 3600,
            },
        };

        LaneGroupMeasures Simulated(LaneGroupMeasures lanes) => counted.TryGetValue(lanes.Id, out var each)
            ? lanes with
            {
                TotalDelay = each.Delay * lanes.Flow / 3600,
                MeanDelay = each.Delay,
                Stops = each.Stops * lanes.Flow,
            }
            : lanes;
    }
}
