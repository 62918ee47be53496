namespace Stagecraft.Formats.Counts.Peaks;

/// <summary>One time of day at all the junctions.</summary>
/// <param name="Days">The day that is used at each junction.</param>
/// <param name="First">Minutes after midnight at which it starts.</param>
/// <param name="Volume">Vehicles an hour that enter the junctions, with an estimate for the gaps.</param>
/// <param name="Coverage">The share of the traffic that was counted, from 0 to 1.</param>
internal sealed record PeakCandidate(int[] Days, int First, double Volume, double Coverage);

/// <summary>Finds the hour in which most traffic enters the junctions, or the busiest day for a given period.</summary>
internal sealed class PeakSearch
{
    /// <summary>A period with less of its traffic counted is used only if there is no better one.</summary>
    private const double EnoughCoverage = 0.9;

    private readonly List<CountedJunction> junctions;
    private readonly CountOptions options;
    private readonly int minutes;

    /// <summary>Each turn's mean count for a minute, which says how much a gap in it matters.</summary>
    private readonly List<Dictionary<CountedTurn, double>> weights;

    private PeakSearch(List<CountedJunction> junctions, CountOptions options)
    {
        (this.junctions, this.options, minutes) = (junctions, options, options.Period?.Minutes ?? CountTimes.Hour);
        weights = junctions.ConvertAll(junction => junction.Turns.ToDictionary(
            turn => turn.Key, turn => (turn.Value.Values.Average() + 1e-9) / junction.Interval));
    }

    /// <summary>The period, or null if the counts hold none that fits the options.</summary>
    public static PeakPeriod? Find(List<CountedJunction> junctions, CountOptions options)
    {
        var search = new PeakSearch(junctions, options);
        var candidates = search.Candidates();
        if (Best(candidates) is not { } best)
        {
            return null;
        }

        var busiest = candidates.MaxBy(candidate => candidate.Volume)!;
        return new PeakPeriod(
            search.VolumesAt(best.Days, best.First),
            busiest.Volume > best.Volume ? search.VolumesAt(busiest.Days, busiest.First) : null);
    }

    /// <summary>If several periods tie, the earliest wins.</summary>
    private static PeakCandidate? Best(List<PeakCandidate> candidates) =>
        candidates.MaxBy(candidate => (Math.Min(candidate.Coverage, EnoughCoverage), candidate.Volume));

    private List<PeakCandidate> Candidates()
    {
        var starts = junctions.ConvertAll(junction => StartsAt(junction).ToLookup(start => start / CountTimes.Day));
        return
        [
            .. from days in DayChoices()
               from first in days.Index().SelectMany(day => starts[day.Index][day.Item])
                   .Select(start => start % CountTimes.Day).Distinct().Order()
               let candidate = Measure(days, first)
               where candidate.Coverage > 0
               select candidate,
        ];
    }

    /// <summary>The moments at which a period may start. A peak hour has rows at both its ends.</summary>
    private IEnumerable<int> StartsAt(CountedJunction junction)
    {
        if (options.Period is { } period)
        {
            return junction.Days.Select(day => day * CountTimes.Day + period.First);
        }

        return junction.Starts.Where(start =>
            Array.BinarySearch(junction.Starts, junction.IntervalAt(start + minutes - 1)) >= 0
            && (options.PeakWithin is not { } part
                || (start + CountTimes.Day - part.First) % CountTimes.Day + minutes <= part.Minutes));
    }

    /// <summary>Each day on which all were counted; or, if there is none, every junction's own busiest.</summary>
    private IEnumerable<int[]> DayChoices()
    {
        var dated = junctions.FindAll(junction => junction.IsDated);
        var common = options.Date is { } date && dated.Count > 0
            ? [date.DayNumber]
            : (dated.Count > 0 ? dated : junctions).Select(junction => junction.Days)
                .Aggregate((some, others) => [.. some.Intersect(others)]).ToList();
        if (common.Count == 0)
        {
            return [[.. junctions.Select(BusiestDay)]];
        }

        var own = junctions.ConvertAll(each => each.IsDated || dated.Count == 0 ? (int?)null : BusiestDay(each));
        return common.Select(day => own.Select(ownDay => ownDay ?? day).ToArray());
    }

    private int BusiestDay(CountedJunction junction) =>
        Best(new PeakSearch([junction], options).Candidates())?.Days[0] ?? junction.Days.First();

    private List<JunctionVolumes> VolumesAt(int[] days, int first) =>
        [.. junctions.Select(
            (junction, i) => new JunctionVolumes(junction, days[i] * CountTimes.Day + first, minutes))];

    private PeakCandidate Measure(int[] days, int first)
    {
        var (volume, whole, present, counted) = (0.0, 0.0, 0.0, 0.0);
        foreach (var (volumes, weightOf) in VolumesAt(days, first).Zip(weights))
        {
            volume += volumes.Volume;
            whole += weightOf.Values.Sum();
            present += volumes.Turns.Sum(turn => weightOf[turn.Key]);
            counted += volumes.Turns.Sum(turn => weightOf[turn.Key] * turn.Value.Share);
        }

        // A turn with no count at all in the period is taken to rise and fall with the others.
        var estimate = present > 0 ? volume * whole / present : 0;
        return new PeakCandidate(days, first, Math.Round(estimate, 6), Math.Round(counted / whole, 9));
    }
}
