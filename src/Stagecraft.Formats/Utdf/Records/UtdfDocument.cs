namespace Stagecraft.Formats.Utdf.Records;

/// <summary>A UTDF file as sections that hold a block of records for each node.</summary>
internal sealed class UtdfDocument
{
    private readonly Dictionary<UtdfSection, OrderedDictionary<string, NodeRecords>> blocks =
        Enum.GetValues<UtdfSection>()
            .ToDictionary(section => section, _ => new OrderedDictionary<string, NodeRecords>());

    private readonly UnitConversion typedUnits = new();

    public UtdfDocument(string path)
        : this(new UtdfCells(path))
    {
    }

    public UtdfDocument(UtdfCells sheet)
    {
        (Sheet, Log) = (sheet, new UtdfInputLog(sheet.Path));
        UtdfSection? section = null;
        SectionHeader? header = null;
        foreach (var line in sheet.Lines)
        {
            var cells = sheet.CellsOf(line);
            if (SectionNameIn(cells) is { } name)
            {
                (section, header) = (Named(name), null);
            }
            else if (section is not { } known || Array.TrueForAll(cells, cell => cell.Length == 0))
            {
                continue;
            }
            else if (SectionHeader.Is(cells))
            {
                header = new SectionHeader(known, cells, line, Log);
            }
            else if (header is { IsSound: true })
            {
                Add(known, header, cells, line);
            }
            else if (header is null && IsRecord(known, cells))
            {
                Log.Fault(
                    line, $"[{known}] has records before any header.", "Put back the line that names its columns.");
                section = null;
            }
        }

        typedUnits.Convert(Sheet, Settings);
    }

    public UtdfCells Sheet { get; }

    public UtdfInputLog Log { get; }

    /// <summary>The settings of the whole network.</summary>
    public NodeRecords Settings => this[UtdfSection.Network, ""];

    public IReadOnlyList<NodeRecords> this[UtdfSection section] => blocks[section].Values;

    /// <summary>A node's records in a section. The block is empty if it has none.</summary>
    public NodeRecords this[UtdfSection section, string node] =>
        blocks[section].GetValueOrDefault(node) ?? new NodeRecords(section, node, Sheet, Log);

    public bool Has(UtdfSection section, string node) => blocks[section].ContainsKey(node);

    private static UtdfSection? KnownSection(string name) => Enum.GetValues<UtdfSection>().Cast<UtdfSection?>()
        .FirstOrDefault(section => KeywordSpelling.Of(name).Equals($"{section}", StringComparison.OrdinalIgnoreCase));

    /// <summary>It may stand in any column. A street may have a name in brackets too, but beside its node.</summary>
    private string? SectionNameIn(string[] cells)
    {
        if (Array.Find(cells, cell => cell is ['[' or '\uFF3B', ..] && KeywordSpelling.Of(cell) is [.., ']'])
            is not { } marker)
        {
            return null;
        }

        var name = marker.TrimEnd('.')[1..^1].Trim();
        return KnownSection(name) is not null || cells.All(cell => Sheet.NumberIn(cell) is null) ? name : null;
    }

    /// <summary>Whether a line above a header holds data, and not a title or a note.</summary>
    private bool IsRecord(UtdfSection section, string[] cells) => section == UtdfSection.Nodes
        ? cells.Count(cell => Sheet.NumberIn(cell) is not null) > 2
        : cells.Any(cell => KnownRecords.Find(section, cell) is not null)
            && cells.Any(cell => Sheet.NumberIn(cell) is not null);

    private UtdfSection? Named(string name)
    {
        var section = KnownSection(name);
        if (section is null)
        {
            Log.Warn("Sections that are not known were passed over", $"[{name}]");
        }

        return section;
    }

    private void Add(UtdfSection section, SectionHeader header, string[] cells, int line)
    {
        var (written, id) = (header.RecordIn(cells), header.NodeIn(cells));
        if (written == "" && id == "" && !header.ValuesIn(cells).Any(cell => Sheet.NumberIn(cell) is not null))
        {
            // It is a blank line but for a note at its side.
            return;
        }

        if (KnownRecords.Find(section, written) is not { } record)
        {
            Log.Warn("Records that are not known were passed over", $"[{section}] '{written}'");
            return;
        }

        var node = section == UtdfSection.Network ? ""
            : Sheet.NumberIn(id) is > 0 and < int.MaxValue and var number ? $"{number}"
            : null;
        if (node is null)
        {
            var place = record == NodeRecords.Unnamed ? "" : $", record '{record}'";
            Log.Fault(line, $"[{section}]{place}: The node is '{id}'.", "It must be a number above 0.");
            return;
        }

        blocks[section].TryAdd(node, this[section, node]);
        var row = new RecordRow(line, header);
        blocks[section][node].Add(record, row);
        typedUnits.See(section, record, row, cells);

        // Synchro puts no quotes round a name with a comma in it.
        if (section is not (UtdfSection.Nodes or UtdfSection.Network) && record != "Name")
        {
            InspectWidth(blocks[section][node], record, header, cells, line);
        }
    }

    private void InspectWidth(NodeRecords block, string record, SectionHeader header, string[] cells, int line)
    {
        var extra = header.CellsWithoutHeading(cells).ToList();
        if (extra.Exists(cell => Sheet.NumberIn(cell) is not null))
        {
            block.Damaged(record, null, "It has more values than there are columns.", "Look for a stray comma.");
        }
        else if (extra.Count > 0)
        {
            Log.Warn("Text under no heading was passed over", $"line {line}");
        }
        else if (cells.Length < header.Width && header.ValuesIn(cells).Any())
        {
            Log.Warn(
                "Records with fewer cells than columns may be cut short, and the rest are taken as blank",
                $"line {line}");
        }
    }
}
