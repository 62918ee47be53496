using Stagecraft.Networks;

namespace Stagecraft.Demand;

/// <summary>Where the traffic of one lane group comes from in one period, and when.</summary>
/// <param name="LaneGroup">The lane group's id.</param>
public sealed record LaneGroupDemand(string LaneGroup)
{
    /// <inheritdoc cref="Networks.LaneGroup.Feeds"/>
    public ValueList<Feed>? Feeds { get; init; }

    /// <inheritdoc cref="Networks.LaneGroup.Pattern"/>
    public ValueList<double> Pattern { get; init; } = [];

    internal LaneGroupDemand Scaled(double factor) =>
        Feeds is null ? this : this with { Feeds = [.. Feeds.Select(feed => feed with { Flow = feed.Flow * factor })] };
}
