using Stagecraft.Networks;

namespace Stagecraft.Safety;

/// <summary>The yellow traps that an actuated stage controller can show beyond those of its timing.</summary>
internal static class ActuatedStageTrapRule
{
    /// <param name="subject">The timing.</param>
    /// <param name="courses">What the controller can do with it.</param>
    /// <param name="today">The same for today's timing, if that is known.</param>
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject, StageCourses courses, StageCourses? today) =>
        from pair in subject.OpposedTurns
        let inFull = subject.RunsAsListed ? YellowTrapRule.TrapsIn(subject.Shown, pair.Turn, pair.Oncoming) : []
        let before = today is null ? [] : TrapsIn(today, pair.Turn, pair.Oncoming)
        from ranked in TrapsIn(courses, pair.Turn, pair.Oncoming).Index()
        where ranked.Item.Length.Exceeds(inFull.ElementAtOrDefault(ranked.Index))
        select Judge(
            ranked.Item,
            before.ElementAtOrDefault(ranked.Index),
            YellowTrapRule.Describe(pair.Turn, pair.Oncoming, "can lose"));

    /// <summary>Each change that starts a trap, the longest first.</summary>
    private static List<Trap> TrapsIn(StageCourses courses, Movement turn, ValueList<string> oncoming)
    {
        return
        [
            .. from change in courses.EndsOf(step => step.Green.Overlaps(turn.Signals))
               where Flows(change.From) && Flows(change.To) && !change.From.Protected.Contains(turn.Id)
               let length = StageCourses.LongestFrom(change.To, Flows)
               orderby length descending
               select new Trap(change.From, change.To, length),
        ];

        bool Flows(StageStep step) => step.Green.Overlaps(oncoming);
    }

    private static RuleFinding Judge(Trap trap, Trap? today, string opening)
    {
        var isExcused = today is not null && !trap.Length.Exceeds(today.Length);
        var length = double.IsFinite(trap.Length) ? $" for up to {trap.Length:0.###} s" : "";
        var verdict = isExcused ? "This is a yellow trap"
            : today is null ? "This is a new yellow trap"
            : $"Today this yellow trap lasts at most {today.Length:0.###} s";
        var (cause, cure) = trap.To.Skipped is [var stage, ..]
            ? ($"stage {stage} is skipped", $"a recall on stage {stage}, so that it is never skipped")
            : ($"the controller goes from {trap.From.Start:0.###} s of its cycle to {trap.To.Start:0.###} s",
                "an order in which both greens end together");
        return new($"{opening}{length}, when {cause}. {verdict}. It is cured by {cure}.", isExcused);
    }

    private sealed record Trap(StageStep From, StageStep To, double Length);
}
