using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Reports.Capacity;
using Stagecraft.Vehicles;

namespace Stagecraft.Reports;

/// <summary>One timing, with what each model makes of it.</summary>
/// <param name="Timing">It covers every controller.</param>
/// <param name="Evaluation">By the flow model.</param>
/// <param name="Rating">By the HCM's formulas.</param>
internal sealed record TimingEvaluation(Timing Timing, Evaluation Evaluation, CapacityRating Rating)
{
    private readonly Dictionary<string, ControllerTiming> timings = Timing.ByController();

    /// <summary>By the vehicle simulation, where that ran.</summary>
    public SimulatedMeasures? Simulated { get; init; }

    /// <summary>Each lane group's cycle by its id; empty unless these were asked for.</summary>
    public IReadOnlyDictionary<string, LaneProfile> Profiles { get; init; } = new Dictionary<string, LaneProfile>();

    public ControllerTiming this[string controller] => timings[controller];

    /// <summary>The flow model's figures for each lane group, by its id.</summary>
    public Dictionary<string, LaneGroupMeasures> Lanes =>
        field ??= Evaluation.LaneGroups.ToDictionary(lanes => lanes.Id);
}
