namespace Stagecraft.Formats.Utdf.Records;

/// <summary>The line that names a section's columns. They may come in any order, with others among them.</summary>
internal sealed class SectionHeader
{
    private const string RecordColumn = "RECORDNAME", NodeColumn = "INTID";

    private readonly string[] headings;
    private readonly int recordPlace;
    private readonly int nodePlace;

    public SectionHeader(UtdfSection section, string[] cells, int line, UtdfInputLog log)
    {
        headings = Array.ConvertAll(cells, KeywordSpelling.Of);
        string[] keys = section switch
        {
            UtdfSection.Network => [RecordColumn],
            UtdfSection.Nodes => [NodeColumn],
            _ => [RecordColumn, NodeColumn],
        };
        (recordPlace, nodePlace) = (PlaceOf(RecordColumn), PlaceOf(NodeColumn));
        IsSound = Array.TrueForAll(keys, key => headings.Count(key) == 1);
        if (!IsSound)
        {
            log.Fault(
                line, $"The header of [{section}] is damaged.", $"It must name {string.Join(" and ", keys)}, once.");
        }

        foreach (var (place, heading) in headings.Index().Where(each => each.Item != "" && !keys.Contains(each.Item)))
        {
            var isKnown = KnownRecords.IsColumn(section, heading);
            if (isKnown ? !Columns.TryAdd(heading, place) : KnownRecords.IsMisspeltColumn(section, heading))
            {
                log.Fault(
                    line,
                    $"[{section}] has a column '{cells[place]}' that is {(isKnown ? "repeated" : "misspelt")}.",
                    "Correct its heading.");
            }
            else if (!isKnown)
            {
                log.Warn("Columns that are not known were passed over", $"[{section}] '{cells[place]}'");
            }
        }

        Width = Columns.Values.Append(recordPlace).Append(nodePlace).Max() + 1;

        int PlaceOf(string key) => keys.Contains(key) ? Array.IndexOf(headings, key) : -1;
    }

    /// <summary>The place of each column of values, by its heading in capitals.</summary>
    public OrderedDictionary<string, int> Columns { get; } = [];

    /// <summary>Whether it says where a record has its name and its node.</summary>
    public bool IsSound { get; }

    /// <summary>The cells in a record, up to the last that is read.</summary>
    public int Width { get; }

    public static bool Is(string[] cells) => Array.Exists(
        cells, cell => cell.Length >= NodeColumn.Length && KeywordSpelling.Of(cell) is RecordColumn or NodeColumn);

    public string RecordIn(string[] cells) => cells.ElementAtOrDefault(recordPlace) ?? NodeRecords.Unnamed;

    public string NodeIn(string[] cells) => cells.ElementAtOrDefault(nodePlace) ?? "";

    /// <summary>The cells in its columns of values that are not blank.</summary>
    public IEnumerable<string> ValuesIn(string[] cells) =>
        Columns.Values.Where(place => place < cells.Length && cells[place] != "").Select(place => cells[place]);

    /// <summary>The cells under no heading that are not blank.</summary>
    public IEnumerable<string> CellsWithoutHeading(string[] cells) =>
        cells.Where((cell, place) => cell != "" && (place >= headings.Length || headings[place] == ""));

    /// <summary>The cells of a new record, which has no values yet.</summary>
    public string[] BlankRecord(string record, string node)
    {
        var cells = Array.ConvertAll(headings, _ => "");
        (cells[recordPlace], cells[nodePlace]) = (record, node);
        return cells;
    }
}
