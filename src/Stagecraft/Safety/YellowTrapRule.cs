using Stagecraft.Networks;

namespace Stagecraft.Safety;

/// <summary>
/// Finds turns that see yellow while the oncoming flow keeps its green. A driver who waits in the junction then takes
/// that flow to be stopping too, and turns into it. A trap lasts until the flow's green ends.
/// </summary>
internal static class YellowTrapRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject) =>
        subject.OpposedTurns.SelectMany(pair => Check(pair.Turn, pair.Oncoming, subject));

    /// <summary>Seconds of each trap in the cycle, longest first.</summary>
    public static List<double> TrapsIn(ShownLights lights, Movement turn, ValueList<string> oncoming)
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

    /// <summary>The start of a sentence about a trap.</summary>
    public static string Describe(Movement turn, ValueList<string> oncoming, string verb) =>
        $"Movement '{turn.Id}' {verb} its green while the oncoming group '{string.Join("' or '", oncoming)}' " +
        "keeps its own";

    private static IEnumerable<RuleFinding> Check(Movement turn, ValueList<string> oncoming, CheckedTiming subject)
    {
        var traps = TrapsIn(subject.Shown, turn, oncoming);
        var today = traps.Count > 0 && subject.Today is { } lights ? TrapsIn(lights, turn, oncoming) : [];

        // Each of today's traps excuses one, so the longest is compared with today's longest, and so on down.
        foreach (var (rank, length) in traps.Index())
        {
            var trap = $"{Describe(turn, oncoming, "loses")} {Words(length)}";
            yield return rank >= today.Count ? new($"{trap}, which is a new yellow trap.")
                : length.Exceeds(today[rank]) ? new($"{trap}. Today this yellow trap lasts {today[rank]:0.###} s.")
                : new($"{trap}, which is a yellow trap.", IsExcused: true);
        }
    }

    private static string Words(double seconds) => double.IsFinite(seconds) ? $"for {seconds:0.###} s" : "throughout";
}
