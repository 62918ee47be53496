namespace Stagecraft.Safety;

internal static class StagesRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject)
    {
        var stages = subject.Timing.Stages;
        if (stages.Count == 0)
        {
            return [];
        }

        if (!stages.All(stage => stage.Length > 0))
        {
            return [new("Every stage must last longer than 0 s.")];
        }

        var total = stages.Sum(stage => stage.Length);
        return total.DiffersFrom(subject.Cycle)
            ? [new($"The stages add up to {total:0.######} s, but the cycle is {subject.Cycle:0.######} s.")]
            : CheckGreens(subject);
    }

    private static IEnumerable<RuleFinding> CheckGreens(CheckedTiming subject)
    {
        var start = 0.0;
        foreach (var (place, stage) in subject.Timing.Stages.Index())
        {
            var green = subject.Groups.Select(group => group.Id)
                .Where(group => subject.Shown.GreenOf(group).Holds(start))
                .ToList();
            if (!green.ToHashSet().SetEquals(stage.Groups))
            {
                yield return new(
                    $"Stage {place + 1} is {{{string.Join(", ", stage.Groups)}}}, but the groups with green " +
                    $"when it starts, at {start:0.###} s, are {{{string.Join(", ", green)}}}.");
            }

            start += stage.Length;
        }
    }
}
