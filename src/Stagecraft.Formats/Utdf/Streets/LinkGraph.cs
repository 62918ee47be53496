using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>
/// The nodes and the links between them. It joins the links from one junction to the next into approaches.
/// </summary>
/// <param name="document">The file.</param>
/// <param name="defaults">Its units.</param>
/// <param name="junctions">The nodes that are junctions of the network.</param>
/// <param name="untimed">The nodes whose signals are left out. No platoon passes one, so a street starts there.</param>
internal sealed class LinkGraph(
    UtdfDocument document, UtdfDefaults defaults, HashSet<string> junctions, HashSet<string> untimed)
{
    private const double UsualLength = 300, UsualSpeed = 50 / 3.6;

    public Point? PositionOf(string node)
    {
        var record = document[UtdfSection.Nodes, node];
        var (x, y) =
            (record.Number(NodeRecords.Unnamed, "X", -1e9, 1e9), record.Number(NodeRecords.Unnamed, "Y", -1e9, 1e9));
        return x is null || y is null ? null : new Point(x.Value * defaults.Metres, y.Value * defaults.Metres);
    }

    /// <summary>The node from which each direction of travel arrives.</summary>
    public Dictionary<string, string> NeighboursOf(string node)
    {
        var (links, lanes) = (document[UtdfSection.Links, node], document[UtdfSection.Lanes, node]);
        IEnumerable<(string Direction, string? Node)> neighbours =
        [
            .. lanes.ColumnsOf("Up Node").Select(column => (column[..2], lanes.NodeIn("Up Node", column))),
            .. links.ColumnsOf("Up ID").Select(column => (column, links.NodeIn("Up ID", column))),
        ];
        return neighbours.Where(each => each.Node is not null).DistinctBy(each => each.Direction)
            .ToDictionary(each => each.Direction, each => each.Node!);
    }

    /// <summary>The street that reaches a node in a direction, back through bends to the junction before.</summary>
    /// <returns>It, without its lanes; and the first link of it, if it leaves a junction.</returns>
    public (Approach Approach, (string From, string To)? Start) ApproachTo(string node, string direction)
    {
        var name = document[UtdfSection.Links, node].Text("Name", direction)?.ReplaceLineEndings(" ");
        var approach = new Approach($"{node}.{direction}") { Name = name };
        var (metres, seconds, course, seen) = (0.0, 0.0, new List<Point?> { PositionOf(node) }, new HashSet<string>());
        while (true)
        {
            var (length, speed) = LinkInto(node, direction);
            (metres, seconds) = (metres + length, seconds + length / speed);
            var before = NeighboursOf(node).GetValueOrDefault(direction);
            course.Add(before is null ? null : PositionOf(before));
            var isJunction = before is not null && junctions.Contains(before);
            var passes = before is not null && !isJunction && !untimed.Contains(before) && seen.Add(before);
            if (!passes || WayThrough(before!, node) is not { } way)
            {
                ValueList<Point> shape = course.Contains(null) ? [] : [.. course.OfType<Point>().Reverse()];
                var whole = approach with { Length = metres, Speed = metres / seconds, Shape = shape };
                return (whole, isJunction ? (before!, node) : null);
            }

            (node, direction) = (before!, way);
        }
    }

    /// <summary>Percent, uphill, of the link that a movement arrives by.</summary>
    public double GradeOf(TurnColumn turn) =>
        document[UtdfSection.Links, turn.Node].Number("Grade", turn.Direction, -100, 100)
        ?? turn.Number("Grade", -100, 100) ?? 0;

    /// <summary>The direction in which traffic reaches a node that it only passes on its way to the next.</summary>
    private string? WayThrough(string node, string next)
    {
        var lanes = document[UtdfSection.Lanes, node];
        var others = NeighboursOf(node).Where(neighbour => neighbour.Value != next).Select(neighbour => neighbour.Key)
            .ToList();
        return others is [var only] ? only : others.Find(way => lanes.NodeIn("Dest Node", $"{way}T") == next);
    }

    private (double Metres, double Speed) LinkInto(string node, string direction)
    {
        var (length, speed) =
            (Figure("Distance", 1e6) * defaults.Metres, Figure("Speed", 200) * defaults.MetresASecond);
        if (length is null || speed is null)
        {
            document.Log.Warn(
                $"Links with no distance or speed are given {UsualLength} m or 50 km/h", $"node {node} {direction}");
        }

        return (length ?? UsualLength, speed ?? UsualSpeed);

        // [Lanes] repeats these, for the files that have no [Links].
        double? Figure(string record, double most)
        {
            var lanes = document[UtdfSection.Lanes, node];
            return lanes.ColumnsOf(record).Where(column => column.StartsWith(direction, StringComparison.Ordinal))
                .Select(column => lanes.Number(record, column, 0, most))
                .Prepend(document[UtdfSection.Links, node].Number(record, direction, 0, most))
                .FirstOrDefault(figure => figure >= 1);
        }
    }
}
