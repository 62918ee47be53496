using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Formats.Utdf.Signals;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>Turns nodes into the network's junctions, and joins them.</summary>
internal sealed class JunctionMapping
{
    /// <summary>Seconds that drivers lose as a green starts, and gain in its yellow, before any adjustment.</summary>
    private const double StartLoss = 2;

    /// <summary>Vehicles an hour in a lane that leave a stop sign, and enter an empty roundabout, by the HCM.</summary>
    private const double FlowAtSign = 3600 / 3.5, FlowAtRoundabout = 1380;

    private readonly UtdfDocument document;
    private readonly UtdfDefaults defaults;
    private readonly LinkGraph map;
    private readonly Dictionary<(string Node, string Direction), Approach> streets = [];
    private readonly Dictionary<(string From, string To), string> exits = [];

    public JunctionMapping(UtdfDocument document, UtdfDefaults defaults, LinkGraph map, List<UtdfNode> nodes)
    {
        (this.document, this.defaults, this.map) = (document, defaults, map);
        foreach (var host in nodes.SelectMany(node => node.Approaches).Select(groups => groups[0].Host))
        {
            var (approach, start) = map.ApproachTo(host.Node, host.Direction);
            streets[(host.Node, host.Direction)] = approach;
            if (start is { } link)
            {
                exits[link] = approach.Id;
            }
        }
    }

    public Junction JunctionOf(UtdfNode node)
    {
        var movements = new MovementMapping(node, defaults, map);
        WarnOfSigns(node, movements.Priorities);
        var withRightOfWay = node.Approaches.SelectMany(groups => groups)
            .Where(lanes => !movements.Priorities.IsMinor(node.Streams.First(stream => stream.Lanes == lanes)));
        var stale = new StaleSatFlowCheck(node, defaults, map, document.Log).StaleAmong(withRightOfWay);
        ValueList<Approach> approaches =
            [.. node.Approaches.Select(groups => ApproachOf(groups, node, movements, stale))];
        var names = approaches.Select(approach => approach.Name).OfType<string>().Distinct().ToList();
        return new Junction(node.Id)
        {
            Name = names.Count > 0
                ? string.Join(" & ", names)
                : document[UtdfSection.Nodes, node.Id].Text(NodeRecords.Unnamed, "DESCRIPTION")
                    ?.ReplaceLineEndings(" "),
            Position = map.PositionOf(node.Id),
            Controller = node.Phases?.Controller,
            Approaches = approaches,
        };
    }

    private void WarnOfSigns(UtdfNode node, NodePriorities priorities)
    {
        if (node.Phases is not null)
        {
            return;
        }

        if (!node.Streams.Exists(priorities.IsMinor) && node.Approaches.Count > 2)
        {
            document.Log.Warn(
                "At nodes with neither signals nor a SignControl, only turns give way", $"node {node.Id}");
        }

        if (node.Streams.Exists(stream => stream.Column.Number("Peds", 0, 100_000) > 0))
        {
            document.Log.Warn(
                "Peds hold up no traffic at nodes without signals, so capacity there is overstated", $"node {node.Id}");
        }
    }

    private Approach ApproachOf(
        List<LaneGroupTraffic> groups, UtdfNode node, MovementMapping movements, HashSet<LaneGroupTraffic> stale)
    {
        var street = streets[(node.Id, groups[0].Host.Direction)];
        return street with
        {
            LaneGroups =
                [.. groups.Select(lanes => LaneGroupOf(lanes, node, street.Length, movements, stale.Contains(lanes)))],
        };
    }

    private LaneGroup LaneGroupOf(
        LaneGroupTraffic lanes, UtdfNode node, double length, MovementMapping mapping, bool isStale)
    {
        var host = lanes.Host;
        var streams = node.Streams.FindAll(stream => stream.Lanes == lanes);
        var movements = streams.ConvertAll(stream => mapping.MovementOf(stream, ExitOf(stream.Column)));
        var saturation = mapping.Priorities.IsMinor(streams[0])
            ? null
            : new LaneGroupSaturation(lanes, node, defaults, map.GradeOf(host), isStale);
        var adjustment = host.Number("Lost Time Adjust", -30, 30) ?? defaults.LostTimeAdjust;
        return new LaneGroup($"{node.Id}.{host.Name}")
        {
            Lanes = host.Lanes,
            SaturationFlow = saturation?.InEachLane ?? FlowWithoutFoes(node, movements),
            Storage = StorageOf(host, length),
            StartLoss = StartLoss + Math.Max(0, adjustment),
            EndGain = StartLoss - Math.Min(0, adjustment),
            Detectors = node.Phases is { Control: not ControlType.Pretimed } phases
                ? ActuationRecords.DetectorsOf(node.Records, host.Name, phases, defaults.Metres)
                : [],
            Movements = [.. saturation?.WithPermittedFlow(streams, movements) ?? movements],
        };
    }

    /// <summary>Vehicles an hour that leave a lane of a side street or a roundabout's entry, if nobody comes.</summary>
    private static double FlowWithoutFoes(UtdfNode node, List<Movement> movements) =>
        node.IsRoundabout ? FlowAtRoundabout : 3600 / movements.Min(movement => movement.FollowUpTime) ?? FlowAtSign;

    private string? ExitOf(TurnColumn turn) =>
        turn.Destination is { } next ? exits.GetValueOrDefault((turn.Node, next)) : null;

    /// <summary>A turn's bay, as the mean over its lanes where only some of them are short.</summary>
    private double? StorageOf(TurnColumn host, double length)
    {
        var bay = host.Number("Storage", 0, 100_000) * defaults.Metres;
        var inBay = Math.Min(1, (host.Number("StLanes", 0, 20) is > 0 and var lanes ? lanes : host.Lanes) / host.Lanes);
        return host.Turn != Turn.Through && bay > 0 && bay < length ? double.Lerp(length, bay.Value, inBay) : null;
    }
}
