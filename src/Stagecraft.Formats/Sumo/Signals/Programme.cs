using Stagecraft.Formats.Sumo.Signals.Nema;
using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Signals;

/// <summary>A SUMO <c>tlLogic</c>.</summary>
/// <param name="Controller">The id of the controller that runs it.</param>
/// <param name="Name">Its <c>programID</c>.</param>
/// <param name="Type">Such as <c>static</c> or <c>actuated</c>.</param>
/// <param name="Offset">
/// The time on SUMO's clock at which the first phase starts, whenever the simulation begins.
/// </param>
/// <param name="Phases">Their states are all of one length.</param>
internal sealed record Programme(string Controller, string Name, string Type, double Offset, ValueList<Phase> Phases)
{
    public const string Static = "static";

    private const string Letters = "GgyYrusoO";

    public Place Place { get; init; }

    /// <summary>Its element, with all that this record leaves out; null if it was not read from a file.</summary>
    public SumoElement? Source { get; init; }

    /// <summary>Why no fixed plan can stand in for it, and what its phases then show; null if one can.</summary>
    public string? Obstacle { get; init; }

    /// <summary>Null unless it is <c>actuated</c> or <c>delay_based</c>, and has no conditions of its own.</summary>
    public ProgrammeActuation? Actuation { get; init; }

    /// <summary>Null unless it is a NEMA programme that a ring-barrier controller can run.</summary>
    public NemaRings? Rings { get; init; }

    public double Cycle => Math.Round(Phases.Sum(phase => phase.Duration), 3);

    /// <summary>A programme that responds to traffic keeps to its offset only if it is told to.</summary>
    public ControlType Control => Type == Static ? ControlType.Pretimed
        : HasFlag("coordinated") || HasFlag("coordinate-mode") ? ControlType.ActuatedCoordinated
        : ControlType.ActuatedUncoordinated;

    /// <summary>Whether its phases' earliest and latest ends are seconds of its cycle on the common clock.</summary>
    public bool KeepsToCommonCycle =>
        Control == ControlType.ActuatedCoordinated && (Actuation?.CycleTime ?? Cycle) == Cycle;

    /// <summary>How many signals its states have.</summary>
    public int Width => Phases[0].State.Length;

    private int SignalsWithGreen =>
        Enumerable.Range(0, Width).Count(index => Phases.Any(phase => phase.State[index] is 'G' or 'g'));

    /// <summary>Whether a signal that has a green also shows <c>s</c>, which lets drivers stop and then go.</summary>
    public bool TurnsOnRed(int index) =>
        Phases.Any(phase => phase.State[index] == 's') && Phases.Any(phase => phase.State[index] is 'G' or 'g');

    /// <summary>What a signal shows, with any turn on red as red.</summary>
    public SignalAspects AspectsOf(int index)
    {
        var letters = string.Concat(Phases.Select(phase => phase.State[index]));
        return new(TurnsOnRed(index) ? letters.Replace('s', 'r') : letters, Phases);
    }

    /// <summary>Reads a <c>tlLogic</c> that has phases; null if it is faulty.</summary>
    public static Programme? Read(SumoElement element, double offset)
    {
        var elements = element.All("phase").ToList();
        var phases = elements.ConvertAll(phase => ReadPhase(phase, elements[0]["state"]?.Length));
        if (phases.Contains(null))
        {
            return null;
        }

        var (name, type) = (element["programID"] ?? "", element["type"] ?? Static);
        var listed = new Programme(element.Text("id"), name, type, offset, [.. phases!])
        {
            Place = element.Place,
            Source = element,
            Actuation = ProgrammeActuation.Read(element),
        };
        var programme = type == "NEMA" ? listed.InRings(element) : listed.WithJumps(elements);
        if (programme?.Cycle > Limits.ExistingCycle)
        {
            element.Fault($"This programme's cycle is longer than {Limits.ExistingCycle} s.", "Shorten its phases.");
        }

        return programme;
    }

    private static Phase? ReadPhase(SumoElement element, int? width)
    {
        var state = element.Text("state");
        var duration = element.Requires("duration") ? element.Time("duration") : null;
        if (duration < 0.001)
        {
            element.Fault("This phase lasts no time.", "Give it a duration above 0, or remove it.");
        }
        else if (state.Any(letter => !Letters.Contains(letter)))
        {
            element.Fault($"The state \"{state}\" has a letter that is no signal.", $"Use only the letters {Letters}.");
        }
        else if (state.Length > 0 && state.Length != (width ?? state.Length))
        {
            element.Fault(
                $"This state has {state.Length} signals, but the first has {width}.",
                "Give every state the same length.");
        }
        else if (state.Length > 0 && duration is not null)
        {
            return new Phase(Math.Round(duration.Value, 3), state, element.Time("minDur") ?? 0);
        }

        return null;
    }

    private bool HasFlag(string key) =>
        Source is not null && Source.All("param").Any(param => param["key"] == key && param.IsSet("value"));

    private Programme? InRings(SumoElement element) => NemaRings.Read(element, Phases) is { } rings
        ? this with
        {
            Phases = [.. rings.Unroll()],
            Rings = rings.PlacesEachPhaseOnce ? rings : null,
            Obstacle = rings.PlacesEachPhaseOnce
                ? "NEMA programmes are rated with their actuation, but not retimed"
                : "a NEMA phase has two places in its rings; its figures take every green at its longest",
        }
        : null;

    /// <summary>A static programme always takes the first phase in <c>next</c>, and any other may take each.</summary>
    private Programme WithJumps(List<SumoElement> elements)
    {
        var successors = elements.Select((phase, place) => SuccessorsOf(phase, (place + 1) % elements.Count)).ToList();
        if (successors.Index().All(phase => phase.Item.Contains((phase.Index + 1) % elements.Count)))
        {
            return this;
        }

        var (path, seen, reached) = (new List<int>(), new HashSet<int>(), 0);
        for (; seen.Add(reached); reached = successors[reached][0])
        {
            path.Add(reached);
        }

        var followed = this with
        {
            Phases = [.. path[path.IndexOf(reached)..].Select(place => Phases[place])],
            Obstacle = "its phases jump with 'next'; its figures follow the jumps from the first phase",
        };

        // Conditions may choose among many states, of which the first jumps give a usual cycle.
        const string AsListed = "figures that are not simulated take them as listed";
        return Type == Static || (Actuation is null && followed.SignalsWithGreen == SignalsWithGreen)
            ? followed
            : this with { Obstacle = $"it chooses its phases with 'next'; {AsListed}" };

        int[] SuccessorsOf(SumoElement phase, int usual)
        {
            var named = PhaseActuation.NextOf(phase);
            if (Array.Exists(named, place => place < 0 || place >= elements.Count))
            {
                phase.Fault($"next=\"{phase["next"]}\" names no phase.", $"Count from 0 to {elements.Count - 1}.");
                return [usual];
            }

            return named.Length == 0 ? [usual] : Type == Static ? named[..1] : named;
        }
    }
}

/// <summary>A time in which no signal changes.</summary>
/// <param name="Duration">Seconds; above 0.</param>
/// <param name="State">One letter for each signal.</param>
/// <param name="MinDuration">Seconds below which an actuated controller does not cut it; 0 if none are given.</param>
internal sealed record Phase(double Duration, string State, double MinDuration = 0);
