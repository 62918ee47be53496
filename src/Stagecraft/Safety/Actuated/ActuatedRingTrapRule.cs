using Stagecraft.Networks;

namespace Stagecraft.Safety;

/// <summary>The yellow traps that rings show when a phase is skipped or ends early, each with its cure.</summary>
internal static class ActuatedRingTrapRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject)
    {
        if (RingCourses.Of(subject.Controller, subject.Timing) is not { } courses)
        {
            return [];
        }

        var today = RingCourses.Of(subject.Controller, subject.Today?.Timing);
        return subject.OpposedTurns.SelectMany(pair => Check(pair.Turn, pair.Oncoming));

        IEnumerable<RuleFinding> Check(Movement turn, ValueList<string> oncoming) =>
            from trap in TrapsIn(courses, turn, oncoming, subject)
            where trap.Kind != RingTrapKind.Clearance || YellowTrapRule.TrapsIn(subject.Shown, turn, oncoming) is []
            let before = today is null ? null : TrapsIn(today, turn, oncoming, subject)
            select Judge(trap, before, YellowTrapRule.Describe(turn, oncoming, "can lose"));
    }

    private static List<RingTrap> TrapsIn(
        RingCourses courses, Movement turn, ValueList<string> oncoming, CheckedTiming subject) => new RingTrapFinder(
            courses, subject.Controller, [.. turn.Signals.Select(subject.Group)], [.. oncoming.Select(subject.Group)])
            .Find();

    /// <summary>With no timing to compare with, a trap that no timing could avoid is a flaw of the network.</summary>
    private static RuleFinding Judge(RingTrap trap, List<RingTrap>? today, string opening)
    {
        var isExcused = today?.Exists(trap.IsExcusedBy) ?? trap.Kind != RingTrapKind.LaggingPhase;
        var length = double.IsFinite(trap.Length) ? $" for up to {trap.Length:0.###} s" : "";
        var verdict = isExcused ? "This is a yellow trap"
            : today?.Find(other => other.Kind == trap.Kind) is { } shorter
                ? $"Today this yellow trap lasts at most {shorter.Length:0.###} s"
                : "This is a new yellow trap";
        return new($"{opening}{length}, when {trap.Cause}. {verdict}. It is cured by {trap.Cure}.", isExcused);
    }
}
