using System.Runtime.InteropServices;
using Stagecraft.Plans;

namespace Stagecraft.Actuated;

/// <summary>
/// Keeps one controller's recent estimates, since a search tries the same splits at many offsets and in many sweeps.
/// Threads share it. An estimate follows from its key alone, so what is kept has no effect on any result.
/// </summary>
/// <param name="controller">Makes the estimates.</param>
/// <param name="size">How many it keeps.</param>
internal sealed class MeanGreensCache(ActuatedController controller, int size)
{
    private const double TicksInSecond = 1000;

    private readonly Entry?[] entries = new Entry?[size];

    public ActuatedController Controller => controller;

    /// <summary>A timing's mean greens, or its own if traffic changes none.</summary>
    public CompactGreens GreensOf(CompactGreens timing) => AtNoOffset(timing) switch
    {
        null => timing,
        { Steps.FreeController: not null } free => free,
        var mean => mean with { Windows = Shifted(mean.Windows, OriginOf(timing)) },
    };

    /// <summary>The mean greens of a timing's splits, whatever its offset; null if traffic changes none.</summary>
    public MeanGreens? AtNoOffset(CompactGreens timing)
    {
        var origin = OriginOf(timing);
        Span<int> key = stackalloc int[2 * timing.Windows.Length];
        for (var window = 0; window < timing.Windows.Length; window++)
        {
            var start = Ticks(timing.Windows[window].Start - origin);
            key[2 * window] = CycleClock.Wrap(start, Math.Max(1, Ticks(timing.Cycle)));
            key[2 * window + 1] = Ticks(timing.Windows[window].Length);
        }

        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(key));
        var slot = (uint)hash.ToHashCode() % size;
        var entry = entries[slot] is { } kept && kept.IsFor(timing, key) ? kept : entries[slot] = Estimate(timing, key);
        return entry.Mean;
    }

    private static double OriginOf(CompactGreens timing) =>
        timing.Actuated?.Offset ?? (timing.Windows is [var first, ..] ? first.Start : 0);

    private static int Ticks(double seconds) => (int)Math.Round(seconds * TicksInSecond);

    private static Interval[] Shifted(Interval[] windows, double seconds) =>
        Array.ConvertAll(windows, window => window with { Start = window.Start + seconds });

    private Entry Estimate(CompactGreens timing, ReadOnlySpan<int> key)
    {
        var windows = new Interval[timing.Windows.Length];
        for (var window = 0; window < windows.Length; window++)
        {
            windows[window] = new Interval(key[2 * window] / TicksInSecond, key[2 * window + 1] / TicksInSecond);
        }

        return new Entry(timing, [.. key], controller.Estimate(timing with { Windows = windows }));
    }

    private sealed record Entry(CompactGreens Timing, int[] Key, MeanGreens? Mean)
    {
        public bool IsFor(CompactGreens other, ReadOnlySpan<int> key) => key.SequenceEqual(Key)
            && Timing.Cycle == other.Cycle
            && Timing.FirstWindow.AsSpan().SequenceEqual(other.FirstWindow)
            && Timing.Actuated?.Actuation == other.Actuated?.Actuation;
    }
}
