using System.Runtime.InteropServices;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Actuated;

/// <summary>Turns the mean greens of phases into those of signal groups, which may have green in several.</summary>
internal sealed class GroupGreens(PhaseDefinition[] phases, int groups)
{
    /// <summary>For each group, the phases in which it has green.</summary>
    private readonly int[][] phasesOf =
    [
        .. from signal in Enumerable.Range(0, groups)
           select Enumerable.Range(0, phases.Length).Where(phase => phases[phase].Groups.Contains(signal)).ToArray(),
    ];

    public int[] PhasesOf(int group) => phasesOf[group];

    /// <summary>Each group's windows in a cycle.</summary>
    public CompactGreens In(ExpectedGreen[] greens, double cycle)
    {
        var (firsts, windows) = (new int[groups + 1], new List<Interval>(groups));
        for (var group = 0; group < groups; group++)
        {
            AddWindows(windows, phasesOf[group], greens, cycle);
            firsts[group + 1] = windows.Count;
        }

        return new CompactGreens(cycle, firsts, [.. windows]);
    }

    /// <summary>A group keeps its green through a change, as often as the next of its phases runs.</summary>
    private void AddWindows(List<Interval> windows, int[] own, ExpectedGreen[] greens, double cycle)
    {
        var first = windows.Count;
        foreach (var phase in own)
        {
            var (green, kept) = (greens[phase], 0.0);
            foreach (var next in own)
            {
                var gap = next == phase ? cycle : CycleClock.Wrap(greens[next].Start - green.End, cycle);
                var follows = gap <= phases[phase].Clearance + CycleClock.Tolerance;
                kept = follows ? Math.Max(kept, gap * greens[next].Served) : kept;
            }

            if (green.Length > 0)
            {
                windows.Add(new Interval(green.Start, Math.Min(cycle, green.Length + kept)));
            }
        }

        if (windows.Count > first + 1)
        {
            var joined = Joined(CollectionsMarshal.AsSpan(windows)[first..], cycle);
            CollectionsMarshal.SetCount(windows, first + joined);
        }
    }

    /// <summary>Joins windows that touch, in place, and returns how many are left.</summary>
    private static int Joined(Span<Interval> windows, double cycle)
    {
        const double Touching = 0.01;
        windows.Sort((one, other) => one.Start.CompareTo(other.Start));
        var last = 0;
        foreach (var window in windows[1..])
        {
            var touches = window.Start <= windows[last].End + Touching;
            windows[touches ? last : last + 1] = touches ? Reaching(windows[last], window.End) : window;
            last += touches ? 0 : 1;
        }

        if (last > 0 && windows[0].Start + cycle <= windows[last].End + Touching)
        {
            windows[0] = Reaching(windows[last--], windows[0].End + cycle);
        }

        return last + 1;

        Interval Reaching(Interval window, double end) =>
            window with { Length = Math.Min(cycle, Math.Max(window.Length, end - window.Start)) };
    }
}
