using System.Numerics;

namespace Stagecraft.Plans.Rings;

/// <summary>A time in tenths of a second, in which phases are set. Cycles and offsets are whole seconds.</summary>
internal readonly record struct Tenths(int Count) :
    IAdditionOperators<Tenths, Tenths, Tenths>,
    ISubtractionOperators<Tenths, Tenths, Tenths>,
    IMultiplyOperators<Tenths, int, Tenths>,
    IComparisonOperators<Tenths, Tenths, bool>
{
    public double Seconds => Count / 10.0;

    public static Tenths operator +(Tenths a, Tenths b) => new(a.Count + b.Count);

    public static Tenths operator -(Tenths a, Tenths b) => new(a.Count - b.Count);

    public static Tenths operator *(Tenths time, int factor) => new(time.Count * factor);

    public static bool operator <(Tenths a, Tenths b) => a.Count < b.Count;

    public static bool operator >(Tenths a, Tenths b) => a.Count > b.Count;

    public static bool operator <=(Tenths a, Tenths b) => a.Count <= b.Count;

    public static bool operator >=(Tenths a, Tenths b) => a.Count >= b.Count;

    public static Tenths FromSeconds(int seconds) => new(10 * seconds);

    public static Tenths Nearest(double seconds) => new((int)Math.Round(10 * seconds));

    public static Tenths AtLeast(double seconds) => new((int)Math.Ceiling(10 * seconds - CycleClock.Tolerance));

    /// <summary>A time multiplied by a factor, and rounded towards zero.</summary>
    public static Tenths Scaled(double seconds, double factor) => new((int)(10 * seconds * factor));
}
