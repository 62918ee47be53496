using Stagecraft.Actuated;
using Stagecraft.Flow;
using Stagecraft.Hcm;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Vehicles;

namespace Stagecraft.Reports;

/// <summary>One timing, with its measures by each model.</summary>
public sealed record TimingEvaluation
{
    private readonly Dictionary<string, ControllerTiming> timings;

    internal TimingEvaluation(Network network, Timing timing, Evaluation evaluation)
    {
        (Network, Timing, Evaluation) = (network, timing, evaluation);
        timings = timing.Controllers.ToDictionary(each => each.Controller);
    }

    /// <summary>The timing, which covers every controller.</summary>
    public Timing Timing { get; }

    /// <summary>The measures by the flow model.</summary>
    public Evaluation Evaluation { get; }

    /// <summary>The measures by the formulas of the Highway Capacity Manual.</summary>
    public HcmEvaluation Hcm { get => field ??= HcmModel.Evaluate(Network, Timing); private init; }

    /// <summary>The greens that actuated controllers are expected to show.</summary>
    public ValueList<ActuatedGreen> EstimateActuatedGreens() => ActuatedModel.Evaluate(Network, Timing);

    /// <summary>The measures by the vehicle simulation; null if that did not run.</summary>
    public SimulatedMeasures? Simulated { get; internal init; }

    /// <summary>With the flows that were evaluated.</summary>
    internal Network Network { get; }

    /// <summary>Each lane group's flows through the cycle, by its id; empty unless these were asked for.</summary>
    internal IReadOnlyDictionary<string, LaneProfile> Profiles { get; init; } = new Dictionary<string, LaneProfile>();

    /// <summary>The flow model's figures for each lane group, by its id.</summary>
    internal Dictionary<string, LaneGroupMeasures> Lanes =>
        field ??= Evaluation.LaneGroups.ToDictionary(lanes => lanes.Id);

    internal ControllerTiming this[string controller] => timings[controller];

    /// <summary>Works out the HCM's measures now, on this thread, and not when they are first read.</summary>
    internal TimingEvaluation WithHcm() => this with { Hcm = Hcm };
}
