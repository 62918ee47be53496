using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf;

/// <summary>Puts counted volumes, and the records that go with them, into a copy of a file's [Lanes].</summary>
internal sealed class VolumeWriter(UtdfDocument document)
{
    private const string LaneGroupFlow = "Lane Group Flow";

    private readonly Dictionary<(string Node, string Record), RecordRow> added = [];
    private readonly HashSet<string> countedNodes = [];

    public UtdfCells Sheet { get; } = new(document.Sheet);

    /// <param name="counted">The file's network, with new flows.</param>
    /// <param name="peakHourFactors">By the id of each counted movement, what its volume was divided by.</param>
    public void PutVolumes(Network counted, IReadOnlyDictionary<string, double> peakHourFactors)
    {
        var grows = document.Settings.Number("growth", NodeRecords.Data, 0, 10) is not (null or 1);
        var turns = PlacedMovement.AllIn(counted).Select(placed => placed.Movement)
            .Where(movement => peakHourFactors.ContainsKey(movement.Id)).GroupBy(movement => CellOf(movement.Id));
        foreach (var turn in turns)
        {
            var (lanes, column) = (document[UtdfSection.Lanes, turn.Key.Node], turn.Key.Column);
            var volume = turn.Sum(movement => movement.Flow * peakHourFactors[movement.Id]);
            countedNodes.Add(lanes.Node);
            Set(lanes, "Volume", column, Math.Round(volume, 4));
            Set(lanes, "PHF", column, peakHourFactors[turn.First().Id]);

            // Counts are today's traffic, so no growth applies to them.
            if (grows || lanes.Text("Growth", column) is not null)
            {
                Set(lanes, "Growth", column, 100);
            }
        }
    }

    /// <summary>At the counted nodes that have this record, which nothing here reads.</summary>
    /// <param name="network">As it was read with the new volumes.</param>
    public void PutLaneGroupFlows(Network network)
    {
        foreach (var place in PlacedLaneGroup.AllIn(network).Where(place => countedNodes.Contains(place.Junction.Id)))
        {
            var lanes = document[UtdfSection.Lanes, place.Junction.Id];
            if (lanes.RowsOf(LaneGroupFlow).Count > 0)
            {
                Set(lanes, LaneGroupFlow, CellOf(place.LaneGroup.Id).Column, Math.Round(place.LaneGroup.Flow));
            }
        }
    }

    /// <summary>The id of a lane group or movement starts with its node and column, as in 3.NBL.T.</summary>
    private static (string Node, string Column) CellOf(string id)
    {
        var parts = id.Split('.');
        return (parts[0], parts[1]);
    }

    private void Set(NodeRecords lanes, string record, string column, double value)
    {
        var rows = lanes.RowsOf(record).Where(row => row.Columns.ContainsKey(column)).ToList();
        foreach (var row in rows.Count > 0 ? rows : [AddedRow(lanes, record, column)])
        {
            Sheet.Set(row.Line, row.Columns[column], value);
        }
    }

    /// <summary>A record that the node lacks goes after its Volume, or else after its Lanes.</summary>
    private RecordRow AddedRow(NodeRecords lanes, string record, string column)
    {
        if (!added.TryGetValue((lanes.Node, record), out var row) || !row.Columns.ContainsKey(column))
        {
            var before = lanes.RowsOf("Lanes").Concat(lanes.RowsOf("Volume"))
                .Last(each => each.Columns.ContainsKey(column));
            var line = Sheet.AddAfter(before.Line, before.Header.BlankRecord(record, lanes.Node));
            added[(lanes.Node, record)] = row = new RecordRow(line, before.Header);
        }

        return row;
    }
}
