namespace Stagecraft.Plans;

/// <summary>
/// The turns of a timing that see yellow while the oncoming flow keeps its green. This is what the search avoids; the
/// safety check finds them in its own way.
/// </summary>
internal sealed class YellowTraps
{
    private readonly List<YellowTrap> traps;

    private YellowTraps(List<YellowTrap> traps) => this.traps = traps;

    public IReadOnlyList<YellowTrap> All => traps;

    public static YellowTraps In(ControllerTiming timing, SignalRules rules) => new(
    [
        .. from turn in rules.YieldingMovements
           where !turn.Oncoming.IsEmpty
           from end in UnprotectedEnds(turn, timing)
           from oncoming in turn.Oncoming.Members
           from green in Interval.GreensOf(timing, [rules.Groups[oncoming].Id])
           where HoldsUpTo(green, end, timing.Cycle) && green.Holds(end, timing.Cycle)
           let length = green.Fills(timing.Cycle)
               ? double.PositiveInfinity
               : CycleClock.Wrap(green.End - end, timing.Cycle)
           select new YellowTrap(turn, oncoming, CycleClock.Wrap(end, timing.Cycle), length),
    ]);

    /// <summary>
    /// The traps that a new plan may keep, each no longer than today. A flow with several signal groups can run on
    /// from one into the next, so a trap with it has no one end to hold, and is not kept.
    /// </summary>
    public static YellowTraps ExcusedBy(ControllerTiming? existing, SignalRules rules) => new(existing is null
        ? []
        : In(existing, rules).traps.FindAll(trap => !trap.Turn.OncomingWithSeveralGroups.Contains(trap.Oncoming)));

    /// <summary>How many there are in a cycle between a turn and an oncoming group.</summary>
    public int Count(YieldingMovement turn, int oncoming) => Between(turn, oncoming).Count();

    /// <summary>Seconds of the shortest between a turn and an oncoming group; 0 if there is none.</summary>
    public double Shortest(YieldingMovement turn, int oncoming) =>
        Between(turn, oncoming).Min(trap => (double?)trap.Length) ?? 0;

    public bool AreNoWorseThan(YellowTraps others) => traps.TrueForAll(trap =>
        AtLeastAsLongAs(trap) <= others.AtLeastAsLongAs(trap));

    private int AtLeastAsLongAs(YellowTrap trap) =>
        Between(trap.Turn, trap.Oncoming).Count(other => other.Length >= trap.Length - CycleClock.Tolerance);

    private IEnumerable<YellowTrap> Between(YieldingMovement turn, int oncoming) =>
        traps.Where(trap => trap.Oncoming == oncoming && trap.Turn.Movement.Id == turn.Movement.Id);

    private static IEnumerable<double> UnprotectedEnds(YieldingMovement yielding, ControllerTiming timing)
    {
        var protections = Interval.ProtectionsOf(timing, yielding.Movement.Id);
        return Interval.GreensOf(timing, yielding.Movement.Signals)
            .Where(green => !green.Fills(timing.Cycle))
            .Select(green => green.End)
            .Where(end => !protections.Any(protection => HoldsUpTo(protection, end, timing.Cycle)));
    }

    private static bool HoldsUpTo(Interval interval, double time, double cycle) =>
        interval.Holds(time - 10 * CycleClock.Tolerance, cycle);
}

/// <summary>One moment at which a turn loses its green while an oncoming group keeps its own.</summary>
/// <param name="Turn">The turn.</param>
/// <param name="Oncoming">The group's place in its controller.</param>
/// <param name="Start">Seconds after the cycle starts at which the turn's green ends.</param>
/// <param name="Length">Seconds until the group's green ends; infinite if it never does.</param>
internal sealed record YellowTrap(YieldingMovement Turn, int Oncoming, double Start, double Length);
