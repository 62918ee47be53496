using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Safety;

internal static class WellFormedRule
{
    public static IEnumerable<string> Check(CheckedTiming subject)
    {
        var timing = subject.Timing;
        if (!double.IsFinite(timing.Cycle) || timing.Cycle <= 0 || !double.IsFinite(timing.Offset))
        {
            return ["The cycle must be a number of seconds above 0, and the offset a number of seconds."];
        }

        return CheckGroups(timing, subject.Controller).Concat(CheckProtections(timing, subject.Movements));
    }

    private static IEnumerable<string> CheckGroups(ControllerTiming timing, Controller controller)
    {
        foreach (var (id, entries) in timing.Groups.CountBy(group => group.Group))
        {
            if (!controller.Groups.Any(group => group.Id == id))
            {
                yield return $"It has no group '{id}'.";
            }
            else if (entries > 1)
            {
                yield return $"Group '{id}' is listed {entries} times.";
            }
            else if (!timing.GreensOf(id).All(green => Fits(green, timing.Cycle)))
            {
                yield return $"A green of group '{id}' does not lie within the cycle of {timing.Cycle:0.###} s.";
            }
            else if (GapBetweenGreens.In(timing, id).Any(pause => pause.Length.FallsShortOf(0)))
            {
                yield return $"Two greens of group '{id}' overlap.";
            }
        }
    }

    private static IEnumerable<string> CheckProtections(ControllerTiming timing, IEnumerable<Movement> movements)
    {
        var ids = movements.Select(movement => movement.Id).ToHashSet();
        foreach (var (movement, start, length) in timing.Protections)
        {
            if (!ids.Contains(movement))
            {
                yield return $"It has no movement '{movement}' to protect.";
            }
            else if (!Fits(start, length, timing.Cycle))
            {
                yield return $"A protection of '{movement}' does not lie within the cycle of {timing.Cycle:0.###} s.";
            }
        }
    }

    // Written so that NaN does not fit.
    private static bool Fits(double start, double length, double cycle) =>
        start >= 0 && start < cycle && length >= 0 && !length.Exceeds(cycle);

    private static bool Fits(GreenWindow green, double cycle) =>
        Fits(green.Start, green.Length, cycle) && green.Yellow >= 0 && green.RedYellow >= 0;
}
