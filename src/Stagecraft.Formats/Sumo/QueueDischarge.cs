using Stagecraft.Formats.Sumo.Demand;

namespace Stagecraft.Formats.Sumo;

/// <summary>How SUMO's vehicles leave a lane group's queue. Every figure that imitates their driving is here.</summary>
/// <param name="Lanes">How many lanes it has.</param>
/// <param name="SpeedLimit">Metres a second in the lanes before the stop line.</param>
/// <param name="Turns">For each movement, the slowest limit across the junction, and its PCU an hour.</param>
/// <param name="Mix">The vehicles that use the lanes.</param>
internal sealed record QueueDischarge(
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

    /// <summary>Seconds. A train would lose more, but only because it never reaches the limit.</summary>
    private const double LongestStartLoss = 10;

    private static readonly double CarHeadway =
        Headway(DischargeCoefficients.Krauss, SumoVehicleType.Car.Tau, SumoVehicleType.Car.Space, TownSpeed);

    /// <summary>PCU an hour in each lane.</summary>
    public double SaturationFlow =>
        (Lanes > 1 ? LaneUse : 1) * Mix.Pcu * 3600 / OverTurns(Headway);

    /// <summary>Seconds.</summary>
    public double StartLoss => Math.Clamp(OverTurns(LossAtStart), 0, LongestStartLoss);

    /// <summary>
    /// Seconds. A driver who joins a flow needs a longer gap than one who crosses it, but in one lane only. Where the
    /// flow has several, that is as easy as a short gap in all of it.
    /// </summary>
    public static double CriticalGap(bool merges, int foeLanes) => !merges ? 5.3 : foeLanes == 1 ? 6.5 : 3.6;

    /// <summary>How many default cars could have crossed a stop line in the place of a vehicle of this size.</summary>
    public static double PcuOf(SumoVehicleType type) =>
        Headway(DischargeCoefficients.Krauss, SumoVehicleType.Car.Tau, type.Space, TownSpeed) / CarHeadway;

    /// <summary>The <c>tau</c> with which a Krauss driver leaves a queue in town as closely as this one.</summary>
    public static double KraussTau(SumoVehicleType type) => type.Handling.Model == DischargeCoefficients.Krauss
        ? type.Tau
        : Headway(type, TownSpeed) - type.Space / type.WantedUnder(TownSpeed);

    /// <summary>
    /// Metres a second at which a platoon drives under a limit. Its slower drivers set the pace, and they dawdle.
    /// </summary>
    public static double Pace(SumoVehicleType type, double limit)
    {
        var (accel, _, spread, _, factor) = type.Handling;
        var wanted = Math.Min(type.TopSpeed, limit * Math.Clamp(factor - SlowerOfTwo * spread, 0.2, 2));
        return wanted - type.Handling.FreeDawdling * Math.Min(wanted, accel) / 2;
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

    private static double Headway(DischargeCoefficients model, double tau, double space, double speed) =>
        model.TauShare * tau + model.Lag + model.SpaceShare * space / speed;

    /// <summary>Seconds between vehicles of one type that leave a queue under a limit.</summary>
    private static double Headway(SumoVehicleType type, double limit)
    {
        var (driver, usual) = (type.Handling, SumoVehicleType.Car.Handling);
        var speed = Math.Max(1, type.WantedUnder(limit));
        var model = driver.Model;
        if (model == DischargeCoefficients.Krauss)
        {
            // Dawdling opens gaps. Both it and the slower drivers also hold the queue below the limit.
            var slowing = 1.5 * (driver.SpeedDev - usual.SpeedDev)
                + 0.5 * (driver.Dawdling * driver.Accel - usual.Dawdling * usual.Accel) / speed;
            model = model with
            {
                Lag = 0.3 * driver.Dawdling + 0.6 * driver.Dawdling * driver.Dawdling,
                SpaceShare = Math.Clamp(model.SpaceShare + slowing, 1, 3),
            };
        }

        return Headway(model, type.Tau, type.Space, speed);
    }

    /// <summary>Seconds. A queue takes longer to reach a higher speed, the more so with a weak engine.</summary>
    private static double LossAtStart(SumoVehicleType type, double limit)
    {
        var (driver, car, speed) = (type.Handling, SumoVehicleType.Car, type.WantedUnder(limit));
        var usualGain = driver.Model == DischargeCoefficients.Krauss ? MeanGain(car.Handling) : car.Handling.Accel;
        return Math.Clamp(0.16 * speed, 1, 2.5)
            + driver.Model.StartShare * (speed / MeanGain(driver) - speed / usualGain)
            - driver.TauRelief * (type.Tau - car.Tau);

        static double MeanGain(DriverParameters handling) => handling.Accel * (1 - handling.Imperfection / 2);
    }

    /// <summary>The mean over the lane's vehicles of something that depends on their type and the limit.</summary>
    private double OverTurns(Func<SumoVehicleType, double, double> measure)
    {
        var total = Turns.Sum(turn => turn.Flow);
        return Turns.Sum(turn => Under(Math.Max(1, Math.Min(SpeedLimit, turn.Speed))) * ShareOf(turn.Flow));

        double Under(double limit) => Mix.Mean(type => measure(type, limit));

        double ShareOf(double flow) => total > 0 ? flow / total : 1.0 / Turns.Count;
    }
}

/// <summary>The vehicles that use some lanes; default cars where there is no traffic.</summary>
internal sealed class VehicleMix(IReadOnlyList<(SumoVehicleType Type, double Vehicles)> traffic)
{
    /// <summary>Mean metres of length and least gap.</summary>
    public double Space => Mean(type => type.Space);

    /// <summary>Mean PCU a vehicle.</summary>
    public double Pcu => Mean(QueueDischarge.PcuOf);

    public double Mean(Func<SumoVehicleType, double> measure)
    {
        var total = traffic.Sum(part => part.Vehicles);
        return total > 0
            ? traffic.Sum(part => measure(part.Type) * part.Vehicles) / total
            : measure(SumoVehicleType.Car);
    }
}
