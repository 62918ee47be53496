namespace Stagecraft.Safety;

internal static class RedYellowRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject)
    {
        foreach (var group in subject.Groups)
        {
            foreach (var pause in GapBetweenGreens.In(subject.Timing, group.Id))
            {
                var green = (pause.Start + pause.Length).Within(subject.Cycle);
                var redYellow = $"The red-yellow of group '{group.Id}' before its green at {green:0.###} s";
                if (pause.RedYellow > 0 && pause.Length.FallsShortOf(pause.Yellow + pause.RedYellow))
                {
                    yield return new($"{redYellow} starts before its last green and yellow are over.");
                }
                else if (pause.ShowsRed && pause.RedYellow.FallsShortOf(group.RedYellow))
                {
                    yield return new(
                        $"{redYellow} lasts {pause.RedYellow:0.###} s, and needs {group.RedYellow:0.###} s.");
                }
            }
        }
    }
}
