using System.Xml.Linq;
using Stagecraft.Maps;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export;

/// <summary>One kind of car, tuned so that its queues leave at about the network's saturation flows.</summary>
/// <remarks>
/// A queue of these cars has a headway of tau + 0.15 s + 9.3 m / speed across the junction. That is fitted to single
/// lanes in SUMO 1.15, at 4 to 20 m/s and with tau from 1 to 1.6 s. On a fast road, it holds for the speed that the
/// queue reaches at the stop line.
/// </remarks>
internal sealed class ExportedVehicleType
{
    public const string Id = "car";

    /// <summary>Seconds between a driver's decisions. With it fixed, the step length hardly matters to them.</summary>
    public const double Reaction = 0.5;

    private const double Lag = 0.15, Spacing = 9.3;

    /// <summary>Metres a second.</summary>
    private const double SlowestTurn = 3, FastestDischarge = 16;

    /// <summary>The share by which traffic ahead may leave too fast before it is slowed across the junction.</summary>
    private const double Leeway = 0.1;

    private readonly double tau;
    private readonly double yellowUsed;

    public ExportedVehicleType(MappedApproaches streets)
    {
        var all = streets.VehicleMovements(streets.Index.Movements.Select(placed => placed.Movement.Id)).ToList();
        var typical = all.GroupBy(placed => Standing(placed.Movement)).MaxBy(kind => kind.Key)?.ToList() ?? [];
        tau = Math.Clamp(Mean(place => Headway(place) - Lag - Spacing / DischargeSpeed(place)), Reaction + 0.1, 5);

        // Drivers who go on for the first second of yellow make up for what they lose in starting.
        yellowUsed = Math.Clamp(1 + Mean(place => place.LaneGroup.EndGain - place.LaneGroup.StartLoss), 0, 1);

        double Mean(Func<PlacedLaneGroup, double> figure) =>
            typical.Sum(placed => Weight(placed) * figure(placed.Place)) / Math.Max(1, typical.Sum(Weight));

        static double Weight(PlacedMovement placed) => Math.Max(1, placed.Movement.Flow);
    }

    /// <summary>
    /// A car takes 7 m of a queue, as a PCU does in the flow model. Nobody keeps to the kerb, and drivers pass on
    /// either side. By SUMO's motorway rules they would crowd the outer lane, and brake for slower cars in it.
    /// </summary>
    public XElement Type => XmlBuilder.Element(
        "vType", ("id", Id), ("length", 5), ("minGap", 2), ("tau", Math.Round(tau, 2)), ("actionStepLength", Reaction),
        ("jmDriveAfterYellowTime", Math.Round(yellowUsed, 2)), ("lcKeepRight", 0), ("lcSpeedGainRight", 1),
        ("lcOvertakeRight", 1));

    /// <summary>Metres a second across the junction that give a movement its lane group's saturation flow.</summary>
    public double SpeedOf(PlacedMovement placed)
    {
        var (limit, wanted) = (placed.Place.Approach.Limit, Headway(placed.Place));
        var tolerated = placed.Movement.Turn == Turn.Through ? 1 - Leeway : 1;
        return tau + Lag + Spacing / DischargeSpeed(placed.Place) >= wanted * tolerated
            ? limit
            : Math.Min(limit, Math.Max(SlowestTurn, Spacing / (wanted - tau - Lag)));
    }

    /// <summary>Drivers are tuned to traffic that goes ahead at signals, or to the nearest that there is.</summary>
    private static (bool, bool, bool) Standing(Movement movement) =>
        (movement.Flow > 0, movement.Signals.Count > 0, movement.Turn == Turn.Through);

    private static double DischargeSpeed(PlacedLaneGroup place) => Math.Min(place.Approach.Limit, FastestDischarge);

    private static double Headway(PlacedLaneGroup place) => 3600 / place.LaneGroup.SaturationFlow;
}
