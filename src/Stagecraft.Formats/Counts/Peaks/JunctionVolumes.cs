namespace Stagecraft.Formats.Counts.Peaks;

/// <summary>What one junction carried in a period. A turn's gaps are taken at the rate of its counted part.</summary>
internal sealed class JunctionVolumes
{
    private const int Quarter = 15;

    /// <param name="junction">The counts.</param>
    /// <param name="start">The moment at which the period starts.</param>
    /// <param name="minutes">Its length.</param>
    public JunctionVolumes(CountedJunction junction, int start, int minutes)
    {
        (Junction, Start, End) = (junction, start, start + minutes);
        foreach (var turn in junction.Turns.Keys)
        {
            if (Counted(turn, Start, End) is (var vehicles, > 0 and var counted))
            {
                Turns[turn] = (vehicles * CountTimes.Hour / counted, (double)counted / minutes);
            }
        }
    }

    public CountedJunction Junction { get; }

    public int Start { get; }

    public int End { get; }

    /// <summary>Vehicles an hour, and the share of the period that was counted, of each turn with any count.</summary>
    public Dictionary<CountedTurn, (double Volume, double Share)> Turns { get; } = [];

    /// <summary>Vehicles an hour over all turns.</summary>
    public double Volume => Turns.Values.Sum(turn => turn.Volume);

    /// <summary>Whether the period starts or ends inside an interval, whose vehicles are then spread evenly.</summary>
    public bool CutsIntervals => Junction.IntervalAt(Start) != Start || Junction.IntervalAt(End) != End;

    /// <summary>The volume over the flow rate of the busiest 15 minutes, as in the HCM.</summary>
    public double PeakHourFactor => PeakHourFactorOf([this]);

    /// <summary>The same for several junctions together, whose periods have one length.</summary>
    public static double PeakHourFactorOf(IReadOnlyList<JunctionVolumes> junctions)
    {
        var length = junctions[0].End - junctions[0].Start;
        var span = Math.Min(Quarter, length);
        var busiest = Enumerable.Range(0, length - span + 1)
            .Max(offset => junctions.Sum(each => each.Rate(each.Start + offset, span)));
        return busiest > 0 ? Math.Min(1, junctions.Sum(each => each.Volume) / busiest) : 1;
    }

    /// <summary>Vehicles an hour in a part of the period.</summary>
    private double Rate(int start, int minutes) => Turns.Sum(turn =>
    {
        var (vehicles, counted) = Counted(turn.Key, start, start + minutes);
        return (vehicles * CountTimes.Hour + turn.Value.Volume * (minutes - counted)) / minutes;
    });

    private (double Vehicles, int Minutes) Counted(CountedTurn turn, int start, int end)
    {
        var (counts, interval) = (Junction.Turns[turn], Junction.Interval);
        var (vehicles, minutes) = (0.0, 0);
        for (var moment = Junction.IntervalAt(start); moment < end; moment += interval)
        {
            if (counts.TryGetValue(moment, out var count))
            {
                var overlap = Math.Min(end, moment + interval) - Math.Max(start, moment);
                vehicles += count * overlap / interval;
                minutes += overlap;
            }
        }

        return (vehicles, minutes);
    }
}
