using Stagecraft.Formats.Sumo.Export.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Maps;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Export;

/// <summary>The signals of one controller in SUMO: one letter of its states for each movement of vehicles.</summary>
internal sealed class SignalHeads(MappedApproaches streets, string controller, List<Movement> movements)
{
    public string Controller => controller;

    public IReadOnlyList<Movement> Movements => movements;

    /// <summary>Those of each controller that has signals for vehicles, in the order of the network.</summary>
    public static List<SignalHeads> AllIn(MappedApproaches streets) =>
    [
        .. from junction in streets.Network.Junctions
           where ExportedPriorities.TypeOf(junction, streets) == ExportedPriorities.Signals
           from street in streets.Into(junction)
           from movement in street.Movements
           group movement by junction.Controller! into controlled
           select new SignalHeads(streets, controlled.Key, [.. controlled]),
    ];

    /// <summary>A phase for each time in which no signal changes, starting with the cycle.</summary>
    public Programme ProgrammeFor(ControllerTiming timing, string name)
    {
        var greens = timing.Groups.SelectMany(group => group.Greens);
        var changes = greens.SelectMany(green => new[] { RedYellow(green), Green(green), Yellow(green) })
            .Concat(timing.Protections.Select(protection => new Interval(protection.Start, protection.Length)))
            .SelectMany(interval => new[] { interval.Start, interval.End })
            .Select(time => Math.Round(CycleClock.Wrap(time, timing.Cycle), 3))
            .Concat([0, Math.Round(timing.Cycle, 3)]).Distinct().Order().ToList();
        var phases = new List<Phase>();
        foreach (var (start, end) in changes.Zip(changes.Skip(1)))
        {
            var state = string.Concat(movements.Select(movement => Letter(movement, timing, (start + end) / 2)));
            if (phases is [.., var last] && last.State == state)
            {
                phases[^1] = last with { Duration = last.Duration + end - start };
            }
            else
            {
                phases.Add(new Phase(end - start, state));
            }
        }

        var offset = CycleClock.Wrap(timing.Offset, timing.Cycle);
        return new Programme(SumoIds.Id(controller), name, Programme.Static, offset, [.. phases]);
    }

    /// <summary>
    /// States from which <c>netconvert</c> learns where turners wait within the junction, whatever the timing: each
    /// movement goes once, with the flows that it gives way to.
    /// </summary>
    public IEnumerable<string> Encounters() => movements.Select(own => string.Concat(
        movements.Select(other => other.Id == own.Id ? 'g' : own.GivesWayTo.Contains(other.Id) ? 'G' : 'r')));

    private static Interval RedYellow(GreenWindow green) => new(green.Start - green.RedYellow, green.RedYellow);

    private static Interval Green(GreenWindow green) => new(green.Start, green.Length);

    private static Interval Yellow(GreenWindow green) => new(green.End, green.Yellow);

    /// <summary>
    /// SUMO refuses to let two movements go at once if each gives way to the other. So a turn on red is held for a
    /// permitted turn, and for a busier turn on red.
    /// </summary>
    private char Letter(Movement movement, ControllerTiming timing, double time)
    {
        var colour = Colour(movement, timing, time);
        return colour == 'r' && movement.GivesWayOnRed is { } foes && !streets.VehicleMovements(foes).Any(Bars)
            ? 's'
            : colour;

        bool Bars(PlacedMovement foe) => Colour(foe.Movement, timing, time) switch
        {
            'g' => true,
            'r' => foe.Movement.GivesWayOnRed?.Contains(movement.Id) == true
                && ExportedPriorities.IsBusier(foe.Movement, movement),
            _ => false,
        };
    }

    private char Colour(Movement movement, ControllerTiming timing, double time)
    {
        if (movement.Signals.Count == 0 || Shows(Green))
        {
            var isProtected = Interval.ProtectionsOf(timing, movement.Id).Exists(Holds);
            return isProtected || !streets.VehicleMovements(movement.GivesWayTo).Any() ? 'G' : 'g';
        }

        return Shows(Yellow) ? 'y' : Shows(RedYellow) ? 'u' : 'r';

        bool Shows(Func<GreenWindow, Interval> part) =>
            movement.Signals.SelectMany(timing.GreensOf).Select(part).Any(Holds);

        bool Holds(Interval interval) => interval.Holds(time, timing.Cycle);
    }
}
