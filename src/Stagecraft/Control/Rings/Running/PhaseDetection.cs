using Stagecraft.Networks;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Rings.Running;

/// <summary>The detectors that call and extend one phase, and its memory of their calls.</summary>
internal sealed class PhaseDetection
{
    /// <summary>The stop-line detector that is assumed where none is given.</summary>
    private static readonly Detector Assumed = new(Distance: 0, Detector.UsualLength, Groups: []);

    private readonly DetectorInput[] inputs;

    /// <summary>The groups in whose green all the detected traffic can leave, such as a turn's permitted one.</summary>
    private readonly GroupSet serving;

    private readonly bool coversStopLine;

    /// <summary>Vehicles that were detected before this time have left.</summary>
    private double servedUntil;

    /// <param name="driven">The phase and its overlaps.</param>
    /// <param name="rules">Its controller's.</param>
    /// <param name="source">Supplies the inputs.</param>
    /// <param name="time">When the controller starts.</param>
    public PhaseDetection(GroupSet driven, SignalRules rules, IDetectorSource source, double time)
    {
        var served = rules.LaneGroups
            .Where(lanes => lanes.Movements.Any(movement => Drives(movement.Signals))).ToList();
        var named = served
            .SelectMany(lanes => lanes.Detectors, (lanes, detector) => (Lanes: lanes, Detector: detector))
            .Where(each => Drives(each.Detector.Groups)).ToList();
        var used = named.Count > 0 ? named : served.ConvertAll(lanes => (Lanes: lanes, Detector: Assumed));
        inputs = [.. used.Select(each => ZoneOf(each.Lanes, each.Detector)).Distinct().Select(source.ForVehicles)];
        coversStopLine = used.GroupBy(each => each.Lanes.Id)
            .All(lanes => lanes.Any(each => each.Detector.Distance <= 0));
        serving = used.SelectMany(each => each.Lanes.Movements).Where(movement => movement.Signals.Count > 0)
            .Aggregate(rules.AllGroups, (common, movement) => common & rules.SetOf(movement.Signals));
        servedUntil = time;

        bool Drives(ValueList<string> groups) => rules.SetOf(groups).Overlaps(driven);
    }

    /// <summary>When the waiting call was first seen; infinite if there is none.</summary>
    public double CalledAt { get; private set; } = double.PositiveInfinity;

    /// <summary>The latest time at which any detector was on.</summary>
    public double LastActuation(double now)
    {
        var last = double.NegativeInfinity;
        foreach (var input in inputs)
        {
            last = Math.Max(last, input.LastActuation(now));
        }

        return last;
    }

    /// <summary>Looks for a call. It stands until the phase runs, or until another green lets its traffic go.</summary>
    /// <param name="now">The time.</param>
    /// <param name="green">The groups that have had green up to now.</param>
    public void Read(double now, GroupSet green)
    {
        if (green.Overlaps(serving))
        {
            servedUntil = now;
        }
        else if (CalledAt <= now)
        {
            return;
        }

        CalledAt = LastActuation(now) >= servedUntil ? Math.Min(CalledAt, now) : double.PositiveInfinity;
    }

    /// <summary>Starts a new memory. A vehicle that is left beyond an advance detector calls the phase again.</summary>
    /// <param name="now">The time.</param>
    /// <param name="yellow">Seconds of yellow that follow.</param>
    /// <param name="extension">Seconds of passage time if the green was cut off, and 0 if it gapped out.</param>
    public void EndGreen(double now, double yellow, double extension) =>
        (CalledAt, servedUntil) = (double.PositiveInfinity, coversStopLine ? now + yellow : now - extension);

    private static DetectionZone ZoneOf(LaneGroup lanes, Detector detector)
    {
        var nearEnd = Math.Max(0, detector.Distance);
        var length = Math.Max(0, detector.Distance + detector.Length - nearEnd);
        return new DetectionZone([.. lanes.Movements.Select(movement => movement.Id)], nearEnd, length);
    }
}
