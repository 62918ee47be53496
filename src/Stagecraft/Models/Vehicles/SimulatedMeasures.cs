using Stagecraft.Networks;
using Stagecraft.Scenarios;

namespace Stagecraft.Vehicles;

/// <summary>How well a timing serves a whole network, by a simulation.</summary>
/// <param name="MeanDelay">
/// Seconds lost on a trip. Unlike the flow model's, it includes waiting to enter and all driving below the limit.
/// </param>
/// <param name="MeanStops">Stops on a trip.</param>
/// <param name="Runs">How many runs these are the means of.</param>
public sealed record SimulatedMeasures(double MeanDelay, double MeanStops, int Runs)
{
    /// <summary>The simulation that gave these figures.</summary>
    public SimulationKind Model { get; init; }

    /// <summary>Seconds: half the width of the mean delay's 95% confidence interval. Null for a single run.</summary>
    public double? DelayMargin { get; init; }

    /// <summary>That of the mean trip.</summary>
    internal DelayAndStops Loss { get; init; }

    /// <summary>Those of the mean vehicle, in each lane group whose traffic was counted.</summary>
    internal ValueList<(string Id, DelayAndStops Loss)> LaneGroups { get; init; } = [];

    /// <summary>
    /// Seconds lost by each vehicle on its way through a lane group, for those whose traffic was counted.
    /// </summary>
    /// <remarks>
    /// With trips, only lane groups at signals are, and each gets all that was lost since the last one.
    /// </remarks>
    public IReadOnlyDictionary<string, double> DelayByLaneGroup() =>
        LaneGroups.ToDictionary(lanes => lanes.Id, lanes => lanes.Loss.Delay);

    /// <summary>Person-seconds lost on a trip: each vehicle's delay, times the people in it.</summary>
    public double PersonDelay() => Loss.WeightedDelay;

    /// <summary>The means of one or more runs.</summary>
    internal static SimulatedMeasures Of(IReadOnlyList<RunResult> runs, Network network, SimulationKind model)
    {
        var each = Sum(runs.Select(run => run.All)) * (1.0 / Math.Max(1, runs.Sum(run => run.Vehicles)));
        return new SimulatedMeasures(each.Delay, each.Stops, runs.Count)
        {
            Model = model,
            DelayMargin = ConfidenceInterval.Margin([.. runs.Select(run => run.MeanDelay)]),
            Loss = each,
            LaneGroups =
            [
                .. from place in PlacedLaneGroup.AllIn(network)
                   let total = Sum(place.LaneGroup.Movements.SelectMany(LossesOf))
                   where total.Passages > 0
                   select (place.LaneGroup.Id, total * (1 / total.Passages)),
            ],
        };

        IEnumerable<DelayAndStops> LossesOf(Movement movement) =>
            runs.Select(run => run.ByMovement.GetValueOrDefault(movement.Id));
    }

    private static DelayAndStops Sum(IEnumerable<DelayAndStops> losses) =>
        losses.Aggregate(default(DelayAndStops), (sum, loss) => sum + loss);
}
