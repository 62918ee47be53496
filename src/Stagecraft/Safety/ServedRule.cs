using Stagecraft.Networks;

namespace Stagecraft.Safety;

internal static class ServedRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject) =>
        from signal in subject.Groups
        where subject.Shown.GreenOf(signal.Id).IsNever
        let isUnservedToday = subject.Today?.Timing.GreensOf(signal.Id).Count == 0
        where !isUnservedToday || HoldsUpAnyone(signal, subject)
        select new RuleFinding($"Group '{signal.Id}' never has green.", isUnservedToday);

    /// <summary>A group that is out of use today is no flaw, unless someone waits for it.</summary>
    private static bool HoldsUpAnyone(SignalGroup signal, CheckedTiming subject) =>
        signal.PedestrianFlow > 0
        || subject.Movements.Any(movement =>
            movement.Flow > 0
            && movement.Signals.Contains(signal.Id)
            && subject.Shown.GreenOf(movement.Signals).IsNever);
}
