namespace Stagecraft.Plans;

/// <summary>The part of a cycle in which a group shows green. It may run past the cycle's end.</summary>
/// <param name="Start">Seconds after the cycle starts, from 0 up to the cycle length.</param>
/// <param name="Length">Seconds of displayed green, without yellow.</param>
/// <param name="Yellow">Seconds of yellow that follow.</param>
/// <param name="RedYellow">Seconds of red with yellow that go before.</param>
public readonly record struct GreenWindow(double Start, double Length, double Yellow, double RedYellow)
{
    /// <summary>Seconds from the cycle's start to the end of green; it may exceed the cycle length.</summary>
    public double End => Start + Length;
}
