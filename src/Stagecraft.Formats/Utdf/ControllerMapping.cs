using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Formats.Utdf.Signals;
using Stagecraft.Formats.Utdf.Streets;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Utdf;

/// <summary>Turns a table of phases, and the nodes that it runs, into a controller and its timing.</summary>
internal sealed class ControllerMapping(
    PhaseTable table, List<UtdfNode> nodes, UtdfDefaults defaults, UtdfInputLog log)
{
    /// <summary>Seconds: the least green that can be written.</summary>
    private const double Tenth = 0.1;

    /// <summary>What each code of 'Referenced To' means.</summary>
    private static readonly ReferencePoint[] Points =
    [
        ReferencePoint.LastGreen, ReferencePoint.Yellow, ReferencePoint.End, ReferencePoint.FirstGreen,
        ReferencePoint.DontWalk,
    ];

    private IEnumerable<TrafficStream> Streams => nodes.SelectMany(node => node.Streams);

    public Controller Controller(bool isLocked)
    {
        var phases = table.Phases.ToDictionary(phase => phase.Number, GroupOf);
        var overlaps =
            from parents in Streams.SelectMany(stream => stream.Phasing.Groups).DistinctBy(Phasing.GroupId)
            where parents.Length > 1
            select new SignalGroup(Phasing.GroupId(parents))
            {
                Parents = [.. parents.Select(parent => phases[parent].Id)],
                MinGreen = parents.Min(parent => phases[parent].MinGreen),
                Yellow = parents.Min(parent => phases[parent].Yellow),
            };
        ValueList<SignalGroup> groups = [.. phases.Values, .. overlaps];
        var apart = nodes.SelectMany(node => new NodePriorities(node, defaults).PhasesToKeepApart()).Distinct();
        return new Controller(table.Controller)
        {
            Groups = groups,
            Conflicts = [.. RingConflicts.Among(groups), .. apart.Select(ConflictBetween)],
            Control = table.Control,
            Locked = isLocked,
            KeepsOffset = table.Plan.IsSet("Master"),
            Reference = Reference(),
        };
    }

    /// <summary>The timing that it runs, with its cycle starting at the reference.</summary>
    public ControllerTiming Timing(NetworkIndex index)
    {
        var groups = table.Greens.Select(green =>
            new GroupTiming($"{green.Key}", [new GreenWindow(green.Value.Start, green.Value.Length, 0, 0)]));
        var phasesOnly = new ControllerTiming(table.Controller, table.Cycle, 0, [.. groups]);
        var timing = RingTiming.Of(phasesOnly, SignalRules.Of(index, table.Controller))!.ToTiming();
        var offset = CycleClock.Wrap(table.Offset, table.Cycle);
        var disagrees = Math.Abs(Math.IEEERemainder(timing.Offset - offset, table.Cycle)) > PhaseTable.Rounding;
        if (table.StartsGiveOffset && disagrees)
        {
            log.Warn("Offset disagrees with the phases' Start, which is used", $"node {table.Controller}");
        }

        return table.StartsGiveOffset || (table.HasStarts && !disagrees) ? timing : timing with { Offset = offset };
    }

    private SignalGroup GroupOf(TimedPhase phase)
    {
        var today = table.Greens[phase.Number].Length;
        (double Green, string Name)[] minimums =
        [
            (phase.MinGreen, "minimum green"),
            (phase.Place.Walk + phase.Place.DontWalk, "walk and flashing don't walk"),
            (phase.MinSplit - phase.Clearance, "minimum split"),
        ];
        foreach (var broken in minimums.Where(minimum => today < minimum.Green - CycleClock.Tolerance).Take(1))
        {
            log.Warn(
                $"Phases that are too short today for their {broken.Name} will get no shorter (node/phase)",
                $"{table.Controller}/{phase.Number}",
                namesAll: true);
        }

        // A phase that stops all traffic is there for something that the file does not tell, as a hold phase is: a
        // train, say. A walk with no traffic and no clearance starts the next phase's walk early.
        var stopsAllTraffic = !table.Phases.Exists(other =>
            ServesTraffic(other.Number) && table.RunTogether(phase.Number, other.Number));
        var isOnFoot = !ServesTraffic(phase.Number)
            && (IsIn("PED") || (phase.Place.Walk > 0 && (stopsAllTraffic || phase.Place.DontWalk == 0)));
        var isKept = IsIn("HOLD") || stopsAllTraffic || (isOnFoot && phase.Place.DontWalk == 0);
        var least = isKept ? today : Math.Min(today, minimums.Max(minimum => minimum.Green));
        var minGreen = CycleClock.Tidy(Math.Max(Tenth, least));
        var isActuated = table.Control != ControlType.Pretimed;
        return new SignalGroup($"{phase.Number}")
        {
            Phase = phase.Place,
            MinGreen = minGreen,
            ControllerMinGreen = phase.MinGreen == minGreen ? null : phase.MinGreen,
            Yellow = phase.Yellow,
            Pedestrian = isOnFoot,
            Actuation = isActuated ? ActuationRecords.ActuationOf(table.Records, phase.Column) : null,
            PedestrianCalls = isActuated ? ActuationRecords.PedestrianCalls(table.Records, phase.Column) : 0,
        };

        bool IsIn(string column) =>
            nodes.Exists(node => TurnColumn.PhasesIn(node.Records, "Phase", column).Contains(phase.Number));
    }

    private bool ServesTraffic(int phase) => Streams.Any(stream => stream.Phasing.All.Contains(phase));

    private Conflict ConflictBetween((int Ending, int Starting) phases)
    {
        var today = CycleClock.Wrap(table.Greens[phases.Starting].Start - table.Greens[phases.Ending].End, table.Cycle);
        if (today < table[phases.Ending].Clearance - PhaseTable.Rounding)
        {
            log.Warn(
                "Phases start before a conflicting phase has cleared, and will start no sooner (node/phase)",
                $"{table.Controller}/{phases.Starting}",
                namesAll: true);
        }

        return new(
            $"{phases.Ending}", $"{phases.Starting}", CycleClock.Tidy(Math.Min(today, table[phases.Ending].Clearance)));
    }

    private OffsetReference? Reference()
    {
        var code = table.Plan.Whole("Reference Phase", NodeRecords.Data, 0, 9999) ?? 0;
        var point = Points[table.Plan.Whole("Referenced To", NodeRecords.Data, 0, Points.Length - 1) ?? 0];
        ValueList<string> phases =
            [.. new[] { code / 100, code % 100 }.Where(table.Has).Distinct().Select(phase => $"{phase}")];
        if (phases.Count == 0)
        {
            log.Warn(
                "Offsets with no reference phase refer to the start of the first barrier", $"node {table.Controller}");
        }

        return phases.Count > 0 ? new OffsetReference(phases, point) : null;
    }
}
