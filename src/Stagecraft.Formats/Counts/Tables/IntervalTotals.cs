using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Gathers one junction's rows by their times, and works out their interval.</summary>
internal sealed class IntervalTotals(CountSheet sheet, JunctionLabel label, int? titleInterval, CountLog log)
{
    private readonly Dictionary<int, CountRow> rows = [];
    private readonly VehicleClassSums sums = new();
    private readonly Dictionary<CountSeries, (RowTime Time, int Midnights)> latest = [];

    /// <summary>By how many its zeros outnumber its blank cells, in the turns that are not blank throughout.</summary>
    public int ZerosOverBlanks => sums.ZerosOverBlanks(rows.Count);

    public static IntervalTotals Of(JunctionRows junction, CountLog log)
    {
        var tally = new IntervalTotals(junction.Sheet, junction.Label, junction.TitleInterval, log);
        foreach (var row in junction.Rows)
        {
            if (!tally.TryAdd(row))
            {
                break;
            }
        }

        return tally;
    }

    /// <summary>The junction's counts; null if it has none, or if they are at fault.</summary>
    /// <param name="writesZeros">Whether the sheet writes its zeros, so that a blank is not one.</param>
    public CountedJunction? Finish(bool writesZeros)
    {
        int[] moments = [.. rows.Keys.Order()];
        if (moments.Length == 0 || IntervalOf(moments) is not { } interval)
        {
            return null;
        }

        var turns = sums.ByTurn(interval, writesZeros);
        if (!IsSound(moments, interval, turns))
        {
            return null;
        }

        foreach (var partial in sums.ClassesLacking(moments.Length))
        {
            log.Warn($"At {label}, the class {partial} has no row in some intervals, and is taken as 0 there.");
        }

        foreach (var turn in sums.TurnsLackingParts())
        {
            log.Warn($"At {label}, a lane or part of {turn} has no row in some intervals, and is taken as 0 there.");
        }

        BlankCells.Settle(moments, turns, writesZeros);
        if (turns.Count == 0)
        {
            log.Warn($"{label} has rows in {sheet.Title}, but no counts in them.");
            return null;
        }

        // A count without dates whose first interval ends at midnight starts on the day before.
        var shift = !rows[moments[0]].Time.IsEnd ? 0 : moments[0] < interval ? CountTimes.Day - interval : -interval;
        var shifted = turns.ToDictionary(
            turn => turn.Key, turn => turn.Value.ToDictionary(count => count.Key + shift, count => count.Value));
        return new CountedJunction(sheet.File, label, interval, [.. moments.Select(each => each + shift)], shifted);
    }

    private bool TryAdd(CountRow row)
    {
        var moment = MomentOf(row.Time, row.Cells[0].Series);
        rows.TryAdd(moment, row);
        foreach (var cell in row.Cells)
        {
            if (!sums.TryAdd(cell, moment))
            {
                var when = $"{CountTimes.TimeOf(moment):HH:mm}{CountTimes.OnDay(moment)}";
                Fault(row, $"has a second, different count of {cell.Turn} at {when}.",
                    "Tell them apart by a column of junctions or of dates. If they are classes of vehicle, " +
                    "name each in a row above its table, as Cars or as 'Class: Tractors'.");
                return false;
            }
        }

        return true;
    }

    /// <summary>Where the times pass midnight and no date says so, the next day has begun.</summary>
    private int MomentOf(RowTime time, CountSeries series)
    {
        var midnights = 0;
        if (latest.TryGetValue(series, out var before) && before.Time.Day == time.Day)
        {
            var passes = before.Time.Minute >= CountTimes.Day - CountTimes.Hour && time.Minute < CountTimes.Hour;
            midnights = before.Midnights + (passes ? 1 : 0);
        }

        latest[series] = (time, midnights);
        return ((time.Day ?? 0) + midnights) * CountTimes.Day + time.Minute;
    }

    private int? IntervalOf(int[] moments)
    {
        var steps =
            moments.Zip(moments.Skip(1), (earlier, later) => later - earlier).Where(step => step <= CountTimes.Hour);
        var usual = steps.CountBy(step => step).OrderByDescending(step => step.Value).ThenBy(step => step.Key)
            .Select(step => (int?)step.Key);
        var interval = rows[moments[0]].Time.Length ?? titleInterval ?? usual.FirstOrDefault();
        if (interval is not <= CountTimes.Hour)
        {
            var problem = moments.Length == 1 && interval is null
                ? "is counted at only one time, which does not tell for how long."
                : "is not counted in intervals of an hour or less.";
            Fault(rows[moments[0]], problem, "Check its name and its times, or write them as 16:30-16:45.");
            return null;
        }

        return interval;
    }

    private bool IsSound(int[] moments, int interval, Dictionary<CountedTurn, Dictionary<int, double>> turns)
    {
        var faults = log.FaultCount;
        foreach (var moment in moments)
        {
            var row = rows[moment];
            if ((moment - moments[0]) % interval != 0 || (row.Time.Length ?? interval) != interval
                || CountTimes.IsDated(moment) != CountTimes.IsDated(moments[0]))
            {
                Fault(row, $"is counted every {interval} minutes, but this row is out of step with its first.",
                    "Correct the time or the date, or put intervals of another length in a file of their own.");
                return false;
            }

            foreach (var (turn, counts) in turns)
            {
                if (counts.GetValueOrDefault(moment) * CountTimes.Hour / interval > CountLimits.Flow)
                {
                    Fault(row, $"has {counts[moment]} for {turn} in {interval} minutes.",
                        $"Correct it: the limit is {CountLimits.Flow:N0} vehicles an hour.");
                }
            }
        }

        return log.FaultCount == faults;
    }

    private void Fault(CountRow row, string problem, string remedy) =>
        log.Fault(row.Sheet.Fault(row.Time.Line, $"{label} {problem}", remedy));
}
