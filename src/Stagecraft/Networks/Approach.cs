namespace Stagecraft.Networks;

/// <summary>One direction of a street, up to the stop line of the junction that holds it.</summary>
/// <param name="Id">Unique among the network's approaches.</param>
public sealed record Approach(string Id)
{
    /// <summary>The street's name.</summary>
    public string? Name { get; init; }

    /// <summary>Metres from the stop line upstream to this one; above 0.</summary>
    public double Length { get; init; } = 200;

    /// <summary>Cruise speed in metres a second; above 0. The default is 50 km/h.</summary>
    public double Speed { get; init; } = 50 / 3.6;

    /// <summary>Metres a second, if the limit is not the cruise speed. Only an export to a simulator uses it.</summary>
    public double? SpeedLimit { get; init; }

    /// <summary>Its course on the map, ending at the stop line; empty if unknown. No model uses this.</summary>
    public ValueList<Point> Shape { get; init; } = [];

    /// <summary>The queues at its stop line.</summary>
    public ValueList<LaneGroup> LaneGroups { get; init; } = [];

    /// <summary>Its speed limit, or else its cruise speed, in metres a second.</summary>
    public double Limit => SpeedLimit ?? Speed;
}
