namespace Stagecraft.Safety;

/// <summary>The check's own arithmetic on times, so that an error in the search's cannot also affect it.</summary>
internal static class TimeComparisons
{
    /// <summary>Seconds within which two times are the same.</summary>
    public const double Tolerance = 1e-6;

    public static bool FallsShortOf(this double seconds, double needed) => seconds < needed - Tolerance;

    public static bool Exceeds(this double seconds, double most) => seconds > most + Tolerance;

    public static bool DiffersFrom(this double seconds, double other) => Math.Abs(seconds - other) > Tolerance;

    /// <summary>The same moment, from 0 up to the cycle length.</summary>
    public static double Within(this double time, double cycle)
    {
        var remainder = (time % cycle + cycle) % cycle;
        return remainder.FallsShortOf(cycle) ? remainder : 0;
    }
}
