using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Formats.Utdf.Signals;
using Stagecraft.Formats.Utdf.Streets;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Utdf;

/// <summary>Turns a whole document into a network and its timing.</summary>
internal sealed class UtdfNetworkMapping(UtdfDocument document, UtdfOptions options)
{
    /// <summary>
    /// Seconds. Volumes over their peak hour factors are the flows of the busiest quarter of an hour.
    /// </summary>
    private const double Period = 900;

    private readonly UtdfInputLog log = document.Log;
    private readonly UtdfDefaults defaults = new(document, options.LeftHand);
    private readonly ControllerAssignment assignment = new(document);

    /// <summary>The controllers of the network.</summary>
    public List<PhaseTable> Tables => assignment.Tables;

    /// <summary>Null if it comes upon a controller that cannot be used. A new mapping then leaves that out.</summary>
    public Scenario? Map(string name)
    {
        var unusable = log.Unusable.Count;
        var junctions = JunctionIds();
        var map = new LinkGraph(document, defaults, [.. junctions], assignment.Untimed);
        var nodes = junctions.ConvertAll(
            id => new UtdfNode(document, id, map, defaults, assignment.ByNode.GetValueOrDefault(id)));
        var nodesByTable = nodes.ToLookup(node => node.Phases);
        var controllers =
            Tables.ConvertAll(table => new ControllerMapping(table, [.. nodesByTable[table]], defaults, log));
        var network = new Network
        {
            Name = name,
            Junctions = [.. nodes.Select(new JunctionMapping(document, defaults, map, nodes).JunctionOf)],
            Controllers = [.. controllers.Zip(Locks(), (controller, isLocked) => controller.Controller(isLocked))],
            LeftHand = options.LeftHand,
            Units = defaults.Units,
            Period = Period,
        };
        WarnOfControl(nodes);
        WarnOfVolumes(nodes);
        WarnOfMissingStarts();
        assignment.WarnOfLeftOut();
        log.ThrowIfFaulty();
        if (log.Unusable.Count > unusable)
        {
            return null;
        }

        Refuse(NetworkCheck.Faults(network));
        var index = new NetworkIndex(network);
        var existing = new Timing([.. controllers.Select(controller => controller.Timing(index))]);
        LeaveOutMisfits(network, existing);
        return log.Unusable.Count > unusable ? null : new Scenario(network, existing);
    }

    /// <summary>Traffic passes a node that has no signals and no volumes as it would a bend.</summary>
    private static bool IsCounted(NodeRecords lanes) =>
        lanes.ColumnsOf("Volume").Any(column => lanes.Number("Volume", column, 0, 100_000) > 0);

    private List<string> JunctionIds() =>
    [
        .. from lanes in document[UtdfSection.Lanes]
           where !assignment.Untimed.Contains(lanes.Node)
           where assignment.ByNode.ContainsKey(lanes.Node) || IsCounted(lanes)
           select lanes.Node,
    ];

    private List<bool> Locks()
    {
        var locks = Tables.ConvertAll(table => table.Plan.IsSet("Lock Timings"));
        if (options.KeepLocks is null && !locks.Contains(false))
        {
            log.Warn(
                "Every controller has Lock Timings set, so that is ignored. Give --file-locks keep to lock them");
        }

        var keep = options.KeepLocks ?? locks.Contains(false);
        foreach (var table in Tables.Where((_, place) => keep && locks[place]))
        {
            log.Warn("Controllers with Lock Timings set keep their timing", table.Controller, namesAll: true);
        }

        return [.. Tables.Zip(locks, (table, isLocked) => (isLocked && keep) || assignment.InDoubt.Contains(table))];
    }

    private void WarnOfControl(List<UtdfNode> nodes)
    {
        foreach (var table in Tables)
        {
            var type = table.Plan.Whole("Control Type", NodeRecords.Data, 0, 3);
            if (type is 1 or 2)
            {
                log.Warn(
                    "Uncoordinated controllers get no offset, and keep to a cycle only once you coordinate them",
                    table.Controller);
            }
        }

        foreach (var stream in nodes.SelectMany(node => new NodePriorities(node, defaults).Unprotected()))
        {
            log.Warn(
                "Protected movements that cross another are taken to give way. If traffic keeps left, give --left-hand",
                $"{stream.Column}");
        }
    }

    private void WarnOfVolumes(List<UtdfNode> nodes)
    {
        if (!document[UtdfSection.Lanes].Any(IsCounted))
        {
            log.Warn("The file has no volumes, so it has no delay to save. Enter them, or give --counts");
            return;
        }

        foreach (var node in nodes.Where(node => node.Records.RowsOf("Volume").Count == 0))
        {
            log.Warn("Nodes with no Volume record are taken to have no traffic", $"node {node.Id}");
        }
    }

    /// <summary>A whole file can do without Start, but a file that is cut short loses it only at its end.</summary>
    private void WarnOfMissingStarts()
    {
        var lacking = Tables.FindAll(table => table.Records.RowsOf("Start").Count == 0);
        foreach (var table in lacking.Count < Tables.Count ? lacking : [])
        {
            log.Warn(
                "Controllers lack the Start record that others have, so the file may be cut short", table.Controller);
        }
    }

    private void LeaveOutMisfits(Network network, Timing existing)
    {
        if (TimingCheck.Faults(network, existing).Count == 0)
        {
            return;
        }

        foreach (var timing in existing.Controllers)
        {
            foreach (var fault in TimingCheck.Faults(network, new Timing([timing])))
            {
                var line = document[UtdfSection.Phases, timing.Controller].FirstLine;
                log.LeaveOut(timing.Controller, line, fault.Problem, fault.Remedy);
            }
        }
    }

    private void Refuse(ValueList<Fault> faults)
    {
        foreach (var fault in faults)
        {
            log.Fault(null, fault.Problem, fault.Remedy);
        }

        log.ThrowIfFaulty();
    }
}
