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

    /// <summary>The links that leave its end. Most lanes have one, and a city has very many lanes.</summary>
    public List<Link> Links { get; } = new(capacity: 1);

    public double TravelTime(RoutingProfile driving) => Length / Math.Min(Speed, driving.TopSpeed);
}

/// <summary>All that decides which way a vehicle goes, and how long it takes.</summary>
/// <param name="Class">Its SUMO vehicle class.</param>
/// <param name="TopSpeed">Metres a second.</param>
internal readonly record struct RoutingProfile(string Class, double TopSpeed);

/// <summary>Which vehicle classes may use a lane.</summary>
internal sealed class Permissions(string[] allowed, string[] disallowed)
{
    /// <summary>The class that may use every lane.</summary>
    public const string Unrestricted = "ignoring";

    public bool IsSidewalk { get; } = allowed is ["pedestrian"];

    /// <summary>The only classes that may use it; null if any may that <see cref="ClosedTo"/> does not name.</summary>
    public ValueList<string>? OnlyFor { get; } = (allowed, disallowed) switch
    {
        ([], ["all"]) => [],
        ([] or ["all"], _) => null,
        _ => [.. allowed],
    };

    public ValueList<string> ClosedTo { get; } = allowed is [] && disallowed is not ["all"] ? [.. disallowed] : [];

    public bool Allow(string vehicleClass) => vehicleClass == Unrestricted
        || (OnlyFor is null ? !ClosedTo.Contains(vehicleClass) : OnlyFor.Contains(vehicleClass));
}
