using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Roads;

namespace Stagecraft.Formats.Sumo;

/// <summary>What holds wherever a vehicle or its type says nothing: by SUMO's version, and by the options.</summary>
/// <param name="Version">Of SUMO.</param>
internal sealed record SumoDefaults(Version Version)
{
    /// <summary>Seconds in a step of the simulation.</summary>
    public double Step { get; private init; } = 1;

    /// <summary>Whether vehicles hold an acceleration through each step, and not a speed.</summary>
    public bool IsBallistic { get; private init; }

    /// <summary>Seconds between a driver's decisions; 0 for every step.</summary>
    public double ActionStep { get; private init; }

    public DischargeCoefficients CarFollowing { get; private init; } = DischargeCoefficients.Krauss;

    /// <summary>The <c>speedDev</c> of every class; null if each has its own.</summary>
    public double? SpeedDev { get; private init; }

    public string DepartLane { get; private init; } = Version >= new Version(1, 27) ? "best_prob" : "first";

    public string DepartSpeed { get; private init; } = Version >= new Version(1, 27) ? "avg" : "0";

    public RoutePenalties Penalties { get; private init; } =
        new(Minor: 1.5, UTurn: Version >= new Version(1, 21) ? 5 : null);

    /// <summary>Seconds of standing after which SUMO moves a vehicle on; infinite if it never does.</summary>
    public double TimeToTeleport { get; private init; } = 300;

    /// <summary>Whether a <c>vType</c> starts from the type that its <c>refId</c> names.</summary>
    public bool TypesInherit => Version >= new Version(1, 28);

    /// <summary>Whether a <c>WAUT</c> makes a switch that is due at the very begin, over any added programme.</summary>
    public bool SwitchesAtBegin => Version >= new Version(1, 26);

    public SumoDefaults With(ConfigurationOptions options) => this with
    {
        Step = options.Find("step-length")?.Time("value") is > 0 and var step ? step : Step,
        IsBallistic = options.Find("step-method.ballistic")?.IsSet("value") ?? IsBallistic,
        ActionStep = options.Find("default.action-step-length")?.Amount("value") ?? ActionStep,
        CarFollowing = options.Find("default.carfollowmodel", "carfollow.model") is { } model
            ? DischargeCoefficients.Named(model["value"] ?? "Krauss", model)
            : CarFollowing,
        SpeedDev = options.Find("default.speeddev")?.Number("value") is >= 0 and var spread ? spread : SpeedDev,
        DepartLane = options.Find("default.departlane")?["value"] ?? DepartLane,
        DepartSpeed = options.Find("default.departspeed")?["value"] ?? DepartSpeed,
        Penalties = new(
            options.Find("weights.minor-penalty")?.Amount("value") ?? Penalties.Minor,
            options.Find("weights.turnaround-penalty")?.Amount("value") ?? Penalties.UTurn),
        TimeToTeleport = options.Find("time-to-teleport")?.Time("value") switch
        {
            null => TimeToTeleport,
            > 0 and double seconds => seconds,
            _ => double.PositiveInfinity,
        },
    };
}
