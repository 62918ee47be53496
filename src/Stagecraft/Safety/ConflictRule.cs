namespace Stagecraft.Safety;

internal static class ConflictRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject)
    {
        var pairs = subject.Controller.Conflicts
            .Where(conflict => !conflict.Permitted)
            .Select(conflict => (One: conflict.Ending, Other: conflict.Starting))
            .DistinctBy(pair => string.CompareOrdinal(pair.One, pair.Other) < 0 ? pair : (pair.Other, pair.One));
        foreach (var (one, other) in pairs)
        {
            if (subject.Shown.GreenOf(one).FirstOverlapWith(subject.Shown.GreenOf(other)) is { } time)
            {
                yield return new($"Groups '{one}' and '{other}' conflict, but both have green at {time:0.###} s.");
            }
        }
    }
}
