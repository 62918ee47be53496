namespace Stagecraft.Formats.Sumo.Signals;

/// <summary>What one signal shows through a programme's cycle.</summary>
/// <param name="Letters">SUMO's letter for each phase.</param>
/// <param name="Phases">The programme's phases.</param>
internal sealed record SignalAspects(string Letters, ValueList<Phase> Phases)
{
    /// <summary>The letters with all greens alike, and both yellows.</summary>
    public string Colours =>
        string.Concat(Letters.Select(letter => RightOf(letter) > Right.Stop ? 'g' : char.ToLowerInvariant(letter)));

    public List<PhaseSpan> Greens => SpellsWith(Right.Yield);

    public static Right RightOf(char letter) => letter switch
    {
        'G' or 'O' => Right.Priority,
        'g' or 's' or 'o' => Right.Yield,
        _ => Right.Stop,
    };

    public Right RightIn(int phase) => RightOf(LetterIn(phase));

    public bool Shows(Right right) => Letters.Any(letter => RightOf(letter) == right);

    /// <summary>
    /// Whether in some phase this signal has exactly one given right, and the other at least another.
    /// </summary>
    public bool Shows(Right right, SignalAspects other, Right atLeast) =>
        Enumerable.Range(0, Letters.Length).Any(phase => RightIn(phase) == right && other.RightIn(phase) >= atLeast);

    /// <summary>Seconds of each cycle in which both this signal and the other let traffic go.</summary>
    public double SecondsOfGreenWith(SignalAspects other) =>
        Phases.Where((_, phase) => RightIn(phase) > Right.Stop && other.RightIn(phase) > Right.Stop)
            .Sum(phase => phase.Duration);

    /// <summary>The unbroken times with at least this right.</summary>
    public List<PhaseSpan> SpellsWith(Right right) => Spells(letter => RightOf(letter) >= right);

    /// <summary>Seconds of yellow that follow a green.</summary>
    public double YellowAfter(PhaseSpan green) => SecondsOf("yY", green.NextPhase, step: 1);

    /// <summary>Seconds of red with yellow that go before a green.</summary>
    public double RedYellowBefore(PhaseSpan green) => SecondsOf("u", green.FirstPhase - 1, step: -1);

    /// <summary>The seconds of yellow before each red; 0 for a red that comes without.</summary>
    public IEnumerable<double> YellowsBeforeRed() =>
        from red in Spells("ru".Contains) where !red.IsEndless select SecondsOf("yY", red.FirstPhase - 1, step: -1);

    /// <summary>The seconds of red with yellow before each green that follows a red.</summary>
    public IEnumerable<double> RedYellowsBeforeGreen() =>
        Greens.Where(green => LetterIn(green.FirstPhase - 1) is 'r' or 'u').Select(RedYellowBefore);

    /// <summary>The longest <c>minDur</c> of the phases in a spell.</summary>
    public double MinDurationOf(PhaseSpan spell) =>
        Enumerable.Range(spell.FirstPhase, spell.NextPhase - spell.FirstPhase)
            .Max(phase => Phases[Wrap(phase)].MinDuration);

    private char LetterIn(int phase) => Letters[Wrap(phase)];

    private int Wrap(int phase) => (phase + Letters.Length) % Letters.Length;

    private List<PhaseSpan> Spells(Func<char, bool> holds)
    {
        if (Letters.All(holds))
        {
            var cycle = Math.Round(Phases.Sum(phase => phase.Duration), 3);
            return [new PhaseSpan(0, cycle, 0, Letters.Length) { IsEndless = true }];
        }

        var spells = new List<PhaseSpan>();
        var start = 0.0;
        for (var first = 0; first < Letters.Length; start += Phases[first++].Duration)
        {
            if (holds(LetterIn(first)) && !holds(LetterIn(first - 1)))
            {
                var (next, length) = (first, 0.0);
                while (holds(LetterIn(next)))
                {
                    length += Phases[Wrap(next++)].Duration;
                }

                spells.Add(new PhaseSpan(Math.Round(start, 3), Math.Round(length, 3), first, next));
            }
        }

        return spells;
    }

    /// <summary>For how long the letters last, from a phase onwards or backwards.</summary>
    private double SecondsOf(string letters, int phase, int step) => Math.Round(
        Enumerable.Range(0, Letters.Length)
            .Select(distance => Wrap(phase + step * distance))
            .TakeWhile(reached => letters.Contains(Letters[reached]))
            .Sum(reached => Phases[reached].Duration),
        3);
}

/// <summary>The right of way that a signal gives to traffic.</summary>
internal enum Right
{
    Stop,
    Yield,
    Priority,
}

/// <summary>Successive phases, which may run on past the cycle's end.</summary>
/// <param name="Start">Seconds after the cycle starts.</param>
/// <param name="Length">Seconds.</param>
/// <param name="FirstPhase">The first of the phases.</param>
/// <param name="NextPhase">The phase after the last, numbered on into the next cycle.</param>
internal readonly record struct PhaseSpan(double Start, double Length, int FirstPhase, int NextPhase)
{
    public bool IsEndless { get; init; }
}
