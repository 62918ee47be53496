using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Formats.Utdf.Signals;
using Stagecraft.Formats.Utdf.Streets;

namespace Stagecraft.Formats.Utdf;

/// <summary>Which controller runs each node, and which controllers and signals must be left alone.</summary>
internal sealed class ControllerAssignment
{
    private readonly UtdfDocument document;

    public ControllerAssignment(UtdfDocument document)
    {
        this.document = document;
        var usable =
            document[UtdfSection.Timeplans].Select(plan => UsableTable(plan.Node)).OfType<PhaseTable>().ToList();

        // A node that has been joined to another's controller can keep its own old timing in the file.
        var claims = usable.SelectMany(table => table.Nodes, (table, node) => (Table: table, Node: node))
            .Where(claim => HasSignals(claim.Node)).OrderBy(claim => claim.Node == claim.Table.Controller);
        foreach (var rivals in claims.GroupBy(claim => claim.Node, claim => claim.Table))
        {
            Assign(rivals.Key, [.. rivals]);
        }

        var running = ByNode.Values.ToHashSet();
        Tables = usable.FindAll(table => running.Contains(table) || !InDoubt.Contains(table));
        Untimed = [.. Signalised().Where(node => !ByNode.ContainsKey(node))];
    }

    /// <summary>The controllers of the network, in the file's order.</summary>
    public List<PhaseTable> Tables { get; }

    public Dictionary<string, PhaseTable> ByNode { get; } = [];

    /// <summary>Those that keep their timing, since the file leaves open what a new one would do.</summary>
    public HashSet<PhaseTable> InDoubt { get; } = [];

    /// <summary>The nodes that have signals, but no timing or no lanes that can be used.</summary>
    public HashSet<string> Untimed { get; }

    /// <summary>Names the controllers that were found unusable, and the signals that have none.</summary>
    public void WarnOfLeftOut()
    {
        foreach (var (controller, (_, line, problem, remedy)) in document.Log.Unusable)
        {
            document.Log.Warn(
                $"Controller {controller} is left as it is, and out of all figures. " +
                $"{(line is null ? "" : $"Line {line}: ")}{problem} {remedy.TrimEnd('.')}");
        }

        foreach (var node in Untimed.Except(document.Log.Unusable.Keys))
        {
            document.Log.Warn(
                "Nodes with signals but no timing or no lanes to use are left as they are, and out of all figures",
                $"node {node}",
                namesAll: true);
        }
    }

    private PhaseTable? UsableTable(string controller)
    {
        var (phases, unusable) = (document[UtdfSection.Phases, controller], document.Log.Unusable);
        var greens = phases.ColumnsOf("MaxGreen").Select(column => phases.Number("MaxGreen", column, 0, 3600));
        if (phases.Require("MaxGreen") && !greens.Any(green => green > 0))
        {
            phases.Fault("MaxGreen", null, "No phase has a green.", "Time the controller, or remove its signals.");
        }

        var table = unusable.ContainsKey(controller) ? null : new PhaseTable(document, controller);
        return unusable.ContainsKey(controller) ? null : table;
    }

    /// <summary>A node that has lost its signals can keep its old timing in the file.</summary>
    private bool HasSignals(string node)
    {
        var hasSignals = UtdfNode.TypeOf(document, node) is 0 or null;
        if (!hasSignals)
        {
            document.Log.Warn(
                "Timings of nodes that [Nodes] does not list as signalised have no effect", $"node {node}");
        }

        return hasSignals;
    }

    private void Assign(string node, List<PhaseTable> rivals)
    {
        if (!document[UtdfSection.Lanes, node].ColumnsOf("Lanes").Any())
        {
            InDoubt.UnionWith(rivals);
            document.Log.Warn(
                "Controllers that run a node with no Lanes record keep their timing",
                $"{rivals[0].Controller} (node {node})",
                namesAll: true);
            return;
        }

        ByNode[node] = rivals[0];
        if (rivals.Count > 1)
        {
            InDoubt.UnionWith(rivals);
            document.Log.Warn(
                "Nodes in several controllers are rated under the first, and all of those keep their timing",
                $"node {node} (controllers {string.Join(" and ", rivals.Select(table => table.Controller))})",
                namesAll: true);
        }
    }

    private IEnumerable<string> Signalised()
    {
        var listed = document[UtdfSection.Nodes].Where(node => UtdfNode.TypeOf(document, node.Node) == 0);
        var unlisted = document[UtdfSection.Lanes]
            .Where(lanes => UtdfNode.TypeOf(document, lanes.Node) is null && IsPhased(lanes));
        return listed.Concat(unlisted).Select(node => node.Node);

        bool IsPhased(NodeRecords lanes) =>
            lanes.ColumnsOf("Phase1").Any() || document.Has(UtdfSection.Timeplans, lanes.Node);
    }
}
