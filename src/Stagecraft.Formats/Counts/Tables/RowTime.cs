namespace Stagecraft.Formats.Counts.Tables;

/// <summary>When a row was counted.</summary>
/// <param name="Line">The row's line.</param>
/// <param name="Day">The number of the day in the calendar, if that is known.</param>
/// <param name="Minute">Its time, in minutes after midnight.</param>
/// <param name="End">The same for the end of its interval, if it gives both ends.</param>
/// <param name="IsEnd">Whether its only time is the end of its interval.</param>
internal readonly record struct RowTime(int Line, int? Day, int Minute, int? End, bool IsEnd)
{
    /// <summary>Whether its time says AM or PM.</summary>
    public bool HasHalf { get; init; }

    /// <summary>Whether a title or a label, such as <c>PM Peak</c>, puts it in the afternoon.</summary>
    public bool IsAfternoon { get; init; }

    /// <summary>Its time if that title is right.</summary>
    public int TitledMinute =>
        IsAfternoon && !HasHalf && Minute is >= CountTimes.Hour and < CountTimes.Day / 2
            ? Minute + CountTimes.Day / 2
            : Minute;

    /// <summary>Minutes in its interval, if it gives both ends. 16:00-16:14 and 12:45-1:00 are quarters.</summary>
    public int? Length =>
        ((End - Minute + 2 * CountTimes.Day - 1) % (HasHalf ? CountTimes.Day : CountTimes.Day / 2) + 1) switch
        {
            { } minutes when minutes % 5 == 4 => minutes + 1,
            var minutes => minutes,
        };
}
