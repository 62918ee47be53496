using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Roads;

/// <summary>One lane of an edge.</summary>
internal sealed class Lane
{
    public required string Id { get; init; }

    public required Edge Edge { get; init; }

    /// <summary>Metres; above 0.</summary>
    public required double Length { get; init; }

    /// <summary>The limit in metres a second; above 0.</summary>
    public required double Speed { get; init; }

    public required Permissions Permissions { get; init; }

    public required ValueList<Point> Shape { get; init; }

    /// <summary>The links that leave its end.</summary>
    public List<Link> Links { get; } = [];

    public double TravelTime(RoutingProfile driving) => Length / Math.Min(Speed, driving.TopSpeed);
}

/// <summary>All that decides which way a vehicle goes, and how long it takes.</summary>
/// <param name="Class">Its SUMO vehicle class.</param>
/// <param name="TopSpeed">Metres a second.</param>
internal readonly record struct RoutingProfile(string Class, double TopSpeed);

/// <summary>Which vehicle classes may use a lane.</summary>
internal sealed class Permissions(string[] allowed, string[] disallowed)
{
    public bool IsSidewalk => allowed is ["pedestrian"];

    public bool Allow(string vehicleClass) => vehicleClass == "ignoring"
        || (allowed.Length > 0 ? Lists(allowed, vehicleClass) : !Lists(disallowed, vehicleClass));

    private static bool Lists(string[] classes, string vehicleClass) =>
        classes.Contains(vehicleClass) || classes is ["all"];
}
