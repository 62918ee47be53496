using System.Text.RegularExpressions;
using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>What titles say about how to read the times and numbers under them, such as <c>Units: veh/h</c>.</summary>
internal sealed partial class TimeAndUnitTitles
{
    // These three fields hold what titles have said since the last row of counts.
    private bool saysMorning;
    private bool saysAfternoon;
    private bool saysSummary;

    private bool hasTitles;
    private bool hasCounts;

    /// <summary>What held before the latest titles. What a summary's titles say holds only for that summary.</summary>
    private (bool TimesAreEnds, bool IsHourly, bool IsCumulative)? before;

    /// <summary>Whether each time is the end of its interval.</summary>
    public bool TimesAreEnds { get; private set; }

    public bool IsAfternoon { get; private set; }

    /// <summary>Whether the numbers are vehicles an hour.</summary>
    public bool IsHourly { get; private set; }

    public bool IsCumulative { get; private set; }

    /// <summary>The line from which rows may only sum up earlier ones, as under <c>Hourly totals</c>.</summary>
    public int? SummaryStart { get; private set; }

    /// <summary>Whether a label is one such as <c>PM Peak</c>.</summary>
    public static bool NamesAfternoon(string text) => Afternoon().IsMatch(text) && !Morning().IsMatch(text);

    public void Read(SheetRow row)
    {
        var text = string.Join(' ', row.Cells.Where(cell => cell.Length > 0));
        Read(text);

        // Further to the right, the word stands over only some of the columns.
        IsCumulative |= row[0].Length + row[1].Length > 0 && Cumulative().IsMatch(text);
    }

    public void Read(string title)
    {
        if (!hasTitles && hasCounts)
        {
            if (SummaryStart is not null && before is { } earlier)
            {
                (TimesAreEnds, IsHourly, IsCumulative) = earlier;
            }

            before = (TimesAreEnds, IsHourly, IsCumulative);
        }

        hasTitles = true;
        saysMorning |= Morning().IsMatch(title);
        saysAfternoon |= Afternoon().IsMatch(title);
        saysSummary |= Summary().IsMatch(title);
        TimesAreEnds = Ending().IsMatch(title) || (TimesAreEnds && !Beginning().IsMatch(title));
        IsHourly = Hourly().IsMatch(title) || (IsHourly && !PerInterval().IsMatch(title));
    }

    /// <summary>Says that a row of counts has followed, so that the titles read so far take effect.</summary>
    public void Close(SheetRow row)
    {
        IsAfternoon = !saysMorning && (saysAfternoon || IsAfternoon);
        if (hasTitles)
        {
            SummaryStart = saysSummary ? row.Line : null;
        }

        (hasTitles, saysMorning, saysAfternoon, saysSummary) = (false, false, false, false);
        hasCounts = true;
    }

    [GeneratedRegex(@"(?<![\d.] ?)\b(a\.?m|morning|mid-?day|noon|(off|inter)[ -]?peak)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Morning();

    [GeneratedRegex(
        @"(^|(period|peak|session):? )\(?(p\.?m\.?|afternoon|evening)\)?$" +
        @"|\b(p\.?m\.?|afternoon|evening) (peak|period|count|survey|session)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Afternoon();

    [GeneratedRegex(
        @"\b(peak|summary|hourly|rolling|moving|cumulative|running totals?|hour totals?)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Summary();

    // With a number after it, it says when the whole count ended.
    [GeneratedRegex(
        @"\b((period|interval|time|quarter|hour|min(ute)?)s?[ -]ending|end of (the |each )?(period|interval)" +
        @"|times are (the )?((period|interval) )?ends?)\b(?!:? ?(at |on )?\d)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Ending();

    [GeneratedRegex(@"\b(period|interval|time)s?[ -](beginning|starting)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Beginning();

    // With a number beside it, it is the unit of that number alone.
    [GeneratedRegex(
        @"(?<!\d ?)\b(vph|pcph|(veh(icle)?s?|pcus?) ?(/|per|an) ?h(r|our)?|hourly (flow )?rates?)\b(?!\)?:? ?\d)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Hourly();

    [GeneratedRegex(@"^units?\b|\b(veh(icle)?s?|pcus?) ?(/|per) ?(\d+ ?min|interval)", RegexOptions.IgnoreCase)]
    private static partial Regex PerInterval();

    [GeneratedRegex(
        @"(^|: |\bare |\()cumulative\)?$|\bcumulative (count|total|volume)|\brunning total", RegexOptions.IgnoreCase)]
    private static partial Regex Cumulative();
}
