using Stagecraft.Networks;

namespace Stagecraft.Actuated;

/// <summary>The queue of one lane group, from one green to the next. Flows are PCU a second in all its lanes.</summary>
internal sealed class DetectedQueue
{
    /// <summary>Metres of a car, which keeps a presence detector on while any of it is there.</summary>
    private const double VehicleLength = 5;

    /// <summary>Metres of the stop-line detector that is assumed where none is given: 20 ft.</summary>
    private const double UsualDetector = 6;

    private readonly EvenSamples samples;
    private readonly double rateOnRed;

    /// <summary>The greens that have yet to be applied in full.</summary>
    private readonly List<(ShownGreen Green, double Rate)> greens = [];

    /// <summary>The time up to which the queue has been worked out.</summary>
    private double now;

    private double queue;

    /// <summary>Whether a vehicle has come since its last green. Its call stands even if it turns on red.</summary>
    private bool hasCalled;

    public DetectedQueue(PlacedLaneGroup place, NetworkIndex index, EvenSamples samples, double start)
    {
        (Lanes, Flow, this.samples, now) = (place.LaneGroup, place.LaneGroup.Flow / 3600, samples, start);
        Rates = new DischargeRates(Lanes, index);
        rateOnRed = Rates.OnRed();
        Occupancy = (DetectedLength(Lanes.Detectors) + VehicleLength) / place.Approach.Speed;
    }

    public LaneGroup Lanes { get; }

    public DischargeRates Rates { get; }

    public double Flow { get; }

    /// <summary>Seconds for which one passing vehicle keeps its detectors on.</summary>
    public double Occupancy { get; }

    /// <summary>Notes a green in which it can leave at a rate. The green's end may still be put off.</summary>
    public void Add(ShownGreen green, double rate) => greens.Add((green, rate));

    /// <summary>The HCM's queue service time: seconds of green that its queue needs; 0 if it has no call.</summary>
    public double ServiceTime(double start, double rate)
    {
        MoveTo(start);
        return queue == 0 && !hasCalled ? 0
            : rate > Flow ? Lanes.StartLoss + queue / (rate - Flow)
            : double.PositiveInfinity;
    }

    private static double DetectedLength(ValueList<Detector> detectors) => detectors.Count == 0
        ? UsualDetector
        : detectors.Max(detector => detector.Distance + detector.Length) - detectors.Min(detector => detector.Distance);

    private void MoveTo(double time)
    {
        foreach (var (green, rate) in greens.Where(each => each.Green.Start < time))
        {
            WaitUntil(green.Start);
            var end = Math.Min(time, green.End + Lanes.EndGain);
            if (end > now)
            {
                // What comes in green is taken to come evenly.
                var flowing = Math.Max(0, end - Math.Max(now, green.Start + Lanes.StartLoss));
                (queue, now) = (Math.Max(0, queue + Flow * (end - now) - rate * flowing), end);
                hasCalled = false;
            }
        }

        greens.RemoveAll(each => each.Green.Cleared < time);
        WaitUntil(time);
    }

    /// <summary>A red, in which vehicles come at random.</summary>
    private void WaitUntil(double time)
    {
        if (time > now)
        {
            var arrivals = samples.Poisson(Flow * (time - now));
            (queue, now) = (Math.Max(0, queue + arrivals - rateOnRed * (time - now)), time);
            hasCalled |= arrivals > 0;
        }
    }
}
