using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Rings.Running;

/// <summary>The detectors that call and extend one phase, and its memory of their calls.</summary>
internal sealed class PhaseDetection
{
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
        var detectors = PhaseDetectors.Of(driven, rules);
        inputs = [.. detectors.Zones.Select(source.ForVehicles)];
        (serving, coversStopLine, servedUntil) = (rules.SetOf(detectors.ServingGroups), detectors.CoversStopLine, time);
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
}
