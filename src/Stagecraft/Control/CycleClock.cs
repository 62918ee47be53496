namespace Stagecraft.Plans;

/// <summary>Arithmetic on times that come round every cycle.</summary>
public static class CycleClock
{
    /// <summary>Seconds within which two times are the same.</summary>
    public const double Tolerance = 1e-6;

    /// <summary>Removes the rounding error of sums such as 0.1 + 0.2.</summary>
    public static double Tidy(double seconds) => Math.Round(seconds, 6);

    /// <summary>The same moment in seconds, from 0 up to the cycle length.</summary>
    public static double Wrap(double time, double cycle)
    {
        var wrapped = Tidy(time - cycle * Math.Floor(time / cycle));
        return wrapped < cycle - Tolerance ? wrapped : 0;
    }

    internal static int Wrap(int time, int cycle) => (time % cycle + cycle) % cycle;
}
