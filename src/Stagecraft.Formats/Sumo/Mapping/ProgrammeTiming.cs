using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Turns a controller's phases into a timing, and a timing into phases.</summary>
internal static class ProgrammeTiming
{
    /// <summary>What a programme shows, taking each group's colours from its first signal.</summary>
    public static ControllerTiming TimingOf(this MappedController controller, Programme programme)
    {
        var groups =
            from grouped in controller.Groups
            let aspects = programme.AspectsOf(grouped.Indices[0])
            let greens = aspects.Greens.Select(green =>
                new GreenWindow(green.Start, green.Length, aspects.YellowAfter(green), aspects.RedYellowBefore(green)))
            select new GroupTiming(grouped.Group.Id, [.. greens]);

        // Where a movement's signals differ, the one that gives the most matters for safety.
        var protections =
            from set in controller.Groups.SelectMany(grouped => grouped.LinkSets)
            where set.GivesWayTo.Count > 0
            let letters = programme.Phases.Select(phase =>
                set.Indices.Select(index => phase.State[index]).MaxBy(SignalAspects.RightOf))
            from spell in new SignalAspects(string.Concat(letters), programme.Phases).SpellsWith(Right.Priority)
            select new Protection(set.Id, spell.Start, spell.Length);

        var offset = Wrap(Ticks(programme.Offset), Ticks(programme.Cycle)) / 1000.0;
        var timing = new ControllerTiming(controller.Id, programme.Cycle, offset, [.. groups])
        {
            Protections = [.. protections],
        };
        return controller.Nema is { } nema
            ? timing with { Groups = nema.GreensIn(programme) }
            : timing with { Actuation = ProgrammeIntervals.Of(controller, programme, timing) };
    }

    /// <summary>
    /// The programme that shows a timing: the controller's own if the greens are the same, and otherwise a static one.
    /// It is null if the controller is best left as it is.
    /// </summary>
    /// <exception cref="ArgumentException">SUMO would refuse it, which no safe timing can bring about.</exception>
    public static Programme? ProgrammeFor(this MappedController controller, ControllerTiming timing, string name)
    {
        var (own, existing) = (controller.Programme, controller.TimingOf(controller.Programme));
        var offset = Wrap(Ticks(timing.Offset), Ticks(timing.Cycle)) / 1000.0;
        var keepsGreens = existing == timing with { Offset = existing.Offset, Stages = [] };
        var unchanged = keepsGreens && offset == existing.Offset;
        var phases = keepsGreens ? own.Phases : new TurnsOnRed(controller).AddTo(PhasesOf(controller, timing));
        if (controller.Deadlocks(phases))
        {
            return unchanged ? null : throw new ArgumentException($"The timing of '{controller.Id}' is not safe.");
        }

        // A later element may have given it parameters, which a copy would lack.
        if (unchanged && own.Type != Programme.Static && own.Source?.Place != own.Place)
        {
            return null;
        }

        return keepsGreens
            ? own with { Name = name, Offset = unchanged ? own.Offset : offset }
            : new Programme(controller.Id, name, Programme.Static, offset, phases);
    }

    private static ValueList<Phase> PhasesOf(MappedController controller, ControllerTiming timing)
    {
        var cycle = Ticks(timing.Cycle);
        var greenTimes = timing.Groups.SelectMany(group => group.Greens).SelectMany(ChangesOf);
        var protectionTimes = timing.Protections.SelectMany(arrow => new[] { arrow.Start, arrow.Start + arrow.Length });
        var times = greenTimes.Concat(protectionTimes).Append(0)
            .Select(time => Wrap(Ticks(time), cycle)).Distinct().Order();

        var states = times.Select(time => (Time: time, State: StateAt(time, controller, timing))).ToList();
        var changes = states.Where((now, place) => place == 0 || now.State != states[place - 1].State).ToList();
        var ends = changes.Skip(1).Select(change => change.Time).Append(cycle);
        return [.. changes.Zip(ends, (change, end) => new Phase((end - change.Time) / 1000.0, change.State))];
    }

    private static double[] ChangesOf(GreenWindow green) =>
        [green.Start - green.RedYellow, green.Start, green.End, green.End + green.Yellow];

    private static string StateAt(long time, MappedController controller, ControllerTiming timing)
    {
        var state = new string('r', controller.Programme.Width).ToCharArray();
        foreach (var grouped in controller.Groups)
        {
            var greens = timing.GreensOf(grouped.Group.Id);
            foreach (var index in grouped.Indices)
            {
                state[index] =
                    greens.Any(green => Between(green.Start, green.End)) ? (Yields(index) ? 'g' : 'G')
                    : greens.Any(green => Between(green.End, green.End + green.Yellow)) ? 'y'
                    : greens.Any(green => Between(green.Start - green.RedYellow, green.Start)) ? 'u'
                    : 'r';
            }
        }

        return new string(state);

        bool Yields(int index) => controller.RightOfWay.AlwaysYields(index)
            || controller.RightOfWay.At(index).Any(set => set.GivesWayTo.Count > 0 && !IsProtected(set));

        bool IsProtected(LinkSet set) => timing.Protections.Any(
            arrow => arrow.Movement == set.Id && Between(arrow.Start, arrow.Start + arrow.Length));

        bool Between(double start, double end) =>
            Wrap(time - Ticks(start), Ticks(timing.Cycle)) < Ticks(end) - Ticks(start);
    }

    /// <summary>SUMO's clock counts milliseconds. Whole numbers of them add up exactly.</summary>
    private static long Ticks(double seconds) => (long)Math.Round(seconds * 1000);

    private static long Wrap(long time, long cycle) => (time % cycle + cycle) % cycle;
}
