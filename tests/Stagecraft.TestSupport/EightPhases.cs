using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.TestSupport;

/// <summary>
/// A crossroads with the eight NEMA phases, to be changed for a test. Each phase has one movement and lane group of
/// its own number. Left turns lead, with splits of 15 s; through phases have 35 s, so the cycle is 100 s. Each has a
/// minimum green of 5 s, a passage time of 3 s, 3 s of yellow and 1 s of all-red. Phases 2 and 6 are the reference.
/// </summary>
public sealed class EightPhases
{
    /// <summary>For each left turn, the through phase beside it and the oncoming one.</summary>
    private static readonly Dictionary<char, (char Beside, char Oncoming)> Lefts = new()
    {
        ['1'] = ('6', '2'),
        ['5'] = ('2', '6'),
        ['3'] = ('8', '4'),
        ['7'] = ('4', '8'),
    };

    public EightPhases()
    {
        foreach (var number in Enumerable.Range(1, 8))
        {
            var phase = new RingPhase(Barrier: (number - 1) % 4 / 2 + 1, Ring: (number - 1) / 4 + 1) { AllRed = 1 };
            Groups[$"{number}"[0]] = new SignalGroup($"{number}") { Phase = phase, Actuation = new Actuation() };
            Splits[$"{number}"[0]] = number % 2 == 0 ? 35 : 15;
        }
    }

    public ControlType Control { get; set; } = ControlType.ActuatedUncoordinated;

    /// <summary>Each ring's phases in order, with a bar between the barriers. Those left out do not exist.</summary>
    public string[] Rings { get; set; } = ["12|34", "56|78"];

    /// <summary>The left turns that may also go in gaps, in the green of the through phase beside them.</summary>
    public string Permitted { get; set; } = "";

    /// <summary>The parents of each overlap, such as "41". Each has a right turn, and both have that id.</summary>
    public List<string> Overlaps { get; } = [];

    /// <summary>For a movement, the overlap that it obeys in place of its through phase.</summary>
    public Dictionary<char, string> OnOverlap { get; } = [];

    /// <summary>Conflicts besides those of the rings.</summary>
    public List<Conflict> Conflicts { get; } = [];

    public Dictionary<char, SignalGroup> Groups { get; } = [];

    /// <summary>Seconds. The last phase of a shorter ring runs on to the barrier.</summary>
    public Dictionary<char, double> Splits { get; } = [];

    public Dictionary<char, Detector> Detectors { get; } = [];

    private string Phases => string.Concat(string.Concat(Rings).Where(char.IsDigit).Order());

    /// <summary>Changes some phases.</summary>
    public EightPhases With(string phases, Func<SignalGroup, SignalGroup> change)
    {
        phases.ToList().ForEach(phase => Groups[phase] = change(Groups[phase]));
        return this;
    }

    public EightPhases With(string phases, Actuation actuation) =>
        With(phases, group => group with { Actuation = actuation });

    public EightPhases With(string phases, Recall recall) =>
        With(phases, group => group with { Actuation = group.Actuation! with { Recall = recall } });

    public Scenario Build()
    {
        ValueList<SignalGroup> groups = [.. Phases.Select(phase => Groups[phase]), .. Overlaps.Select(OverlapOf)];
        var controller = new Controller("X")
        {
            Control = Control,
            Groups = groups,
            Conflicts = [.. RingConflicts.Among(groups), .. Conflicts],
            Reference = new([.. "26".Intersect(Phases).Select(phase => $"{phase}")], ReferencePoint.FirstGreen),
        };
        var movements = "12345678".Where(phase => Phases.Contains(phase) || Permitted.Contains(phase))
            .Select(MovementOf)
            .Concat(Overlaps.Select(id => new Movement(id) { Turn = Turn.Right, Signals = [id], Flow = 50 }));
        var network = new Network
        {
            Controllers = [controller],
            Junctions = [new("X") { Controller = "X", Approaches = [.. movements.Select(ApproachOf)] }],
        };
        return new Scenario(network, new([TimingOf(network)]));
    }

    private SignalGroup OverlapOf(string parents) => new(parents)
    {
        Parents = [.. parents.Select(parent => $"{parent}")],
        Yellow = parents.Min(parent => Groups[parent].Yellow),
        MinGreen = parents.Min(parent => Groups[parent].MinGreen),
    };

    private Movement MovementOf(char phase)
    {
        if (!Lefts.TryGetValue(phase, out var left))
        {
            return new Movement($"{phase}") { Signals = [GroupFor(phase)], Flow = phase is '2' or '6' ? 600 : 250 };
        }

        var isPermitted = Permitted.Contains(phase);
        char[] signals = isPermitted ? [phase, left.Beside] : [phase];
        return new Movement($"{phase}")
        {
            Turn = Turn.Left,
            Signals = [.. signals.Intersect(Phases).Select(GroupFor)],
            GivesWayTo = isPermitted ? [$"{left.Oncoming}"] : [],
            Flow = 100,
        };

        string GroupFor(char signal) => signal % 2 == 0 ? OnOverlap.GetValueOrDefault(phase, $"{signal}") : $"{signal}";
    }

    private Approach ApproachOf(Movement movement)
    {
        ValueList<Detector> detectors = Detectors.TryGetValue(movement.Id[0], out var detector) ? [detector] : [];
        return new(movement.Id) { LaneGroups = [new(movement.Id) { Movements = [movement], Detectors = detectors }] };
    }

    /// <summary>The first barrier starts at 0 on the common clock.</summary>
    private ControllerTiming TimingOf(Network network)
    {
        var (greens, time) = (new List<GroupTiming>(), 0.0);
        foreach (var barrier in Enumerable.Range(0, Rings[0].Split('|').Length))
        {
            var rings = Array.ConvertAll(Rings, ring => ring.Split('|')[barrier]);
            var end = time + rings.Max(ring => ring.Sum(phase => Splits[phase]));
            foreach (var ring in rings)
            {
                var start = time;
                foreach (var (phase, group) in ring.Select(phase => (phase, Groups[phase])))
                {
                    var split = phase == ring[^1] ? end - start : Splits[phase];
                    greens.Add(new(group.Id, [new(start, split - group.Yellow - group.Phase!.AllRed, 0, 0)]));
                    start += split;
                }
            }

            time = end;
        }

        var phasesOnly = new ControllerTiming("X", time, 0, [.. greens]);
        return RingTiming.Of(phasesOnly, SignalRules.Of(new NetworkIndex(network), "X"))!.ToTiming();
    }
}
