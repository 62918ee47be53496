using Stagecraft.Networks;

namespace Stagecraft.Plans;

/// <summary>Says in words how a new timing differs from the existing one.</summary>
public static class PlanChanges
{
    /// <summary>Seconds. A new cycle that is shorter needs approval.</summary>
    public const int ShortestUsualCycle = 60;

    /// <summary>The changes at each controller that the timing holds, in its order.</summary>
    /// <exception cref="ArgumentException">The timing names a controller or group that the network lacks.</exception>
    public static ValueList<PlanChange> Between(Scenario scenario, Timing timing)
    {
        var index = new NetworkIndex(scenario.Network);
        var existing = scenario.Existing.ByController();
        var today = new CycleCoordination(scenario.Existing.Controllers.Select(before => before.Cycle));
        var planned = new CycleCoordination(timing.Over(scenario.Existing).Controllers.Select(after => after.Cycle));
        return
        [
            .. from after in timing.Controllers
               let rules = SignalRules.Of(index, after.Controller)
               let before = existing.GetValueOrDefault(after.Controller)
               from change in ChangesAt(before, after, rules).Concat(OfCycle(before, after, today, planned))
               select change,
        ];
    }

    private static List<PlanChange> ChangesAt(ControllerTiming? before, ControllerTiming after, SignalRules rules) =>
    [
        .. before is null
            ? [Change(after, ChangeKind.FirstTiming, $"It gets its first timing, with a cycle of {Cycle(after)}.")]
            : OfTimes(before, after, rules),
        .. ControllerKind.Of(rules.Controller).SequenceChanges(before, after, rules),
        .. OfProtections(before, after),
        .. rules.Groups.SelectMany(group => OfGroup(before, after, group.Id)),
    ];

    private static IEnumerable<PlanChange> OfCycle(
        ControllerTiming? before, ControllerTiming after, CycleCoordination today, CycleCoordination planned)
    {
        var isNew = before is null || Differ(before.Cycle, after.Cycle);
        if (isNew && after.Cycle < ShortestUsualCycle)
        {
            yield return Change(
                after, ChangeKind.ShortCycle, $"The cycle of {Cycle(after)} is under {ShortestUsualCycle} s.");
        }

        if (before is not null && before != after && today.Departure(before.Cycle) == ChangeKind.HalfCycle
            && planned.Departure(after.Cycle) != ChangeKind.HalfCycle)
        {
            yield return Change(
                after,
                ChangeKind.LostHalfCycle,
                $"It loses its half cycle: it runs {Cycle(before)} twice in the common cycle today, and now runs " +
                    $"{Cycle(after)}.");
        }

        // A controller that is retimed in its old cycle can still be left behind by the others.
        if (planned.Departure(after.Cycle) is { } kind
            && (isNew || (before!.Groups != after.Groups && today.Departure(before.Cycle) != kind)))
        {
            var common = $"the common cycle of {planned.Common:0.###} s";
            yield return Change(after, kind, kind switch
            {
                ChangeKind.HalfCycle => $"It runs {Cycle(after)}, which is half {common}.",
                ChangeKind.Zone =>
                    $"It is one of {planned.Running(after.Cycle)} that run {Cycle(after)}, not {common}.",
                _ => $"It alone runs {Cycle(after)}, not {common}.",
            });
        }
    }

    private static IEnumerable<PlanChange> OfGroup(ControllerTiming? before, ControllerTiming after, string group)
    {
        if (after.IsNeverRed(group) && before?.IsNeverRed(group) != true)
        {
            yield return Change(after, ChangeKind.NeverRed, $"Group '{group}' never has red.");
        }

        var greens = after.GreenCount(group);
        if (greens > Math.Max(1, before?.GreenCount(group) ?? 0))
        {
            yield return Change(after, ChangeKind.SecondGreen, $"Group '{group}' has {greens} greens in each cycle.");
        }
    }

    private static IEnumerable<PlanChange> OfTimes(ControllerTiming before, ControllerTiming after, SignalRules rules)
    {
        (ChangeKind Kind, string Name, double Before, double After)[] times =
        [
            (ChangeKind.Cycle, "cycle", before.Cycle, after.Cycle),
            (ChangeKind.Offset, "offset", before.Offset, after.Offset),
            .. from signal in rules.Groups
               select (ChangeKind.Green, $"green of '{signal.Id}'", Green(before, signal), Green(after, signal)),
        ];
        return
            from time in times
            where Differ(time.Before, time.After)
            let words = $"The {time.Name} goes from {time.Before:0.###} s to {time.After:0.###} s."
            select Change(after, time.Kind, words);

        static double Green(ControllerTiming timing, SignalGroup signal) =>
            timing.GreensOf(signal.Id).Sum(green => green.Length);
    }

    private static IEnumerable<PlanChange> OfProtections(ControllerTiming? before, ControllerTiming after)
    {
        return
            from movement in Protected(before).Except(Protected(after))
            let words = $"Movement '{movement}' loses its protected green, and always gives way."
            select Change(after, ChangeKind.DroppedProtection, words) with { Movement = movement };

        static IEnumerable<string> Protected(ControllerTiming? timing) =>
            from protection in timing?.Protections ?? []
            where protection.Length > 0
            select protection.Movement;
    }

    private static PlanChange Change(ControllerTiming at, ChangeKind kind, string words) =>
        new(at.Controller, kind, words);

    private static string Cycle(ControllerTiming timing) => $"{timing.Cycle:0.###} s";

    private static bool Differ(double seconds, double others) => Math.Abs(seconds - others) > CycleClock.Tolerance;
}
