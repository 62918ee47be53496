namespace Stagecraft.Hcm;

/// <summary>
/// The HCM's first term of the back of queue: the vehicles that come to a full stop behind one another. One that is
/// delayed by less than it takes to brake and pull away only slows down.
/// </summary>
internal sealed class BackOfQueue
{
    private const double MetresInFoot = 0.3048;
    private const double FeetASecondInMph = 1.47;

    /// <summary>PCU that are no queue.</summary>
    private const double Rounding = 1e-9;

    private readonly QueuePolygon lane;
    private readonly double[] starts;

    /// <summary>PCU that have arrived by the start of each side of the polygon.</summary>
    private readonly double[] arrived;

    private BackOfQueue(QueuePolygon lane)
    {
        this.lane = lane;
        starts = [.. lane.Sides.Select(side => side.Start)];
        arrived = new double[starts.Length];
        for (var side = 1; side < starts.Length; side++)
        {
            arrived[side] = arrived[side - 1] + lane.Sides[side - 1].Arrivals * lane.Sides[side - 1].Length;
        }
    }

    /// <summary>PCU in the longest queue of a cycle, on a street with this speed in metres a second.</summary>
    public static double PerCycle(QueuePolygon lane, double speed)
    {
        var served = lane.Served * lane.Cycle;
        var share = served > 0 ? new BackOfQueue(lane).LongestRun(BrakingLoss(speed)) / served : 1;
        return Math.Min(1, share) * lane.Flow * lane.Cycle;
    }

    /// <summary>Seconds lost in braking to 5 mph at 4 ft/s², and in regaining speed at 3.5 ft/s².</summary>
    private static double BrakingLoss(double speed)
    {
        var limit = speed / MetresInFoot / FeetASecondInMph;
        var running = 0.9 * (25.6 + 0.47 * limit);
        return FeetASecondInMph * Math.Pow(running - 5, 2) / (2 * running) * (1 / 3.5 + 1 / 4.0);
    }

    /// <summary>The most PCU in a row that each wait longer than this.</summary>
    private double LongestRun(double wait)
    {
        // Two laps catch a run across the cycle's end.
        var corners = starts.Concat(starts.Select(time => time - wait - Laps(time - wait) * lane.Cycle))
            .SelectMany(time => new[] { time, time + lane.Cycle }).Append(starts[0] + 2 * lane.Cycle).Order().ToList();
        var (run, longest) = (0.0, 0.0);
        foreach (var (from, to) in corners.Zip(corners.Skip(1)))
        {
            var (first, last) = (StillAhead(from), StillAhead(to));
            var stopping = first > 0 && last > 0 ? 1
                : first > 0 || last > 0 ? Math.Max(first, last) / Math.Abs(first - last)
                : 0;
            run = (first > 0 ? run : 0) + stopping * (At(to).Arrived - At(from).Arrived);
            longest = Math.Max(longest, run);
        }

        return longest;

        // PCU in front of one that arrives at this time, once it has waited. Between corners this is a straight line.
        double StillAhead(double time) => At(time).Arrived - At(time + wait).Departed - Rounding;
    }

    private double Laps(double time) => Math.Floor((time - starts[0]) / lane.Cycle);

    private (double Arrived, double Departed) At(double time)
    {
        var laps = Laps(time);
        time -= laps * lane.Cycle;
        var found = Array.BinarySearch(starts, time);
        var place = found >= 0 ? found : Math.Max(0, ~found - 1);
        var side = lane.Sides[place];
        var before = laps * lane.Served * lane.Cycle + arrived[place];
        var elapsed = time - side.Start;
        return (before + side.Arrivals * elapsed, before - side.Queue + side.Departures * elapsed);
    }
}
