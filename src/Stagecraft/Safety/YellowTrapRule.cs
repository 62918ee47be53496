using Stagecraft.Networks;

namespace Stagecraft.Safety;

/// <summary>
/// Finds turns that see yellow while the oncoming flow keeps its green. A driver who waits in the junction then takes
/// that flow to be stopping too, and turns into it. A trap lasts until the flow's green ends.
/// </summary>
internal static class YellowTrapRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject) =>
        from turn in subject.Yielding
        where turn.Turn == subject.FarSideTurn || turn.Turn == Turn.UTurn
        from oncoming in subject.SignalledFoesOf(turn).Where(foe => foe.Turn == Turn.Through)
            .Select(foe => foe.Signals).Distinct()
        from finding in Check(turn, oncoming, subject)
        select finding;

    private static IEnumerable<RuleFinding> Check(Movement turn, ValueList<string> oncoming, CheckedTiming subject)
    {
        var traps = TrapsIn(subject.Shown, turn, oncoming);
        var today = traps.Count > 0 && subject.Today is { } lights ? TrapsIn(lights, turn, oncoming) : [];

        // Each of today's traps excuses one, so the longest is compared with today's longest, and so on down.
        foreach (var (rank, length) in traps.Index())
        {
            var trap = $"Movement '{turn.Id}' loses its green while the oncoming group " +
                $"'{string.Join("' or '", oncoming)}' keeps its own {Words(length)}";
            yield return rank >= today.Count ? new($"{trap}, which is a new yellow trap.")
                : length.Exceeds(today[rank]) ? new($"{trap}. Today this yellow trap lasts {today[rank]:0.###} s.")
                : new($"{trap}, which is a yellow trap.", IsExcused: true);
        }
    }

    /// <summary>Seconds of each trap in the cycle, longest first.</summary>
    private static List<double> TrapsIn(ShownLights lights, Movement turn, ValueList<string> oncoming)
    {
        var (flow, protection) = (lights.GreenOf(oncoming), lights.ProtectionOf(turn));
        return
        [
            .. from green in lights.GreenOf(turn.Signals).Spans
               where flow.HoldsUpTo(green.End) && flow.Holds(green.End) && !protection.HoldsUpTo(green.End)
               let length = flow.RemainingFrom(green.End)
               orderby length descending
               select length,
        ];
    }

    private static string Words(double seconds) => double.IsFinite(seconds) ? $"for {seconds:0.###} s" : "throughout";
}
