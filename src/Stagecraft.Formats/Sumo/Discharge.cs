using Stagecraft.Formats.Sumo.Demand;

namespace Stagecraft.Formats.Sumo;

/// <summary>How SUMO's vehicles leave a lane group's queue. Every figure that imitates their driving is here.</summary>
/// <param name="Lanes">How many lanes it has.</param>
/// <param name="SpeedLimit">Metres a second in the lanes before the stop line.</param>
/// <param name="Turns">For each movement, the slowest limit across the junction, and its PCU an hour.</param>
/// <param name="Mix">The vehicles that use the lanes.</param>
internal sealed record Discharge(
    int Lanes, double SpeedLimit, IReadOnlyList<(double Speed, double Flow)> Turns, VehicleMix Mix)
{
    /// <summary>Robertson's α.</summary>
    public const double Dispersion = 0.2;

    /// <summary>Seconds of yellow that drivers still use.</summary>
    public const double EndGain = 1;

    /// <summary>Metres a second to which drivers who may have to give way slow down, to look.</summary>
    public const double LookingSpeed = 7;

    /// <summary>The mean lane's flow over the busiest one's. Drivers keep to the kerb until a queue forms.</summary>
    private const double LaneUse = 0.85;

    /// <summary>Metres a second: 50 km/h, at which vehicles are compared with a car.</summary>
    private const double TownSpeed = 13.89;

    /// <summary>Standard deviations by which the slower of two drivers is below the mean: 1/√π.</summary>
    private const double SlowerOfTwo = 0.56;

    /// <summary>PCU an hour in each lane.</summary>
    public double SaturationFlow =>
        (Lanes > 1 ? LaneUse : 1) * Mix.Pcu * 3600 / OverTurns(speed => Headway(Mix.Tau, Mix.Space, speed));

    /// <summary>Seconds. A queue takes longer to reach a higher speed.</summary>
    public double StartLoss => OverTurns(speed => Math.Clamp(0.16 * speed, 1, 2.5));

    /// <summary>
    /// Seconds. A driver who joins a flow needs a longer gap than one who crosses it, but in one lane only. Where the
    /// flow has several, that is as easy as a short gap in all of it.
    /// </summary>
    public static double CriticalGap(bool merges, int foeLanes) => !merges ? 5.3 : foeLanes == 1 ? 6.5 : 3.6;

    /// <summary>How many default cars could have crossed a stop line in this vehicle's place.</summary>
    public static double PcuOf(VehicleType type) =>
        Headway(type.Tau, type.Space, TownSpeed) / Headway(VehicleType.Car.Tau, VehicleType.Car.Space, TownSpeed);

    /// <summary>
    /// Metres a second at which a platoon drives under a limit. Its slower drivers set the pace, and they dawdle.
    /// </summary>
    public static double Pace(VehicleType type, double limit)
    {
        var (accel, _, spread, sigma, factor) = type.Handling;
        var wanted = Math.Min(type.TopSpeed, limit * Math.Clamp(factor - SlowerOfTwo * spread, 0.2, 2));
        return wanted - Math.Min(sigma, 1) * Math.Min(wanted, accel) / 2;
    }

    /// <summary>PCU that fit between the stop line and the place where they wait inside the junction.</summary>
    /// <param name="metres">How far that place lies beyond the stop line; 0 if there is none.</param>
    public double WaitingPlaces(double metres)
    {
        // A turner who does not fit still leaves when the green ends, but until then is in the way of other turns.
        var fitting = metres / Mix.Space;
        var least = Turns.Count > 1 ? Math.Min(1, fitting) : Math.Sign(metres);
        return Math.Clamp(Math.Floor(fitting), least, 10) * Mix.Pcu;
    }

    /// <summary>Seconds between vehicles leaving a queue: Krauss's own, plus what dawdling adds to each part.</summary>
    private static double Headway(double tau, double space, double speed) => tau + 0.3 + 1.2 * space / speed;

    /// <summary>The mean over the lane's vehicles of something that depends on their speed of leaving.</summary>
    private double OverTurns(Func<double, double> measure)
    {
        var total = Turns.Sum(turn => turn.Flow);
        return Turns.Sum(turn => measure(Math.Max(1, Math.Min(SpeedLimit, turn.Speed))) * ShareOf(turn.Flow));

        double ShareOf(double flow) => total > 0 ? flow / total : 1.0 / Turns.Count;
    }
}

/// <summary>The mean vehicle of a lane group; a default car where there is no traffic.</summary>
/// <param name="Space">Metres of length and least gap.</param>
/// <param name="Tau">Seconds of gap that drivers keep.</param>
/// <param name="Pcu">PCU a vehicle.</param>
internal sealed record VehicleMix(double Space, double Tau, double Pcu)
{
    public static VehicleMix Of(IReadOnlyList<(VehicleType Type, double Vehicles)> traffic) =>
        new(Mean(traffic, type => type.Space), Mean(traffic, type => type.Tau), Mean(traffic, Discharge.PcuOf));

    public static double Mean(
        IReadOnlyList<(VehicleType Type, double Vehicles)> traffic, Func<VehicleType, double> measure)
    {
        var total = traffic.Sum(part => part.Vehicles);
        return total > 0 ? traffic.Sum(part => measure(part.Type) * part.Vehicles) / total : measure(VehicleType.Car);
    }
}
