using System.Text.RegularExpressions;
using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Puts a row's time together, where it is spread over columns or a spreadsheet has cut it short.</summary>
internal sealed partial class TimeCells(CountSheet sheet, CountHeader header)
{
    private readonly int? hourColumn = header[ColumnRole.Hour];
    private readonly int? minuteColumn = header[ColumnRole.Minute];
    private readonly int? halfColumn = header.ColumnHeaded("ampm", "amorpm", "meridiem");
    private bool? hasPoints;

    public TimeText? Read(SheetRow row, int? column)
    {
        var text = row[column];
        if (column == hourColumn && text.Length <= 2 && text.All(char.IsAsciiDigit))
        {
            text = $"{text}:{row[minuteColumn].PadLeft(2, '0')}";
        }
        else if (CutShort().Match(text) is { Success: true } cut && (hasPoints ??= HasPoints(column)))
        {
            text = $"{cut.Groups["hour"].Value}:{cut.Groups["tens"].Value.PadRight(2, '0')}";
        }

        var half = row[halfColumn ?? (header.Row[column + 1] is "" ? column + 1 : null)];
        var withHalf = half is ['a' or 'A' or 'p' or 'P', ..] ? TimeText.Parse($"{text} {half}") : null;
        return withHalf ?? TimeText.Parse(text);
    }

    /// <summary>A time such as 16.15 shows that 16.3 is 16.30, and no decimal number of hours.</summary>
    private bool HasPoints(int? column) => sheet.Rows.Exists(row => QuarterWithPoint().IsMatch(row[column]));

    [GeneratedRegex(@"^(?<hour>[0-9]{1,2})(\.(?<tens>[1-5]))?$")]
    private static partial Regex CutShort();

    [GeneratedRegex(@"^[1-9][0-9]?\.[14]5$")]
    private static partial Regex QuarterWithPoint();
}
