using System.Globalization;
using System.Text.RegularExpressions;
using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Reads the dates of one sheet, which all have their day and month in the same order.</summary>
internal sealed partial class DateText
{
    private const int Months = 12;

    private static readonly DateOnly ExcelsDayZero = new(1899, 12, 30);

    private readonly Dictionary<string, int?> known = [];
    private readonly bool dayFirst;

    public DateText(CountSheet sheet)
    {
        var dates = sheet.Rows.SelectMany(row => row.Cells).Where(cell => cell.Length >= "1/1/25".Length)
            .Select(cell => YearLast().Match(cell)).Where(date => date.Success).DistinctBy(date => date.Value).ToList();
        var monthFirst = dates.Exists(date => Part(date, "second") > Months);
        dayFirst = !monthFirst && dates.Exists(date => Part(date, "first") > Months || date.Value.Contains('.'));
        Doubtful = monthFirst || dayFirst || dates.Count < 2 ? null : dates[0].Value;
    }

    /// <summary>One of its dates, if it has several and none shows whether the month comes first.</summary>
    public string? Doubtful { get; }

    /// <summary>The number of the day in the calendar, or null if the text is not a date.</summary>
    public int? Day(string text)
    {
        if (!known.TryGetValue(text, out var day))
        {
            known[text] = day = Parse(text) is { Year: > 1950 and < 2200 } date ? date.DayNumber : null;
        }

        return day;
    }

    private DateOnly? Parse(string text)
    {
        if (NumberText.Plain(text.Replace(',', '.')) is { } number)
        {
            return number is > 0 and < 100_000 ? ExcelsDayZero.AddDays((int)number) : Exactly(text, "yyyyMMdd");
        }

        if (YearLast().Match(text) is { Success: true } date)
        {
            var year = Part(date, "year") is < 100 and var inCentury ? 2000 + inCentury : Part(date, "year");
            return Exactly($"{Part(date, "first")} {Part(date, "second")} {year}", dayFirst ? "d M yyyy" : "M d yyyy");
        }

        // A date with no year would be taken to be in the current year.
        return Year().IsMatch(text) && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out var moment)
            ? DateOnly.FromDateTime(moment.DateTime)
            : null;
    }

    private static DateOnly? Exactly(string text, string format) =>
        DateOnly.TryParseExact(text, format, CultureInfo.InvariantCulture, default, out var date) ? date : null;

    private static int Part(Match date, string name) =>
        int.Parse(date.Groups[name].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<first>[0-9]{1,2})[/.-](?<second>[0-9]{1,2})[/.-](?<year>[0-9]{4}|[0-9]{2})\b")]
    private static partial Regex YearLast();

    [GeneratedRegex(@"\d{4}|\d[ -]\p{L}+[ -]\d\d")]
    private static partial Regex Year();
}
