using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>One row's counts.</summary>
internal sealed record CountRow(CountSheet Sheet, RowTime Time, CountCell[] Cells)
{
    /// <summary>The line of the first row under its title, if that is one such as <c>Hourly totals</c>.</summary>
    public int? SummaryStart { get; init; }

    /// <summary>Whether a title says that its numbers are running totals.</summary>
    public bool IsCumulative { get; init; }
}

/// <summary>What has one count in each interval. A turn's count is the sum of its series.</summary>
internal readonly record struct CountSeries(CountedTurn Turn, VehicleClass? Class, string Part);

/// <summary>One count.</summary>
/// <param name="Turn">The turn that was counted.</param>
/// <param name="Class">Null if the file does not say.</param>
/// <param name="Count">Vehicles: null for a blank, and NaN for a marked gap.</param>
/// <param name="IsHourly">Whether it is vehicles an hour, and not vehicles in its interval.</param>
internal readonly record struct CountCell(CountedTurn Turn, VehicleClass? Class, double? Count, bool IsHourly)
{
    /// <summary>Which part of its turn it is: see <see cref="TurnHeadings.PartOf"/>.</summary>
    public string Part { get; init; } = "";

    public CountSeries Series => new(Turn, Class, Part);
}

/// <summary>A junction's rows, in the order of the file.</summary>
/// <param name="Sheet">The sheet that holds them, or the first of the sheets.</param>
/// <param name="Label">What the sheet calls the junction.</param>
/// <param name="TitleInterval">Minutes in each interval, if a title gives them.</param>
/// <param name="Rows">Each has at least one cell.</param>
internal sealed record JunctionRows(CountSheet Sheet, JunctionLabel Label, int? TitleInterval, List<CountRow> Rows)
{
    public bool HasClasses => Rows.Exists(row => Array.Exists(row.Cells, cell => cell.Class is not null));

    /// <summary>These rows with only some of their cells.</summary>
    public JunctionRows Keeping(Func<CountRow, CountCell, bool> isKept) => this with
    {
        Rows =
        [
            .. Rows.Select(row => row with { Cells = Array.FindAll(row.Cells, cell => isKept(row, cell)) })
                .Where(row => row.Cells.Length > 0),
        ],
    };
}
