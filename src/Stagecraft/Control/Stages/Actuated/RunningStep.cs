namespace Stagecraft.Plans.Stages;

/// <summary>A step as a running controller holds it: its lights by their places, and its detectors.</summary>
internal sealed class RunningStep
{
    public RunningStep(SignalStep step, ConnectedDetector[] detectors, ConnectedDetector[] atRed, SignalRules rules)
    {
        (Step, Next, Detectors, DetectorsAtRed) = (step, [.. step.Next], detectors, atRed);
        Groups = [.. rules.Groups.Select(group => StateOf(group.Id))];
        Protected = [.. rules.YieldingMovements.Select(yielding => step.Protected.Contains(yielding.Movement.Id))];

        SignalState StateOf(string group) => step.Green.Contains(group) ? SignalState.Green
            : step.Yellow.Contains(group) ? SignalState.Yellow
            : SignalState.Red;
    }

    public SignalStep Step { get; }

    public NextStep[] Next { get; }

    public SignalState[] Groups { get; }

    public bool[] Protected { get; }

    /// <summary>Those that extend it.</summary>
    public ConnectedDetector[] Detectors { get; }

    /// <summary>When it last began.</summary>
    public double LastStart { get; set; } = double.NegativeInfinity;

    public double Gap => Step.Actuation?.Gap ?? ActuatedInterval.UsualGap;

    private ConnectedDetector[] DetectorsAtRed { get; }

    /// <summary>The time to which its detectors hold it; no later than now if they do not.</summary>
    public double ExtendedUntil(double now)
    {
        var until = now;
        foreach (var detector in Detectors)
        {
            var asked = Step.Actuation?.DelayThreshold is { } threshold
                ? now + Math.Ceiling(detector.Input.TimeToServeDelayed(now, threshold))
                : detector.Input.LastActuation(now) + Gap;
            until = Math.Max(until, CycleClock.Tidy(asked));
        }

        return until;
    }

    /// <summary>Whether it is a delay-based step, and no vehicle has come to a red light in the last second.</summary>
    public bool Rests(double now)
    {
        foreach (var detector in DetectorsAtRed)
        {
            if (detector.Input.LastActuation(now) > now - 1)
            {
                return false;
            }
        }

        return Step.Actuation?.DelayThreshold is not null;
    }
}
