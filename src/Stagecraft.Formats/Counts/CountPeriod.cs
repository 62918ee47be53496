using Stagecraft.Formats.Counts.Tables;

namespace Stagecraft.Formats.Counts;

/// <summary>A part of the day. If it ends no later than it starts, it runs past midnight.</summary>
/// <param name="Start">When it starts, to the minute.</param>
/// <param name="End">When it ends, to the minute.</param>
public readonly record struct CountPeriod(TimeOnly Start, TimeOnly End)
{
    /// <summary>Minutes after midnight at which it starts.</summary>
    internal int First => Start.Hour * 60 + Start.Minute;

    /// <summary>Its length, from 1 to a whole day.</summary>
    internal int Minutes => (End.Hour * 60 + End.Minute - First + CountTimes.Day - 1) % CountTimes.Day + 1;

    /// <summary>Reads <c>16:30-17:30</c>, <c>1630-1730</c> or <c>4:30-5:30pm</c>; null if it is none.</summary>
    public static CountPeriod? Parse(string text) => TimeText.Range(text.Trim()) is var (start, end)
        ? new CountPeriod(CountTimes.TimeOf(start), CountTimes.TimeOf(end))
        : null;

    /// <summary>The period in the form <c>16:30-17:30</c>.</summary>
    public override string ToString() => CountTimes.Span(First, First + Minutes);
}
