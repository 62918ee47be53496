using Stagecraft.Plans;

namespace Stagecraft.Safety;

internal static class InterruptedGreenRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject)
    {
        foreach (var group in subject.Groups)
        {
            if (Interruptions(subject.Timing, group.Id) is > 0 and var count)
            {
                yield return new(
                    $"Group '{group.Id}' goes from yellow straight back to green. " +
                        "It must keep its green, or show red between.",
                    IsExcused: subject.Today is { } today && count <= Interruptions(today.Timing, group.Id));
            }
        }
    }

    private static int Interruptions(ControllerTiming timing, string group) =>
        GapBetweenGreens.In(timing, group).Count(pause => pause.Length.Exceeds(0) && !pause.ShowsRed);
}
