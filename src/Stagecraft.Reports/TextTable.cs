using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports;

/// <summary>A table of plain text, for a page or a terminal to lay out and escape.</summary>
/// <param name="Columns">From left to right.</param>
/// <param name="Rows">Each has a cell for every column.</param>
public sealed record TextTable(IReadOnlyList<Column> Columns, IReadOnlyList<string[]> Rows)
{
    /// <summary>The places, from 0, of the rows that sum up those below them.</summary>
    public IReadOnlyList<int> Totals { get; init; } = [];

    /// <summary>SVG text to show at the end of each row. Most tables have none, and later rows may lack one.</summary>
    public IReadOnlyList<string> Pictures { get; init; } = [];

    /// <summary>Writes CSV in UTF-8, with each figure in a column of its own, and leaves the stream open.</summary>
    public void WriteCsv(Stream stream) => TextTableCsv.Write(this, stream);
}
