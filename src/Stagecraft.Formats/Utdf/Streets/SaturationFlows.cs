using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>
/// A lane group's saturation flow by the factors of the Highway Capacity Manual, with no opposing traffic.
/// </summary>
internal static class SaturationFlows
{
    /// <summary>Metres: 12 ft.</summary>
    public const double UsualWidth = 3.6576;

    /// <summary>
    /// The share of a turn's green that each person an hour on its crossing takes, if the walk has a third.
    /// </summary>
    private const double TakenByPedestrian = 3 / 2000.0;

    /// <summary>How evenly one lane, two lanes and so on are used.</summary>
    private static readonly double[] ThroughUse = [1, 0.95, 0.91, 0.86, 0.81, 0.76];
    private static readonly double[] FarUse = [1, 0.97, 0.94], NearUse = [1, 0.88, 0.76];

    /// <summary>Vehicles an hour in all its lanes, if its own column had so many.</summary>
    public static double Of(LaneGroupTraffic lanes, int count, UtdfDefaults defaults, double grade, bool isDowntown)
    {
        var host = lanes.Host;
        var far = Mean(lanes, turn => turn.Turn == defaults.FarTurn || turn.Turn == Turn.UTurn ? 1 : 0);
        var near = Mean(lanes, turn => turn.Turn == defaults.NearTurn ? 1 : 0);
        double[] factors =
        [
            WidthFactor(WidthOf(host, defaults)),
            HeavyFactor(HeavyPercentOf(lanes, defaults)),
            GradeFactor(grade),
            AreaFactor(isDowntown),
            KerbFactor(host, count),
            LaneUseFactor(lanes, count, defaults),
            far == 1 ? 0.95 : 1 / (1 + 0.05 * far),
            1 - 0.15 * near,

            // A turn with lanes of its own meets people only in its permitted green.
            host.Turn == defaults.NearTurn ? 1 : PedestrianFactor(lanes, defaults),
        ];
        return factors.Aggregate(IdealFlowOf(host, defaults) * count, (flow, factor) => flow * factor);
    }

    /// <summary>For each record that a user may edit, the flow with its value over the flow with its default.</summary>
    public static (string Record, double Factor)[] EffectsOfRecords(
        LaneGroupTraffic lanes, UtdfDefaults defaults, double grade, bool isDowntown) =>
    [
        ("IdealFlow", IdealFlowOf(lanes.Host, defaults) / defaults.IdealFlow),
        ("Width", WidthFactor(WidthOf(lanes.Host, defaults)) / WidthFactor(defaults.LaneWidth)),
        ("HeavyVehicles", HeavyFactor(HeavyPercentOf(lanes, defaults)) / HeavyFactor(defaults.HeavyPercent)),
        ("Grade", GradeFactor(grade)),
        ("CBD", AreaFactor(isDowntown)),
        ("Parking or BusStops", KerbFactor(lanes.Host, lanes.Host.Lanes)),
    ];

    /// <summary>The share of its flow that is left while people cross in front of its turn along the kerb.</summary>
    public static double PedestrianFactor(LaneGroupTraffic lanes, UtdfDefaults defaults)
    {
        var near = Mean(lanes, turn => turn.Turn == defaults.NearTurn ? 1 : 0);
        var crossed = Mean(lanes, turn => turn.Turn == defaults.NearTurn ? turn.Number("Peds", 0, 100_000) ?? 0 : 0);
        return 1 - Math.Min(0.7 * near, TakenByPedestrian * crossed);
    }

    private static double IdealFlowOf(TurnColumn host, UtdfDefaults defaults) =>
        host.Number("IdealFlow", 0, 5000) is >= 100 and var own ? own : defaults.IdealFlow;

    private static double WidthOf(TurnColumn host, UtdfDefaults defaults) =>
        host.Number("Width", 0, 100) is > 0 and var given ? given * defaults.Metres : defaults.LaneWidth;

    private static double HeavyPercentOf(LaneGroupTraffic lanes, UtdfDefaults defaults) =>
        Mean(lanes, turn => turn.Number("HeavyVehicles", 0, 100) ?? defaults.HeavyPercent);

    private static double WidthFactor(double metres) =>
        1 + (Math.Min(metres, 1.5 * UsualWidth) - UsualWidth) / (2.5 * UsualWidth);

    private static double HeavyFactor(double percent) => 100 / (100 + percent);

    private static double GradeFactor(double percent) => 1 - percent / 200;

    private static double AreaFactor(bool isDowntown) => isDowntown ? 0.9 : 1;

    /// <summary>Parking takes a tenth of a lane and 18 s for each manoeuvre. A bus that stops takes 14.4 s.</summary>
    private static double KerbFactor(TurnColumn host, int count)
    {
        var parking = host.Number("Parking", 0, 1000) is { } manoeuvres ? 0.1 + 18 * manoeuvres / 3600 : 0;
        var buses = 14.4 * (host.Number("BusStops", 0, 1000) ?? 0) / 3600;
        return Math.Max(0.05, 1 - parking / count) * Math.Max(0.05, 1 - buses / count);
    }

    /// <summary>Lane groups that share a movement are used as unevenly as one group of all their lanes.</summary>
    private static double LaneUseFactor(LaneGroupTraffic lanes, int count, UtdfDefaults defaults)
    {
        var host = lanes.Host;
        var isFar = host.Turn == defaults.FarTurn || host.Turn == Turn.UTurn;
        var linked = lanes.Linked.Where(other => !isFar || other.Host.Turn != defaults.NearTurn)
            .Sum(other => other.Host.Lanes);
        var factors = host.Turn == Turn.Through || linked > 0 ? ThroughUse : isFar ? FarUse : NearUse;
        return factors[Math.Min(count + linked, factors.Length) - 1];
    }

    private static double Mean(LaneGroupTraffic lanes, Func<TurnColumn, double> figure) =>
        lanes.Flow > 0 ? lanes.Flows.Sum(turn => turn.Value * figure(turn.Key)) / lanes.Flow : figure(lanes.Host);
}
