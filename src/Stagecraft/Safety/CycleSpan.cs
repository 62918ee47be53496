namespace Stagecraft.Safety;

/// <summary>An unbroken part of a cycle, which may run past the cycle's end.</summary>
/// <param name="Start">Seconds after the cycle starts.</param>
/// <param name="Length">Seconds.</param>
internal readonly record struct CycleSpan(double Start, double Length)
{
    public double End => Start + Length;
}
