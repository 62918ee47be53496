using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Formats.Sumo.Signals.Nema;
using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Describes a NEMA programme as a ring-barrier controller, with a signal group for each phase.</summary>
/// <param name="own">The scenario's programme.</param>
/// <param name="rings">Its rings.</param>
internal sealed class NemaMapping(Programme own, NemaRings rings)
{
    private static readonly string[] LeftOutKeys = ["latchingDetectors", "crossPhaseSwitching:", "vTypes"];

    private readonly List<NemaPhase> phases = [.. rings.Phases];

    /// <summary>The controller with these phases in place of its groups.</summary>
    /// <param name="controller">As it would be with stages.</param>
    /// <param name="walkersAt">People an hour who pass a signal on foot.</param>
    public Controller WithRings(Controller controller, Func<int, double> walkersAt)
    {
        ValueList<SignalGroup> groups =
        [
            .. from phase in phases
               let signals = Enumerable.Range(0, own.Width).Where(index => PhasesOf(index).FirstOrDefault() == phase)
               select GroupOf(phase, rings.Parameters) with { PedestrianFlow = Math.Round(signals.Sum(walkersAt), 3) },
        ];
        return controller with
        {
            Groups = groups,
            Conflicts = [.. RingConflicts.Among(groups)],
            Reference = new OffsetReference([.. rings.Parameters.MainPhases.Distinct()], rings.Parameters.Reference),
        };
    }

    public ValueList<string> SignalsOf(LinkSet set) =>
        [.. set.Indices.SelectMany(PhasesOf).Select(phase => phase.Number).Distinct()];

    /// <summary>SUMO lays one at the stop line of each lane, for the phases that give the lane a <c>G</c>.</summary>
    public ValueList<Detector> DetectorsOf(LaneSet lanes)
    {
        var indices = lanes.LinkSets.SelectMany(set => set.Indices).ToList();
        var reading = phases.FindAll(phase => indices.Exists(index => phase.State[index] == 'G'));
        var length = lanes.LinkSets is [{ Turn: Turn.Left }]
            ? rings.Parameters.LeftTurnDetectorLength
            : rings.Parameters.DetectorLength;
        return reading.Count > 0 && lanes.StopLine.Edge.Kind == EdgeKind.Street
            ? [new Detector(0, length, [.. reading.Select(phase => phase.Number)])]
            : [];
    }

    /// <summary>The phases' greens in a programme, which may be of any type.</summary>
    public ValueList<GroupTiming> GreensIn(Programme programme) => HasSamePhases(programme)
        ? [.. programme.Rings!.Phases.Select(phase =>
            new GroupTiming(phase.Number, [new GreenWindow(phase.Start, phase.Green, phase.Yellow, 0)]))]
        : [.. phases.Select(phase => new GroupTiming(phase.Number, [.. ShownGreens(phase, programme)]))];

    /// <summary>Warns of what the figures leave out of the scenario's programme, or of one that replaces it.</summary>
    public void WarnOfOmissions(Programme programme, IEnumerable<Lane> lanes, SumoInputLog log)
    {
        if (!HasSamePhases(programme) || !GroupsOf(programme.Rings!).SequenceEqual(GroupsOf(rings))
            || programme.Control != own.Control)
        {
            log.Warn($"Only the greens of the programme of controller '{own.Controller}' are read, as those of the " +
                "scenario's NEMA phases. For its own figures, load it as one of the scenario's additional files.");
            return;
        }

        var (parameters, laneIds) = (programme.Rings!.Parameters, lanes.Select(lane => lane.Id).ToHashSet());
        foreach (var param in parameters.All)
        {
            var key = param["key"] ?? "";
            if (Array.Find(LeftOutKeys, start => key.StartsWith(start, StringComparison.Ordinal)) is { } leftOut)
            {
                log.Ignore(param.Place, $"parameter '{leftOut}' of a programme, because it is not modelled");
            }
            else if (laneIds.Contains(key))
            {
                log.Ignore(param.Place, "custom detector of a programme, so its lane has the one that SUMO builds");
            }
        }

        if (programme.Control == ControlType.ActuatedCoordinated && parameters.Cycle != programme.Cycle)
        {
            log.Ignore(programme.Place, "cycle length of a NEMA programme, because its splits add up to another");
        }
    }

    /// <summary>A ring with no call runs the phase that ends its barrier.</summary>
    private static SignalGroup GroupOf(NemaPhase phase, NemaParameters parameters) => new(phase.Number)
    {
        MinGreen = phase.MinGreen,
        Yellow = phase.Yellow,
        Phase = new RingPhase(phase.Barrier, phase.Ring) { AllRed = phase.Red },
        Actuation = new Actuation
        {
            Passage = phase.Extension,
            Recall = parameters.RecallOf(phase.Number),
            DualEntry = parameters.MainPhases.Concat(parameters.SidePhases).Contains(phase.Number),
            FixedForceOff = parameters.HasFixedForceOffs,
        },
    };

    private static IEnumerable<SignalGroup> GroupsOf(NemaRings rings) =>
        rings.Phases.OrderBy(phase => phase.Number, StringComparer.Ordinal)
            .Select(phase => GroupOf(phase, rings.Parameters));

    /// <summary>A phase counts as green while each of its signals gives at least the right that it would.</summary>
    private IEnumerable<GreenWindow> ShownGreens(NemaPhase phase, Programme programme)
    {
        var indices = Enumerable.Range(0, Math.Min(own.Width, programme.Width))
            .Where(index => PhasesOf(index).Contains(phase)).ToList();
        var letters = programme.Phases.Select(shown =>
            indices.Count > 0 && indices.TrueForAll(index => GivesRight(shown.State[index], index)) ? 'G'
            : indices.Exists(index => shown.State[index] is 'y' or 'Y') ? 'y'
            : 'r');
        var aspects = new SignalAspects(string.Concat(letters), programme.Phases);
        return aspects.Greens.Select(
            green => new GreenWindow(green.Start, green.Length, aspects.YellowAfter(green), 0));

        // Programmes differ in which turns of a through phase give way, so only a turn's own phase needs priority.
        bool GivesRight(char letter, int index) => SignalAspects.RightOf(letter)
            >= (phase.State[index] == 'G' && PhasesOf(index).Count() > 1 ? Right.Priority : Right.Yield);
    }

    private bool HasSamePhases(Programme programme) => programme.Rings is { } other
        && other.Phases.Select(phase => (phase.Number, phase.State)).ToHashSet()
            .SetEquals(phases.Select(phase => (phase.Number, phase.State)));

    /// <summary>Those in which a signal lets traffic go. A turn on red counts as red.</summary>
    private IEnumerable<NemaPhase> PhasesOf(int index) => phases.Where(phase =>
        SignalAspects.RightOf(phase.State[index]) > Right.Stop
        && !(phase.State[index] == 's' && own.TurnsOnRed(index)));
}
