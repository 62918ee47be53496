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

    internal TimingEvaluation(Network network, Timing timing, Evaluation evaluation, SimulatedMeasures? simulated)
    {
        (Network, Timing, Evaluation, Simulated) = (network, timing, evaluation, simulated);
        timings = timing.Controllers.ToDictionary(each => each.Controller);
    }

    /// <summary>The timing, which covers every controller.</summary>
    public Timing Timing { get; }

    /// <summary>The measures by the flow model; with <see cref="ModelKind.Meso"/>, with simulated delays.</summary>
    public Evaluation Evaluation { get; }

    /// <summary>The measures by the formulas of the Highway Capacity Manual.</summary>
    public HcmEvaluation Hcm { get => field ??= HcmModel.Evaluate(Network, Timing); internal init; }

    /// <summary>The greens that actuated controllers are expected to show.</summary>
    public ValueList<ActuatedGreen> EstimateActuatedGreens() => ActuatedModel.Evaluate(Network, Timing);

    /// <summary>The measures by a simulation; null if none ran.</summary>
    public SimulatedMeasures? Simulated { get; }

    /// <summary>With the flows that were evaluated.</summary>
    internal Network Network { get; }

    /// <summary>Each lane group's flows through the cycle, by its id; empty unless these were asked for.</summary>
    internal IReadOnlyDictionary<string, LaneProfile> Profiles { get; init; } = new Dictionary<string, LaneProfile>();

    /// <summary>The measures by a flow model alone, whichever model was chosen.</summary>
    internal Evaluation FlowEvaluation =>
        field ??= Evaluation.Model == ModelKind.Meso ? FlowModel.Evaluate(Network, Timing) : Evaluation;

    /// <summary>The model that gives the delays of lane groups, and so of approaches and junctions.</summary>
    internal FigureSource DelaySource => Simulated is null ? FigureSources.Of(Evaluation) : FigureSources.Of(Simulated);

    /// <summary>The figures of each lane group for vehicles, by its id.</summary>
    internal Dictionary<string, LaneFigures> Lanes => field ??= JoinLaneGroups();

    /// <summary>By the id of each actuated controller.</summary>
    internal ILookup<string, ActuatedGreen> ActuatedGreens =>
        field ??= EstimateActuatedGreens().ToLookup(green => green.Controller);

    internal ControllerTiming this[string controller] => timings[controller];

    /// <summary>Works out the HCM's measures now, on this thread, and not when they are first read.</summary>
    internal TimingEvaluation WithHcm() => this with { Hcm = Hcm };

    internal TimingEvaluation WithSimulation(SimulatedMeasures? simulated) =>
        new(Network, Timing, Evaluation, simulated) { Hcm = Hcm, Profiles = Profiles };

    private Dictionary<string, LaneFigures> JoinLaneGroups()
    {
        var estimates = FlowEvaluation.LaneGroups.ToDictionary(lanes => lanes.Id);
        var simulated = Simulated?.DelayByLaneGroup();
        return Hcm.Junctions.SelectMany(junction => junction.LaneGroups)
            .ToDictionary(lanes => lanes.Id, lanes => new LaneFigures(DelayOf(lanes.Id), lanes, estimates[lanes.Id]));

        double? DelayOf(string id) =>
            simulated is null ? estimates[id].MeanDelay : simulated.TryGetValue(id, out var seconds) ? seconds : null;
    }
}
