using System.Globalization;
using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>What a cell in the column of times says.</summary>
/// <param name="Date">The text of its date; empty if it has none.</param>
/// <param name="Minute">Minutes after midnight, up to a whole day.</param>
/// <param name="End">The same for the end of the interval, if it gives that too.</param>
internal readonly partial record struct TimeText(string Date, int Minute, int? End = null)
{
    private const int LongestText = 60;
    private const int Noon = 12 * CountTimes.Hour;

    /// <summary>Excel's number for a day in 1954. A smaller number is a time such as 1630.</summary>
    private const int FirstSerial = 20_000;

    /// <summary>Whether it says AM or PM.</summary>
    public bool HasHalf { get; private init; }

    public static TimeText? Parse(string text)
    {
        if (text.Length > LongestText)
        {
            return null;
        }

        if ((OnClock(text) ?? AsNumber(text)) is { } time)
        {
            return time;
        }

        if (Range(text) is var (start, end))
        {
            return new TimeText("", start, end) { HasHalf = Dash().Split(text).Any(SaysHalf) };
        }

        var stamp = Stamp().Match(text);
        return stamp.Success && OnClock(stamp.Groups["time"].Value) is { } clock
            ? clock with { Date = stamp.Groups["date"].Value }
            : null;
    }

    /// <summary>Both ends of <c>16:30-16:45</c> or <c>4:30 to 4:45 PM</c>, as minutes after midnight.</summary>
    public static (int Start, int End)? Range(string text)
    {
        if (Dash().Split(text) is not [var from, var to]
            || OnClock(from)?.Minute is not { } start
            || OnClock(to)?.Minute is not { } end)
        {
            return null;
        }

        var sharesHalf = SaysHalf(to) && !SaysHalf(from);
        var length = ((end - start) % Noon + Noon) % Noon;
        return (sharesHalf ? (end - length + CountTimes.Day) % CountTimes.Day : start, end);
    }

    private static bool SaysHalf(string time) => ClockTime().Match(time).Groups["half"].Success;

    private static TimeText? OnClock(string text)
    {
        var parts = ClockTime().Match(text).Groups;
        if (!parts["hour"].Success || !(parts["minute"].Success || parts["half"].Success))
        {
            return null;
        }

        var (hour, minute) = (Whole(parts["hour"]), Whole(parts["minute"]) + (Whole(parts["second"]) + 30) / 60);
        if (parts["half"].Success && hour <= 12)
        {
            hour = hour % 12 + (parts["half"].Value is "p" or "P" ? 12 : 0);
        }

        return hour * CountTimes.Hour + minute is <= CountTimes.Day and var time
            ? new TimeText("", time) { HasHalf = parts["half"].Success }
            : null;
    }

    /// <summary>A time such as 0015 that a spreadsheet has made a number of, or Excel's days.</summary>
    private static TimeText? AsNumber(string text) => NumberText.Plain(text.Replace(',', '.')) switch
    {
        >= 0 and <= 2400 and var number when double.IsInteger(number) => OnClock($"{number:0000}"),
        > 0 and < 1 and var part => new TimeText("", (int)Math.Round(part * CountTimes.Day)),
        >= FirstSerial and var days => new TimeText($"{Math.Floor(days)}", (int)Math.Round(days % 1 * CountTimes.Day)),
        _ => null,
    };

    private static int Whole(Group digits) =>
        digits.Success ? int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture) : 0;

    // 0.25 is a quarter of a day, so a point parts hours from minutes only after another hour than a bare 0.
    [GeneratedRegex(
        @"^(?!0\.)(?<hour>[0-9]{1,2})([:.h]?(?<minute>[0-5][0-9])(:(?<second>[0-5][0-9])([.,]\d+)?)?)?" +
        @" ?((?<half>[ap])\.? ?(m\.?)?)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex ClockTime();

    [GeneratedRegex(@" ?(?:[-–—]|to) ?", RegexOptions.IgnoreCase)]
    private static partial Regex Dash();

    // Counts are in local time, so a zone is passed over.
    [GeneratedRegex(@"^(?<date>.{6,}?)(,? |T)(?<time>\d\d?:[\d:.]+( ?[aApP][mM])?) ?(Z|UTC|[+-]\d\d(:?\d\d)?)?$")]
    private static partial Regex Stamp();
}
