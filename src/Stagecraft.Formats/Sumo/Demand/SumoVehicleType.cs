using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>What matters of a SUMO <c>vType</c>.</summary>
/// <param name="Class">Its SUMO vehicle class.</param>
/// <param name="Length">Metres.</param>
/// <param name="MinGap">Metres to the vehicle ahead, in a standing queue.</param>
/// <param name="TopSpeed">Metres a second.</param>
/// <param name="Tau">Seconds of gap that the driver keeps.</param>
internal sealed record SumoVehicleType(string Class, double Length, double MinGap, double TopSpeed, double Tau = 1)
{
    public static SumoVehicleType Car { get; } = DefaultFor("passenger");

    /// <summary>How many ride in it, if the scenario counts people.</summary>
    public double? People { get; init; }

    public DriverParameters Handling { get; private init; } = DriverParameters.DefaultFor(Class);

    /// <summary>The factor on all demand of this type.</summary>
    public double Scale { get; private init; } = 1;

    /// <summary>Metres of a standing queue that it takes up.</summary>
    public double Space => Length + MinGap;

    public bool HasMotor => Class is not ("bicycle" or "pedestrian" or "wheelchair");

    public RoutingProfile Driving => new(Class, TopSpeed);

    /// <summary>The mean speed that its drivers want under a limit, in metres a second.</summary>
    public double WantedUnder(double limit) => Math.Min(TopSpeed, limit * Math.Clamp(Handling.SpeedFactor, 0.2, 2));

    /// <summary>That of a class, under a scenario's options.</summary>
    public static SumoVehicleType DefaultFor(string vehicleClass, SumoDefaults defaults) =>
        DefaultFor(vehicleClass) with { Handling = DriverParameters.DefaultFor(vehicleClass).With(defaults) };

    /// <summary>This, with what a <c>vType</c> says.</summary>
    public SumoVehicleType With(SumoElement type)
    {
        // Older files give the car-following model and its parameters in an element of their own.
        const string Nested = "carFollowing-";
        if (type.Children.Find(child => child.Name.StartsWith(Nested, StringComparison.Ordinal)) is { } nested)
        {
            type = type.With([("carFollowModel", nested.Name[Nested.Length..]), .. nested.Attributes]);
        }

        return this with
        {
            Class = type["vClass"] ?? Class,
            Length = type.Positive("length") ?? Length,
            MinGap = type.Amount("minGap") ?? MinGap,
            TopSpeed = Math.Min(
                type.Positive("maxSpeed") ?? TopSpeed, type.Positive("desiredMaxSpeed") ?? double.MaxValue),
            Tau = type.Amount("tau") ?? Tau,
            Handling = Handling.With(type),
            Scale = type.Amount("scale") ?? Scale,
        };
    }

    /// <summary>SUMO's own defaults.</summary>
    private static SumoVehicleType DefaultFor(string vehicleClass) => vehicleClass switch
    {
        "pedestrian" => new(vehicleClass, 0.215, 0.25, 5 / 3.6),
        "bicycle" => new(vehicleClass, 1.6, 0.5, 20 / 3.6),
        "moped" => new(vehicleClass, 2.1, 2.5, 60 / 3.6),
        "motorcycle" => new(vehicleClass, 2.2, 2.5, 200 / 3.6),
        "delivery" or "emergency" => new(vehicleClass, 6.5, 2.5, 200 / 3.6),
        "truck" => new(vehicleClass, 7.1, 2.5, 130 / 3.6),
        "trailer" => new(vehicleClass, 16.5, 2.5, 130 / 3.6),
        "bus" => new(vehicleClass, 12, 2.5, 100 / 3.6),
        "coach" => new(vehicleClass, 14, 2.5, 100 / 3.6),
        "tram" => new(vehicleClass, 22, 2.5, 80 / 3.6),
        "rail_urban" => new(vehicleClass, 109.5, 5, 100 / 3.6),
        "rail" => new(vehicleClass, 135, 5, 160 / 3.6),
        "rail_electric" => new(vehicleClass, 200, 5, 220 / 3.6),
        "rail_fast" => new(vehicleClass, 200, 5, 330 / 3.6),
        _ => new(vehicleClass, 5, 2.5, 200 / 3.6),
    };
}
