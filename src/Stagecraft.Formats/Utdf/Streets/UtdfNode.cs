using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Formats.Utdf.Signals;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>A node at which traffic meets, with its lanes and what controls them.</summary>
internal sealed class UtdfNode
{
    private const int Roundabout = 4;

    public UtdfNode(UtdfDocument document, string id, LinkGraph map, UtdfDefaults defaults, PhaseTable? phases)
    {
        (Records, Phases) = (document[UtdfSection.Lanes, id], phases);
        IsRoundabout = TypeOf(document, id) == Roundabout;
        CirculatingLanes = IsRoundabout
            ? document[UtdfSection.Nodes, id].Whole(NodeRecords.Unnamed, "Roundabout Lanes", 0, 9) ?? 1
            : 0;
        IsDowntown = Marked("CBD") > 0 || document[UtdfSection.Nodes, id].IsSet(NodeRecords.Unnamed, "CBD");
        var columns = Records.ColumnsOf("Lanes", "Volume").Where(name => name is not ("PED" or "HOLD"))
            .Select(name => new TurnColumn(Records, name, defaults)).OrderBy(column => column.Place);
        Approaches =
        [
            .. columns.GroupBy(column => column.Direction).OrderBy(approach => approach.Key, StringComparer.Ordinal)
                .Select(approach => LaneGroupTraffic.Of([.. approach], document.Log)).Where(groups => groups.Count > 0),
        ];

        var neighbours = map.NeighboursOf(id);
        Streams =
        [
            .. from lanes in Approaches.SelectMany(groups => groups)
               from turn in lanes.Flows.Keys.OrderBy(turn => turn.Place)
               let course = TurnPath.Of(turn, neighbours, defaults.LeftHand)
               select new TrafficStream(turn, lanes, course, PhasingOf(turn, lanes, document.Log)),
        ];
    }

    public string Id => Records.Node;

    public NodeRecords Records { get; }

    /// <summary>Its controller's phases; null if it has no signals.</summary>
    public PhaseTable? Phases { get; }

    public bool IsRoundabout { get; }

    /// <summary>The lanes that go round, if it is a roundabout.</summary>
    public int CirculatingLanes { get; }

    /// <summary>Whether [Lanes] or [Nodes] puts it in a central business district.</summary>
    public bool IsDowntown { get; }

    /// <summary>Each approach's lane groups, from left to right.</summary>
    public List<List<LaneGroupTraffic>> Approaches { get; }

    public List<TrafficStream> Streams { get; }

    /// <summary>0 signals, 1 external, 2 bend, 3 signs, 4 roundabout; null if [Nodes] does not list it.</summary>
    public static int? TypeOf(UtdfDocument document, string id) =>
        document[UtdfSection.Nodes, id].Whole(NodeRecords.Unnamed, "TYPE", 0, 9);

    public SignControl SignOn(string direction) =>
        Phases is null ? (SignControl)Marked("SignControl", direction) : SignControl.None;

    /// <summary>
    /// The highest value of a record that is written in just one column of an approach, or of the node.
    /// </summary>
    private double Marked(string record, string direction = "") => Records.ColumnsOf(record)
        .Where(column => column.StartsWith(direction, StringComparison.Ordinal))
        .Max(column => Records.Number(record, column, 0, 100)) ?? 0;

    private Phasing PhasingOf(TurnColumn turn, LaneGroupTraffic lanes, UtdfInputLog log)
    {
        if (Phases is not { Phases.Count: > 0 } || turn.Phasing == Phasing.Free)
        {
            return Phasing.Free;
        }

        foreach (var lacking in turn.Phasing?.All.Where(phase => !Phases.Has(phase)) ?? [])
        {
            log.Warn("Phases that a movement names, but that have no timing, are left out", $"{turn} {lacking}");
        }

        if (Timed(turn) is { } own)
        {
            return own;
        }

        // A movement with no phase follows its lane, or failing that its approach, and a turn gives way in that phase.
        var approach = Approaches.Find(groups => groups.Contains(lanes))!.Select(group => group.Host);
        var leader = lanes.Flows.Keys.Concat(approach.OrderBy(host => host.Turn))
            .FirstOrDefault(other => other.Phasing == Phasing.Free || Timed(other) is not null);
        if (turn.Flow > 0 && leader is null)
        {
            const string Remedy = "Give it one, or -1 if it runs free.";
            Records.LeaveOut(Phases.Controller, "Phase1", turn.Name, "The movement has traffic but no phase.", Remedy);
        }
        else if (turn.Flow > 0 && !lanes.Flows.ContainsKey(leader!))
        {
            log.Warn("Movements with no phase go with the rest of their approach", $"{turn}");
        }

        var led = (leader is null ? null : Timed(leader)) ?? Phasing.Free;
        return turn.Turn == Turn.Through ? new([.. led.All.Order()], []) : new([], [.. led.All.Order()]);
    }

    /// <summary>Those of a movement's own phases that have a timing; null if none has.</summary>
    private Phasing? Timed(TurnColumn turn) => turn.Phasing is { } own && own.All.Any(Phases!.Has)
        ? new([.. own.Protected.Where(Phases.Has)], [.. own.Permitted.Where(Phases.Has)])
        : null;
}
