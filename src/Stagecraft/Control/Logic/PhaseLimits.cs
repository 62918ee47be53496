namespace Stagecraft.Plans.Logic;

/// <summary>How long one phase of a <see cref="PhasePlan"/> may last. All are seconds.</summary>
/// <param name="Planned">Its green in the timing.</param>
/// <param name="Minimum">The green that it shows whenever it runs.</param>
/// <param name="Maximum">The green beyond which traffic does not extend it; it may be infinite.</param>
internal readonly record struct PhaseLimits(Interval Planned, double Minimum, double Maximum)
{
    /// <summary>Whether it runs in every cycle.</summary>
    public bool IsRecalled { get; init; }

    /// <summary>The green that a recall asks for, which a force-off can cut short.</summary>
    public double Recalled { get; init; }

    /// <summary>The time to which coordination holds it, on the clock of <see cref="Planned"/>.</summary>
    public double EarliestEnd { get; init; } = double.NegativeInfinity;

    /// <summary>Its force-off, on that clock.</summary>
    public double LatestEnd { get; init; } = double.PositiveInfinity;
}
