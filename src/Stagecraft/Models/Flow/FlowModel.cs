using Stagecraft.Flow.Cells;
using Stagecraft.Flow.Reference;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Flow;

/// <summary>Estimates the delay, stops and queues that a timing causes.</summary>
public static class FlowModel
{
    /// <summary>Evaluates a timing exactly as it runs, whether it is safe or not.</summary>
    /// <exception cref="ArgumentException">
    /// The network is unsound, or the timing does not fit it or lacks a controller.
    /// </exception>
    public static Evaluation Evaluate(Network network, Timing timing, ModelKind model = ModelKind.Auto) =>
        Evaluate(FlowNetwork.Of(network, timing), timing, model);

    internal static Evaluation Evaluate(FlowNetwork network, Timing timing, ModelKind model = ModelKind.Auto)
    {
        model = model == ModelKind.Meso ? ModelKind.Auto : model;
        var results = model == ModelKind.Auto
            ? new ProfileModel(network, InNetworkOrder(network.Index.Network, timing)).Run()
            : new CellModel(new CellNetwork(network, model), GreensOf(network.Index.Network, timing)).Run();
        return Summed(network, timing, results, model);
    }

    /// <summary>The default model's figures, and the cycle of each lane group with movements, by its id.</summary>
    internal static (Evaluation Evaluation, Dictionary<string, LaneProfile> Profiles) Profile(
        FlowNetwork network, Timing timing)
    {
        var profiles = new LaneProfile?[network.StopLines.Length];
        var model = new ProfileModel(network, InNetworkOrder(network.Index.Network, timing)) { Profiles = profiles };
        var evaluation = Summed(network, timing, model.Run(), ModelKind.Auto);
        var profiled = network.Index.LaneGroups.Zip(profiles).Where(pair => pair.Second is not null);
        return (evaluation, profiled.ToDictionary(pair => pair.First.LaneGroup.Id, pair => pair.Second!));
    }

    private static Evaluation Summed(FlowNetwork network, Timing timing, StopLineResult[] results, ModelKind model)
    {
        var inFull = GreensOf(network.Index.Network, timing);
        var greens = model == ModelKind.Auto ? network.Actuation.GreensOf(inFull) : inFull;
        ValueList<LaneGroupMeasures> laneGroups = [.. network.Index.LaneGroups.Zip(results, Describe)];
        ValueList<CrossingMeasures> crossings = [.. new CrossingDelay(network.Index.Network).Measure(greens)];

        // The paper's equation 5.
        var delay = results.Sum(result => result.Delay);
        var demand = network.Index.Demand;
        var measures = new Measures(
            TotalDelay: delay,
            MeanDelay: demand > 0 ? delay * 3600 / demand : 0,
            Stops: results.Sum(result => result.Stops) * 3600,
            MaxSaturation: results.Select(result => result.Saturation).DefaultIfEmpty().Max())
        {
            PersonDelay = laneGroups.Sum(lanes => lanes.TotalDelay * lanes.Occupancy),
            PedestrianDelay = crossings.Sum(crossing => crossing.TotalDelay),
        };
        var reported = model == ModelKind.Auto ? BlockedLanes.Marked(network, laneGroups, results) : laneGroups;
        return new Evaluation(demand, measures, reported) { Crossings = crossings, Model = model };
    }

    internal static CompactGreens[] GreensOf(Network network, Timing timing) =>
        [.. InNetworkOrder(network, timing).Zip(network.Controllers, CompactGreens.Of)];

    internal static ControllerTiming[] InNetworkOrder(Network network, Timing timing)
    {
        var timings = timing.ByController();
        return [.. network.Controllers.Select(controller => timings.GetValueOrDefault(controller.Id)
            ?? throw new ArgumentException($"Controller '{controller.Id}' has no timing."))];
    }

    private static LaneGroupMeasures Describe(PlacedLaneGroup place, StopLineResult result) => new(
        place.LaneGroup.Id,
        place.Junction.Controller,
        Flow: result.Flow * 3600,
        Capacity: result.Capacity * 3600,
        result.Saturation,
        TotalDelay: result.Delay,
        MeanDelay: result.Flow > 0 ? result.Delay / result.Flow : 0,
        Stops: result.Stops * 3600,
        result.MaxQueue)
    {
        Occupancy = place.LaneGroup.Occupancy,
    };
}
