namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Holds a junction's counts by turn and class, and adds up the classes.</summary>
internal sealed class VehicleClassSums
{
    private readonly Dictionary<CountSeries, Series> series = [];

    /// <summary>Adds a count, unless its turn and class have a different one at that moment.</summary>
    public bool TryAdd(CountCell cell, int moment)
    {
        if (!series.TryGetValue(cell.Series, out var own))
        {
            series[cell.Series] = own = new Series([], [], []);
        }

        if (cell.Count is not { } count)
        {
            own.Blanks.Add(moment);
            return true;
        }

        if (cell.IsHourly)
        {
            own.Hourly.Add(moment);
        }

        return own.Counts.TryAdd(moment, count) || own.Counts[moment].Equals(count);
    }

    public int ZerosOverBlanks(int intervals) => series.Values.Where(each => each.Counts.Count > 0)
        .Sum(each => each.Counts.Values.Count(count => count == 0) - (intervals - each.Counts.Count));

    /// <summary>The classes of motor vehicle that have rows for fewer intervals than there are.</summary>
    public IEnumerable<VehicleClass> ClassesLacking(int intervals) =>
        from each in series
        where each.Key.Class?.Kind == ClassKind.Motor
        group each.Value by each.Key.Class into turns
        where turns.SelectMany(turn => turn.Counts.Keys.Concat(turn.Blanks)).Distinct().Count() < intervals
        select turns.Key;

    /// <summary>The turns with a part, such as a lane, that has rows for fewer intervals than another.</summary>
    public IEnumerable<CountedTurn> TurnsLackingParts() =>
        from each in series
        let intervals = each.Value.Counts.Keys.Union(each.Value.Blanks).Count()
        group intervals by (each.Key.Turn, each.Key.Class) into rows
        where rows.Min() < rows.Max()
        select rows.Key.Turn;

    /// <summary>Each turn's vehicles by the moment: NaN if a class has a gap, no entry if all are blank.</summary>
    /// <param name="interval">Minutes for which each count is.</param>
    /// <param name="writesZeros">Whether the sheet writes its zeros, so that a class's blank is a gap.</param>
    public Dictionary<CountedTurn, Dictionary<int, double>> ByTurn(int interval, bool writesZeros)
    {
        var turns = new Dictionary<CountedTurn, Dictionary<int, double>>();
        foreach (var classes in series.Where(each => each.Value.Counts.Count > 0).GroupBy(each => each.Key.Turn))
        {
            var sums = turns[classes.Key] = [];
            foreach (var (_, (counts, blanks, hourly)) in classes)
            {
                foreach (var (moment, count) in counts)
                {
                    var vehicles = hourly.Contains(moment) ? count * interval / CountTimes.Hour : count;
                    sums[moment] = sums.GetValueOrDefault(moment) + vehicles;
                }

                foreach (var moment in blanks.Where(moment => writesZeros && !counts.ContainsKey(moment)))
                {
                    sums[moment] = double.NaN;
                }
            }
        }

        return turns;
    }

    /// <summary>One class on one turn: its counts, and the moments of its blanks and hourly rates.</summary>
    private sealed record Series(Dictionary<int, double> Counts, List<int> Blanks, HashSet<int> Hourly);
}
