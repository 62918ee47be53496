namespace Stagecraft.Safety;

internal static class MinGreenRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject) =>
        from signal in subject.Groups
        from green in GreensOf(signal.Id, subject)
        where green.Length.FallsShortOf(signal.MinGreen)
        select new RuleFinding(
            $"The {(signal.Pedestrian ? "walk" : "green")} of group '{signal.Id}' at {green.Start:0.###} s " +
            $"lasts {green.Length:0.###} s, and needs {signal.MinGreen:0.###} s.");

    // A window of no length is no part of any green, yet its yellow would be shown.
    private static IEnumerable<CycleSpan> GreensOf(string group, CheckedTiming subject) =>
        subject.Timing.GreensOf(group)
            .Where(green => !green.Length.Exceeds(0))
            .Select(green => new CycleSpan(green.Start, 0))
            .Concat(subject.Shown.GreenOf(group).Spans);
}
