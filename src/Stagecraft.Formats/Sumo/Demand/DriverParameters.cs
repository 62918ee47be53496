using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>How a type of vehicle is driven, under SUMO's names.</summary>
/// <param name="Accel">Metres a second squared.</param>
/// <param name="Decel">Likewise.</param>
/// <param name="SpeedDev">The standard deviation of <see cref="SpeedFactor"/> among drivers.</param>
/// <param name="Sigma">The driver's imperfection, from 0 to 1.</param>
/// <param name="SpeedFactor">The mean wanted speed, as a multiple of the limit.</param>
internal readonly record struct DriverParameters(
    double Accel, double Decel, double SpeedDev, double Sigma = 0.5, double SpeedFactor = 1)
{
    public DischargeCoefficients Model { get; private init; } = DischargeCoefficients.Krauss;

    /// <summary>Seconds between a driver's random lapses: a step, or <c>sigmaStep</c>.</summary>
    private double SigmaStep { get; init; } = 1;

    /// <summary>Seconds in a step of the simulation.</summary>
    private double Step { get; init; } = 1;

    private bool IsBallistic { get; init; }

    /// <summary>Only Krauss's drivers are imperfect in this way.</summary>
    public double Imperfection => Model == DischargeCoefficients.Krauss ? Math.Min(Sigma, 1) : 0;

    /// <summary>The most of a second's acceleration that the driver forgoes on an open road, from 0 to 1.</summary>
    public double FreeDawdling => Imperfection * Math.Min(SigmaStep, 1);

    /// <summary>Likewise behind another vehicle. A shorter step lessens it, unless the update is ballistic.</summary>
    public double Dawdling => IsBallistic ? Imperfection : FreeDawdling;

    /// <summary>Seconds of start loss that a second more of <c>tau</c> saves, as the first follows nobody.</summary>
    public double TauRelief => Model == DischargeCoefficients.Krauss && !IsBallistic ? 1.6 : 0;

    /// <summary>SUMO's own defaults.</summary>
    public static DriverParameters DefaultFor(string vehicleClass) => vehicleClass switch
    {
        "bicycle" => new(1.2, 3, 0.1),
        "moped" => new(1.1, 7, 0.1),
        "motorcycle" => new(6, 10, 0.1),
        "delivery" or "taxi" => new(2.6, 4.5, 0.05),
        "truck" => new(1.3, 4, 0.05),
        "trailer" => new(1.1, 4, 0.05),
        "bus" => new(1.2, 4, 0),
        "coach" => new(2, 4, 0.05),
        "tram" or "rail_urban" => new(1, 3, 0, Sigma: 0),
        "rail" or "rail_electric" or "rail_fast" => new(0.25, 1.3, 0, Sigma: 0),
        _ => new(2.6, 4.5, 0.1),
    };

    /// <summary>This, under a scenario's options.</summary>
    public DriverParameters With(SumoDefaults defaults) => this with
    {
        Model = defaults.CarFollowing,
        SpeedDev = defaults.SpeedDev ?? SpeedDev,
        Step = defaults.Step,
        SigmaStep = defaults.Step,
        IsBallistic = defaults.IsBallistic || defaults.ActionStep > defaults.Step,
    };

    /// <summary>This, with what a <c>vType</c> says. Its factor may be a distribution: <c>norm(1,0.1)</c>.</summary>
    public DriverParameters With(SumoElement type)
    {
        var factor = (type["speedFactor"] ?? "").Split('(', ',', ')').Select(SumoElement.ParseNumber).OfType<double>();
        return this with
        {
            Accel = type.Positive("accel") ?? Accel,
            Decel = type.Positive("decel") ?? Decel,
            SpeedDev = type.Amount("speedDev") ?? factor.Skip(1).FirstOrDefault(SpeedDev),
            Sigma = type.Amount("sigma") ?? Sigma,
            SpeedFactor = factor.FirstOrDefault(SpeedFactor),
            Model = type["carFollowModel"] is { } name ? DischargeCoefficients.Named(name, type) : Model,
            SigmaStep = Math.Max(Step, type.Amount("sigmaStep") ?? SigmaStep),

            // SUMO turns to the ballistic update once a driver decides less often than every step.
            IsBallistic = IsBallistic || type.Amount("actionStepLength") > Step,
        };
    }
}
