using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Meso.Signals;

/// <summary>A part of a lane that a detector covers.</summary>
/// <param name="Queue">The lane's vehicles.</param>
/// <param name="Near">Metres from the lane's end to where the detector starts.</param>
/// <param name="Far">To where it ends.</param>
internal readonly record struct CoveredStretch(LaneQueue Queue, double Near, double Far);

/// <summary>
/// A detector on queues, whose vehicles have no positions. In a standing queue they are taken to be nose to tail.
/// Otherwise each drives at the limit, so as to reach the line when its turn comes.
/// </summary>
internal sealed class QueueDetector(CoveredStretch[] stretches) : DetectorInput
{
    public override double LastActuation(double now)
    {
        var last = double.NegativeInfinity;
        for (var i = 0; i < stretches.Length && last < now; i++)
        {
            last = double.MaxNative(last, LastIn(stretches[i], now));
        }

        return double.MinNative(last, now);
    }

    public override double TimeToServeDelayed(double now, double leastLoss)
    {
        var longest = double.NegativeInfinity;
        foreach (var (queue, _, far) in stretches)
        {
            var place = 0.0;
            for (var vehicle = queue.First; vehicle is not null && place <= far; vehicle = vehicle.Behind)
            {
                var toLine = place / queue.Lane.Limit;
                longest = now + toLine - vehicle.Ready > leastLoss ? Math.Max(longest, toLine) : longest;
                place += vehicle.Driver.Space;
            }
        }

        return longest;
    }

    private static double LastIn(CoveredStretch stretch, double now)
    {
        var (queue, near, far) = stretch;
        var (speed, stands) = (queue.Lane.Limit, queue.WaitsFor != Hindrance.None && queue.NextTry > now);
        var last = queue.LastDeparture + (queue.LastLength - near) / double.MaxNative(speed / 3, queue.LastSpeed);
        var (place, turn) = (0.0, stands ? double.NegativeInfinity : queue.NextTry);
        for (var vehicle = queue.First; vehicle is not null; vehicle = vehicle.Behind)
        {
            var leaves = double.MaxNative(turn, vehicle.Ready);
            if (leaves - far / speed > now || (stands && place > far))
            {
                break;
            }

            var driver = vehicle.Driver;
            if (stands && place + driver.Space >= near)
            {
                return now;
            }

            last = double.MaxNative(last, leaves + (driver.Type.Length - near) / speed);
            place += driver.Space;
            var discharge = vehicle.Option.Connector.Discharge;
            turn = stands ? turn : leaves + discharge.Headway(driver, speed, Priority.HasRightOfWay);
        }

        return last;
    }
}
