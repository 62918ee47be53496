using System.Runtime.CompilerServices;

namespace Stagecraft;

/// <summary>
/// Random numbers from eight bytes of state (SplitMix64). Each vehicle has its own, so that it behaves alike under
/// every plan.
/// </summary>
internal struct SeededRandom(ulong state)
{
    /// <summary>From 0 up to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Next() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>Nearly normal, with a mean of 0 and a standard deviation of 1.</summary>
    public double NextNormal() => 2 * (Next() + Next() + Next()) - 3;

    public SeededRandom Split() => new(NextBits());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong NextBits()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
