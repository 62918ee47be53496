namespace Stagecraft.Plans;

/// <summary>
/// A part of a stage controller's cycle in which no light changes, and whose length or successor the traffic decides.
/// All that follows it in the cycle moves with its end.
/// </summary>
/// <param name="Start">Seconds after the cycle starts, from 0 up to the cycle length.</param>
/// <param name="Length">Seconds that it has in the timing; above 0. It ends within the cycle.</param>
/// <param name="Minimum">Seconds for which it always runs; at least 0.001.</param>
/// <param name="Maximum">Seconds after which traffic no longer extends it; at least the minimum.</param>
public sealed record ActuatedInterval(double Start, double Length, double Minimum, double Maximum)
{
    /// <summary>The <see cref="Gap"/> of an interval that states none, in seconds.</summary>
    public static double UsualGap => 3;

    /// <summary>Seconds with no vehicle on its detectors after which it ends; from 0 to 600.</summary>
    public double Gap { get; init; } = UsualGap;

    /// <summary>
    /// If not null, delay extends it and gaps do not: it lasts while its detectors hold a vehicle that has lost more
    /// than these seconds on them. It also rests, even beyond its maximum, until a vehicle comes to a red light.
    /// </summary>
    public double? DelayThreshold { get; init; }

    /// <summary>
    /// What extends it. If null, the lanes that lose their green or their priority after it do, by their
    /// <see cref="Networks.LaneGroup.Detectors"/> or else by one at the stop line.
    /// </summary>
    public ValueList<StageDetector>? Detectors { get; init; }

    /// <summary>Whether its stage runs only if somebody waits for it, at a stop line or a push button.</summary>
    public bool MayBeSkipped { get; init; }

    /// <summary>
    /// The seconds of the cycle at which the controller may go on after it; empty for its own end. Of several, it takes
    /// the one whose green the most detectors call, and the first if none is called.
    /// </summary>
    public ValueList<double> Next { get; init; } = [];

    /// <summary>
    /// Detectors that extend no interval, so that their calls are never answered. Once one has a call, from 180 s on
    /// the common clock, this interval ends at its minimum and takes the first of several <see cref="Next"/>.
    /// </summary>
    public ValueList<StageDetector> UnservedDetectors { get; init; } = [];

    /// <summary>
    /// The ids of groups that show yellow in it, although the timing has them at red. They had green in an interval
    /// that leads here by its <see cref="Next"/>.
    /// </summary>
    public ValueList<string> YellowGroups { get; init; } = [];

    /// <summary>
    /// Under coordination, the second of the cycle on the common clock before which only its maximum ends it. If it
    /// starts too late for its <see cref="LatestEnd"/>, or for a second time in one cycle, it waits a cycle.
    /// </summary>
    public double? EarliestEnd { get; init; }

    /// <summary>
    /// Under coordination, its force-off: the second of that cycle after which only its minimum holds it.
    /// </summary>
    public double? LatestEnd { get; init; }

    /// <summary>Seconds from the start of the cycle to its end in the timing.</summary>
    public double End => CycleClock.Tidy(Start + Length);

    /// <summary>Whether detectors can hold it beyond its minimum.</summary>
    internal bool IsExtensible => Maximum > Minimum || DelayThreshold is not null;
}
