namespace Stagecraft.Actuated;

/// <summary>What mean greens do not tell about one lane group. At a pretimed signal it has its default value.</summary>
internal readonly record struct LaneActuation
{
    /// <summary>PCU a second that it would gain by holding its phase to the maximum.</summary>
    public double SpareCapacity { get; init; }

    /// <summary>PCU a second that it lacks only because that phase is skipped when nobody waits.</summary>
    public double SkippedCapacity { get; init; }

    /// <summary>Seconds of that phase's passage time; null if no gap in its traffic ends a green.</summary>
    public double? Passage { get; init; }

    /// <summary>
    /// If its one green is a coordinated phase's, the standard deviations of that green's start and end, in seconds.
    /// They leave it some green and some red.
    /// </summary>
    public (double Start, double End)? Deviation { get; init; }

    /// <summary>PCU-hours an hour that are lost because its red varies in other ways.</summary>
    public double VariationDelay { get; init; }

    /// <summary>The same with the capacities of one of its lanes.</summary>
    public LaneActuation InOneOf(int lanes) =>
        this with { SpareCapacity = SpareCapacity / lanes, SkippedCapacity = SkippedCapacity / lanes };

    /// <summary>Its capacities if short lanes leave it only a share of them.</summary>
    public LaneActuation Keeping(double share) =>
        this with { SpareCapacity = SpareCapacity * share, SkippedCapacity = SkippedCapacity * share };
}
