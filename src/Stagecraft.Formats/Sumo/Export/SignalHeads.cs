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
    public Programme ProgrammeFor(ControllerTiming timing, SignalRules rules, string name)
    {
        var (phases, time) = (new List<Phase>(), 0.0);
        foreach (var step in (timing with { Actuation = [] }).FindSteps(rules))
        {
            // SUMO counts milliseconds. Rounding the ends keeps the cycle as it is.
            var (state, duration) = (StateOf(step), Math.Round(time + step.Length, 3) - Math.Round(time, 3));
            time += step.Length;
            if (phases is [.., var last] && (last.State == state || duration == 0))
            {
                phases[^1] = last with { Duration = last.Duration + duration };
            }
            else if (duration > 0)
            {
                phases.Add(new Phase(duration, state));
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

    public string StateOf(SignalStep step) => string.Concat(movements.Select(movement => Letter(movement, step)));

    /// <summary>
    /// SUMO refuses to let two movements go at once if each gives way to the other. So a turn on red is held for a
    /// permitted turn, and for a busier turn on red.
    /// </summary>
    private char Letter(Movement movement, SignalStep step)
    {
        var colour = Colour(movement, step);
        return colour == 'r' && movement.GivesWayOnRed is { } foes && !streets.VehicleMovements(foes).Any(Bars)
            ? 's'
            : colour;

        bool Bars(PlacedMovement foe) => Colour(foe.Movement, step) switch
        {
            'g' => true,
            'r' => foe.Movement.GivesWayOnRed?.Contains(movement.Id) == true
                && ExportedPriorities.IsBusier(foe.Movement, movement),
            _ => false,
        };
    }

    private char Colour(Movement movement, SignalStep step)
    {
        if (movement.Signals.Count == 0 || Shows(step.Green))
        {
            return step.Protected.Contains(movement.Id) || !streets.VehicleMovements(movement.GivesWayTo).Any()
                ? 'G'
                : 'g';
        }

        return Shows(step.Yellow) ? 'y' : Shows(step.RedYellow) ? 'u' : 'r';

        bool Shows(ValueList<string> groups) => movement.Signals.Any(groups.Contains);
    }
}
