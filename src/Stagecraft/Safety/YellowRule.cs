namespace Stagecraft.Safety;

internal static class YellowRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject)
    {
        foreach (var group in subject.Groups)
        {
            foreach (var pause in GapBetweenGreens.In(subject.Timing, group.Id))
            {
                var yellow = $"The yellow of group '{group.Id}' at {pause.Start:0.###} s";
                if (pause.Length.FallsShortOf(pause.Yellow))
                {
                    yield return new($"{yellow} runs into its next green.");
                }
                else if (pause.ShowsRed && pause.Yellow.FallsShortOf(group.Yellow))
                {
                    yield return new($"{yellow} lasts {pause.Yellow:0.###} s, and needs {group.Yellow:0.###} s.");
                }
            }
        }
    }
}
