using Stagecraft.Plans;

namespace Stagecraft.Safety;

/// <summary>The time between one green of a group and its next, which may be the same one a cycle later.</summary>
/// <param name="Start">Seconds after the cycle starts at which the green ends.</param>
/// <param name="Length">Seconds until the next green.</param>
/// <param name="Yellow">Seconds of yellow at its start.</param>
/// <param name="RedYellow">Seconds of red-yellow at its end.</param>
internal readonly record struct GapBetweenGreens(double Start, double Length, double Yellow, double RedYellow)
{
    public bool ShowsRed => Yellow.FallsShortOf(Length);

    /// <summary>One after each window. Where two windows touch, it has no length.</summary>
    public static IEnumerable<GapBetweenGreens> In(ControllerTiming timing, string group)
    {
        var greens = timing.GreensOf(group).OrderBy(green => green.Start).ToList();
        foreach (var (place, green) in greens.Index())
        {
            var (laps, following) = Math.DivRem(place + 1, greens.Count);
            var next = greens[following];
            var length = next.Start + laps * timing.Cycle - green.End;
            yield return new GapBetweenGreens(green.End.Within(timing.Cycle), length, green.Yellow, next.RedYellow);
        }
    }
}
