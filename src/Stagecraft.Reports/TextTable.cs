namespace Stagecraft.Reports;

/// <summary>A table of plain text, for a page or a terminal to lay out and escape.</summary>
internal sealed record TextTable(IReadOnlyList<Column> Columns, IReadOnlyList<string[]> Rows)
{
    /// <summary>The places of the rows that sum up those below them.</summary>
    public IReadOnlyList<int> Totals { get; init; } = [];
}

/// <summary>A column's heading, and whether its cells line up on the right.</summary>
internal sealed record Column(string Heading, bool Numeric)
{
    /// <summary>Whether its cells name controllers, so that a page can lead from each to that controller.</summary>
    public bool NamesControllers { get; private init; }

    public static Column Controller { get; } = Text("Controller") with { NamesControllers = true };

    public static Column Text(string heading) => new(heading, Numeric: false);

    public static Column Number(string heading) => new(heading, Numeric: true);
}
