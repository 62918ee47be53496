namespace Stagecraft.Formats.Counts;

/// <summary>
/// Moments in a count are minutes: since the calendar's first day if it has dates, or else since its own.
/// </summary>
internal static class CountTimes
{
    public const int Hour = 60;
    public const int Day = 24 * Hour;

    private static readonly int FirstDate = new DateOnly(1900, 1, 1).DayNumber;

    public static bool IsDated(int moment) => moment / Day >= FirstDate;

    public static TimeOnly TimeOf(int moment) => new(moment % Day / Hour, moment % Hour);

    /// <summary>Such as <c>16:30-17:30 on 2025-03-04</c>.</summary>
    public static string Span(int start, int end) => end - start > Day
        ? $"{TimeOf(start):HH:mm}{OnDay(start)} to {TimeOf(end):HH:mm}{OnDay(end)}"
        : $"{TimeOf(start):HH:mm}-{TimeOf(end):HH:mm}{OnDay(start)}";

    /// <summary>Such as <c> on 2025-03-04</c>, or nothing on the first day of a count without dates.</summary>
    public static string OnDay(int moment) => (moment / Day) switch
    {
        var day when IsDated(moment) => $" on {DateOnly.FromDayNumber(day):yyyy-MM-dd}",
        0 => "",
        var day => $" on day {day + 1}",
    };
}
