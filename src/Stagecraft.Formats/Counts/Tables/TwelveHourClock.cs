namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Finds the afternoon in times that have no AM or PM, as in 12:30, 12:45, 1:00.</summary>
/// <remarks>It does so only where that puts a day's rows in order. Times that are in order already stay.</remarks>
internal static class TwelveHourClock
{
    private const int Noon = 12 * CountTimes.Hour;

    /// <summary>Minutes. A morning count and an evening one lie closer together than this.</summary>
    private const int LongestPause = 10 * CountTimes.Hour;

    public static JunctionRows Resolve(JunctionRows junction, CountLog log)
    {
        var rows = junction.Rows.ToList();
        var days = rows.Index().GroupBy(row => (row.Item.Time.Day, row.Item.Cells[0].Series));
        foreach (var day in days.Select(day => day.ToList()))
        {
            var times = day.ConvertAll(row => row.Item.Time);
            var titled = ByTitles(times);
            if ((titled ?? ByOrder(times)) is not { } minutes)
            {
                continue;
            }

            foreach (var ((place, row), minute) in day.Zip(minutes))
            {
                var shift = minute - row.Time.Minute;
                rows[place] = row with { Time = row.Time with { Minute = minute, End = row.Time.End + shift } };
            }

            Report(junction, times, minutes, isTitled: titled is not null, log);
        }

        return junction with { Rows = rows };
    }

    /// <summary>Null if no title moves a time, or if the times under it are not those of one afternoon.</summary>
    private static List<int>? ByTitles(List<RowTime> times)
    {
        var titled = times.FindAll(time => time.IsAfternoon);
        var minutes = titled.ConvertAll(time => time.TitledMinute);
        var isInOrder = minutes.SequenceEqual(minutes.Order()) || minutes.SequenceEqual(minutes.OrderDescending());
        return isInOrder && titled.TrueForAll(IsOnThisClock) && titled.Exists(time => time.TitledMinute != time.Minute)
            ? times.ConvertAll(time => time.TitledMinute)
            : null;
    }

    private static List<int>? ByOrder(List<RowTime> times) =>
        times.TrueForAll(IsOnThisClock) ? Rising(times) ?? Falling(times) : null;

    private static bool IsOnThisClock(RowTime time) =>
        time.HasHalf || time.Minute is >= CountTimes.Hour and < Noon + CountTimes.Hour;

    private static List<int>? Rising(List<RowTime> times) => Rising(times, times[0].Minute) ?? FromMidnight(times);

    /// <summary>A count of a whole day starts at 12:00 too, and goes on through the hour before noon.</summary>
    private static List<int>? FromMidnight(List<RowTime> times) =>
        times[0] is { HasHalf: false, Minute: >= Noon } && Rising(times, times[0].Minute - Noon) is { } minutes
        && minutes.Exists(minute => minute is >= Noon - CountTimes.Hour and < Noon)
            ? minutes
            : null;

    private static List<int>? Falling(List<RowTime> times) =>
        Rising([.. Enumerable.Reverse(times)]) is { } minutes ? [.. Enumerable.Reverse(minutes)] : null;

    /// <summary>Each time as the first such one after the time before; null if they do not fit into a day.</summary>
    private static List<int>? Rising(List<RowTime> times, int first)
    {
        List<int> minutes = [first];
        foreach (var time in times.Skip(1))
        {
            var (before, early) = (minutes[^1], time.Minute % Noon);
            var minute = time.HasHalf ? time.Minute : early > before ? early : early + Noon;

            // After a pause, a time that the morning had already is more likely to be another day's.
            var jumpsBack = minute != time.Minute && before < Noon && minute - before > CountTimes.Hour;
            if (minute <= before || minute - before > LongestPause || (jumpsBack && time.Minute >= first))
            {
                return null;
            }

            minutes.Add(minute);
        }

        return minutes;
    }

    private static void Report(
        JunctionRows junction, List<RowTime> times, List<int> minutes, bool isTitled, CountLog log)
    {
        var place = Enumerable.Range(0, times.Count).FirstOrDefault(i => minutes[i] > times[i].Minute, -1);
        if (place < 0)
        {
            return;
        }

        var (written, read) = (CountTimes.TimeOf(times[place].Minute), CountTimes.TimeOf(minutes[place]));
        var reading = $"The times in {junction.Sheet.Title} have no AM or PM: {written:H:mm} is read as {read:HH:mm}.";
        var passesNoon = minutes.Exists(minute => minute is >= Noon and < Noon + CountTimes.Hour);
        if (isTitled || passesNoon || times.Exists(time => time.HasHalf))
        {
            log.Note(reading);
        }
        else
        {
            log.Warn($"{reading} If it is in the morning, put the rows in order of time.");
        }
    }
}
