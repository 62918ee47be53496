namespace Stagecraft.Corridors;

/// <summary>One direction of a corridor.</summary>
/// <param name="Signals">Two or more, in the order in which traffic meets them.</param>
public sealed record Course(ValueList<CourseSignal> Signals)
{
    /// <summary>Metres from its first signal to its last.</summary>
    public double Length => Signals[^1].Distance;

    /// <summary>Seconds from its first signal to its last, without a stop.</summary>
    public double TravelTime => Signals[^1].TravelTime;

    /// <summary>PCU an hour that go straight on, added up over every signal but the first.</summary>
    internal double Traffic => Signals.Skip(1).Sum(signal => signal.Flow);

    internal int ControllerCount => Signals.DistinctBy(signal => signal.Controller).Count();

    /// <summary>The part from the first to the last signal that is wanted; null unless that has two.</summary>
    public Course? Between(Predicate<CourseSignal> isWanted)
    {
        var signals = Signals.ToList();
        var (first, last) = (signals.FindIndex(isWanted), signals.FindLastIndex(isWanted));
        return first < last ? Through(signals[first..(last + 1)]) : null;
    }

    /// <summary>A run of signals, with distances and times counted from the first of them.</summary>
    public static Course Through(IReadOnlyList<CourseSignal> signals) => new(
    [
        .. signals.Select(signal => signal with
        {
            Distance = signal.Distance - signals[0].Distance,
            TravelTime = signal.TravelTime - signals[0].TravelTime,
        }),
    ]);
}
