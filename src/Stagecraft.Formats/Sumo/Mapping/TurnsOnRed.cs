using Stagecraft.Formats.Sumo.Signals;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>
/// The signals that show <c>s</c> in place of red. A timing knows them only as red, so the turn is put back afterwards.
/// </summary>
internal sealed class TurnsOnRed(MappedController controller)
{
    private readonly List<Phase> own = [.. controller.Programme.Phases];

    /// <summary>
    /// Shows <c>s</c> before each green of such a signal, from when the last foe that it may not face is clear.
    /// </summary>
    public ValueList<Phase> AddTo(ValueList<Phase> planned)
    {
        var phases = planned.ToList();
        foreach (var index in controller.UsedIndices.Where(controller.Programme.TurnsOnRed))
        {
            var foes = FoesOf(index).ToList();
            foreach (var green in new SignalAspects(LettersOf(index, phases), planned).Greens)
            {
                var red = Before(green.FirstPhase, phases).TakeWhile(phase => phases[phase].State[index] == 'r');
                foreach (var phase in red.TakeWhile(phase => foes.TrueForAll(foe => IsClear(foe, phase))).ToList())
                {
                    var state = phases[phase].State;
                    phases[phase] = phases[phase] with { State = $"{state[..index]}s{state[(index + 1)..]}" };
                }
            }
        }

        return [.. phases];

        bool IsClear(Foe foe, int phase) =>
            !foe.Bars(phases[phase]) && foe.SecondsGone(phase, phases) >= foe.Clearance - 1e-9;
    }

    /// <summary>A turn on red with a foe that it never faces in the scenario; null if the programme has none.</summary>
    public (int Turn, int Foe)? NewConflictIn(Programme programme) => (
        from index in controller.UsedIndices.Where(programme.TurnsOnRed)
        from foe in FoesOf(index)
        where programme.Phases.Any(phase => phase.State[index] == 's' && foe.Bars(phase))
        select ((int, int)?)(index, foe.Index)).FirstOrDefault();

    private static string LettersOf(int index, List<Phase> phases) =>
        string.Concat(phases.Select(phase => phase.State[index]));

    /// <summary>The phases that go before one, latest first, once round the cycle.</summary>
    private static IEnumerable<int> Before(int phase, List<Phase> phases) =>
        Enumerable.Range(1, phases.Count).Select(back => (phase - back + phases.Count) % phases.Count);

    private IEnumerable<Foe> FoesOf(int index) =>
        from pair in controller.RightOfWay.SignalledFoes
        where pair.One.Indices.Contains(index)
        from other in pair.Other.Indices.Except([index])
        let rights = own.Where(phase => phase.State[index] == 's')
            .Select(phase => SignalAspects.RightOf(phase.State[other]))
        let foe = new Foe(other, rights.DefaultIfEmpty(Right.Stop).Max())
        select foe with { Clearance = Math.Max(OwnGap(foe, pair.Other, index), LongestIntergreenAfter(pair.Other)) };

    /// <summary>The programme's own intergreen from the foe to the turn on red, or 0 if it has none.</summary>
    private double OwnGap(Foe foe, LinkSet links, int index) => Enumerable.Range(0, own.Count)
        .Where(phase => own[phase].State[index] == 's')
        .Select(phase => foe.SecondsGone(phase, own))
        .Where(gap => Intergreens.IsIntergreen(gap, links))
        .DefaultIfEmpty().Min();

    private double LongestIntergreenAfter(LinkSet links) => controller.Controller.Conflicts
        .Where(conflict => controller.SignalsOf(links).Contains(conflict.Ending))
        .Select(conflict => conflict.Intergreen).DefaultIfEmpty().Max();

    /// <param name="Index">Its signal.</param>
    /// <param name="Faced">The most right that the programme gives it during the turn on red.</param>
    /// <param name="Clearance">Seconds that must pass after it has had more.</param>
    private sealed record Foe(int Index, Right Faced, double Clearance = 0)
    {
        public bool Bars(Phase phase) => SignalAspects.RightOf(phase.State[Index]) > Faced;

        /// <summary>Seconds from when it last barred the turn to the start of a phase.</summary>
        public double SecondsGone(int phase, List<Phase> phases) => phases.Any(Bars)
            ? Before(phase, phases).Select(earlier => phases[earlier]).TakeWhile(earlier => !Bars(earlier))
                .Sum(earlier => earlier.Duration)
            : double.PositiveInfinity;
    }
}
