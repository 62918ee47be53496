using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Reads the cells of a sheet that hold counts, with any unit.</summary>
internal sealed class CellReader(CountSheet sheet, CountLog log)
{
    private bool hasWarned;

    public bool IsNumber(string cell) => Parse(cell, columnRate: null) is not null;

    /// <summary>Its vehicles: null for a blank, and NaN for a marked gap or a fault.</summary>
    public (double? Count, bool IsHourly) Read(SheetRow row, CountColumn column, CountedTurn turn, bool isTitledHourly)
    {
        var text = row[column.Index];
        if (Parse(text, column.Rate ?? (isTitledHourly ? 1 : null)) is ( >= 0 and var count, var isHourly))
        {
            WarnOfThousands(row, text, count);
            return (count, isHourly);
        }

        if (NumberText.IsBlank(text))
        {
            return (null, false);
        }

        if (!NumberText.MarksGap(text))
        {
            const string Remedy = "Write a number of vehicles from 0 up, or * for a gap.";
            log.Fault(sheet.Fault(row.Line, $"{turn} has {MessageText.Quote(text)}.", Remedy));
        }

        return (double.NaN, false);
    }

    private (double Count, bool IsHourly)? Parse(string cell, double? columnRate)
    {
        var (number, unit) = Quantity.Split(cell);
        var rate = unit is "" ? columnRate : Quantity.Flow.SizeOf(unit);
        var isKnown = unit is "" || rate is not null || Quantity.VehicleCount.SizeOf(unit) is not null;
        return isKnown && NumberText.Parse(number, sheet.DecimalComma) is { } count
            ? (count * (rate ?? 1), rate is not null)
            : null;
    }

    private void WarnOfThousands(SheetRow row, string text, double count)
    {
        if (!hasWarned && count < 100 && Quantity.AsThousands(Quantity.Split(text).Number) is { } thousands)
        {
            hasWarned = true;
            log.Warn($"In row {row.Line} of {sheet.Title}, {text} is read as {count}. " +
                $"If it means {thousands:N0}, write such counts as {thousands}.");
        }
    }
}
