namespace Stagecraft.Plans;

/// <summary>Works out when movements that give way can safely be shown the right of way.</summary>
internal static class TurnProtection
{
    /// <summary>Seconds. A briefer arrow within a longer green would only confuse drivers.</summary>
    public const double ShortestArrow = 3;

    public static ControllerTiming AddTo(ControllerTiming timing, SignalRules rules) => timing with
    {
        Protections =
        [
            .. from yielding in rules.YieldingMovements
               where !yielding.HasUnsignalledFoe
               from interval in ProtectedIntervals(yielding, timing, rules)
               select new Protection(yielding.Movement.Id, interval.Start, interval.Length),
        ],
    };

    /// <summary>Seconds from the end of a movement's right of way to the start of a foe's green.</summary>
    public static double ClearanceBefore(int foe, YieldingMovement yielding, SignalRules rules) =>
        yielding.Signals.Members.Max(own => rules.Intergreen(own, foe) ?? 0);

    /// <summary>Seconds from the end of a foe's green to the start of a movement's right of way.</summary>
    public static double ClearanceAfter(int foe, YieldingMovement yielding, SignalRules rules) =>
        yielding.Signals.Members.Max(own => rules.Intergreen(foe, own) ?? 0);

    private static IEnumerable<Interval> ProtectedIntervals(
        YieldingMovement yielding, ControllerTiming timing, SignalRules rules)
    {
        var greens = Interval.GreensOf(timing, yielding.Movement.Signals);
        var opposed =
            from foe in yielding.Foes.Members
            let before = ClearanceBefore(foe, yielding, rules)
            from green in timing.GreensOf(rules.Groups[foe].Id)
            select new Interval(green.Start - before, before + green.Length + ClearanceAfter(foe, yielding, rules));
        return Interval.Combine(greens, [.. opposed], timing.Cycle)
            .Where(interval => interval.Length >= ShortestArrow || greens.Contains(interval));
    }
}
