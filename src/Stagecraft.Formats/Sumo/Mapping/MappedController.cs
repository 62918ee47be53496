using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>A controller of the network, with the SUMO programme and links that it stands for.</summary>
internal sealed class MappedController
{
    private readonly Dictionary<LinkSet, SignalGroup> groupOf;

    /// <param name="programme">What it runs today.</param>
    /// <param name="links">All the links that obey it.</param>
    /// <param name="stopLines">Its stop lines.</param>
    /// <param name="walkers">People an hour who pass each signal on foot.</param>
    /// <param name="leftHand">Whether traffic keeps left.</param>
    /// <param name="log">Takes the warnings.</param>
    public MappedController(
        Programme programme,
        IReadOnlyList<Link> links,
        List<SumoStopLine> stopLines,
        Dictionary<Signal, double> walkers,
        bool leftHand,
        SumoInputLog log)
    {
        (Programme, StopLines) = (programme, stopLines);
        UsedIndices = [.. links.Select(link => link.Signal!.Index).Distinct().Order()];
        var linkSets = stopLines.SelectMany(line => line.LinkSets).ToList();
        RightOfWay = new LinkPriorities(linkSets, leftHand);
        Groups = SignalGroups.Of(linkSets.FindAll(set => set.Aspects is not null), programme);
        groupOf = Groups.SelectMany(group => group.LinkSets, (group, set) => (set, group.Group)).ToDictionary();

        var deadlocks = RightOfWay.SignalledFoes.FindAll(pair => RightOfWay.CouldDeadlock(pair.One, pair.Other));
        var obstacle = ObstacleToRetiming(links, deadlocks);
        if (obstacle is not null)
        {
            log.Warn($"Controller '{Id}' keeps its timing, because {obstacle}.");
            deadlocks.Clear();
        }
        else if (deadlocks is [var (one, other), ..])
        {
            log.Warn($"At controller '{Id}', links {one.Indices[0]} and {other.Indices[0]} give way to each " +
                "other, which SUMO refuses in a new programme. New plans never give such links green together.");
        }

        Controller = new Controller(Id)
        {
            Groups = [.. Groups.Select(group => group.Group with { PedestrianFlow = WalkersAt(group) })],
            Conflicts = [.. Conflicts([.. deadlocks])],
            Control = programme.Control,
            Locked = obstacle is not null,
        };
        Nema = programme.Rings is { } rings ? new NemaMapping(programme, rings) : null;
        Controller = Nema?.WithRings(Controller, WalkersAtSignal) ?? Controller;

        double WalkersAt(GroupedLinks group) => Math.Round(group.Indices.Sum(WalkersAtSignal), 3);

        double WalkersAtSignal(int index) => walkers.GetValueOrDefault(new Signal(Id, index));
    }

    public string Id => Programme.Controller;

    public Programme Programme { get; }

    public Controller Controller { get; }

    /// <summary>Null unless the controller's groups are NEMA phases, and so not the <see cref="Groups"/>.</summary>
    public NemaMapping? Nema { get; }

    public IReadOnlyList<SumoStopLine> StopLines { get; }

    public IReadOnlyList<GroupedLinks> Groups { get; }

    /// <summary>The link sets that obey its signals, group by group.</summary>
    public IEnumerable<LinkSet> SignalledSets => Groups.SelectMany(group => group.LinkSets);

    public LinkPriorities RightOfWay { get; }

    /// <summary>The places in its states that some link obeys.</summary>
    public IReadOnlyList<int> UsedIndices { get; }

    public ValueList<string> SignalsOf(LinkSet set) =>
        Nema?.SignalsOf(set) ?? (groupOf.TryGetValue(set, out var group) ? [group.Id] : []);

    /// <summary>Whether SUMO would refuse these phases in an additional file.</summary>
    public bool Deadlocks(IReadOnlyList<Phase> phases) => RightOfWay.SignalledFoes
        .Where(pair => pair.One.DeadlocksWith(pair.Other))
        .Any(pair => phases.Any(phase => Yields(pair.One, phase) && Yields(pair.Other, phase)));

    private static bool Yields(LinkSet set, Phase phase) => set.Indices.Any(index => phase.State[index] == 'g');

    private IEnumerable<Conflict> Conflicts(HashSet<(LinkSet, LinkSet)> deadlocks)
    {
        var intergreens = new Intergreens(RightOfWay.SignalledFoes, Programme);
        return
            from pair in RightOfWay.SignalledFoes
            where groupOf[pair.One] != groupOf[pair.Other]
            let apart = !LinkPriorities.MayShareGreen(pair.One, pair.Other) || deadlocks.Contains(pair)
            where apart || pair.One.GivesWayTo.Contains(pair.Other) || pair.Other.GivesWayTo.Contains(pair.One)
            let seconds = intergreens.Between(pair.One, pair.Other, groupOf[pair.One].Yellow)
            group (apart, seconds) by (Ending: groupOf[pair.One].Id, Starting: groupOf[pair.Other].Id) into meetings
            select new Conflict(meetings.Key.Ending, meetings.Key.Starting, meetings.Max(meeting => meeting.seconds))
            {
                Permitted = !meetings.Any(meeting => meeting.apart),
            };
    }

    private string? ObstacleToRetiming(IReadOnlyList<Link> links, List<(LinkSet One, LinkSet Other)> deadlocks)
    {
        if (Programme.Obstacle is not null)
        {
            return Programme.Obstacle;
        }

        if (UsedIndices.Any(index => Programme.AspectsOf(index).Letters.Any("soO".Contains)))
        {
            return "a signal is off ('o', 'O') or has 's' and no green; its figures count these as green";
        }

        if (links.Any(link => link.Rule is null && !RightOfWay.At(link.Signal!.Index).Any()))
        {
            return "it has a second signal inside a junction or on a crossing";
        }

        var nodes = links.Select(link => link.Rule?.Node).OfType<SumoJunction>().Distinct().ToList();
        if (nodes.SelectMany(node => node.Links).Any(link => link.Signal is { } signal && signal.Controller != Id))
        {
            return "it shares a junction with another controller";
        }

        if (nodes.Exists(node => node.Requests.Count > 0 && node.Requests.Count != node.Links.Count))
        {
            return "the right-of-way rules of its junction do not match the connections there";
        }

        return deadlocks.Exists(pair => groupOf[pair.One] == groupOf[pair.Other])
            ? "two links of one signal group give way to each other, which SUMO refuses in a new programme"
            : null;
    }
}
