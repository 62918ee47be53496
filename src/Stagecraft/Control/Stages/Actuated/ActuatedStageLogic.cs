using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Stages;

/// <summary>Runs the steps of a stage controller, each for as long as its detectors ask.</summary>
internal sealed class ActuatedStageLogic : ControllerLogic
{
    /// <summary>Seconds between two looks at the detectors, while there is no set time to wait for.</summary>
    private const double RestTime = 1;

    private readonly RunningStep[] steps;
    private readonly NextStepChoice choice;
    private readonly double cycle, offset;
    private RunningStep current;
    private double nextDecision, latestEnd;

    /// <param name="timing">What it runs.</param>
    /// <param name="rules">Its controller's.</param>
    /// <param name="time">When it starts, from the beginning of the step that the timing has then.</param>
    /// <param name="detectors">Tells it of the traffic.</param>
    public ActuatedStageLogic(ControllerTiming timing, SignalRules rules, double time, IDetectorSource detectors)
    {
        (cycle, offset) = (timing.Cycle, timing.Offset);
        var listed = timing.FindSteps(rules);
        var layout = new StageDetectorLayout(timing, listed, rules, detectors);
        steps = [.. listed.Select((step, i) => new RunningStep(step, layout.Extending(i), layout.AtRed(step), rules))];
        choice = timing.Actuation.Any(interval => interval.MayBeSkipped)
            ? new FirstCalledStage(steps, layout, rules, time)
            : new MostCalledStage(steps, layout.Unserved());
        current = steps[SignalSteps.PlaceAt(CycleClock.Wrap(time - offset, cycle), listed)];
        Begin(time);
    }

    public override double NextDecision => nextDecision;

    public override SignalState StateOf(int group) => current.Groups[group];

    public override bool IsProtected(int yielding) => current.Protected[yielding];

    public override bool Decide()
    {
        var now = nextDecision;
        var mayExtend = now < latestEnd;
        if (mayExtend && !choice.WeighsExtension(current) && current.ExtendedUntil(now) is var until && until > now)
        {
            nextDecision = Math.Min(until, latestEnd);
            return false;
        }

        var next = current.Rests(now) ? current : choice.After(current, now, mayExtend);
        if (next == current)
        {
            nextDecision = CycleClock.Tidy(mayExtend ? Math.Min(now + RestTime, latestEnd) : now + RestTime);
            return false;
        }

        current = next;
        Begin(now);
        return true;
    }

    private void Begin(double now)
    {
        var step = current.Step;
        var (soonest, latest) = step.Actuation is { } actuation
            ? EndsOf(actuation, now)
            : (now + step.Length, now + step.Length);
        (nextDecision, latestEnd, current.LastStart) = (CycleClock.Tidy(soonest), CycleClock.Tidy(latest), now);
    }

    /// <summary>The times between which the current step may end, if it starts now.</summary>
    private (double Soonest, double Latest) EndsOf(ActuatedInterval actuation, double now)
    {
        var (minimumEnd, maximumEnd) = (now + actuation.Minimum, now + actuation.Maximum);
        var cycleStart = CycleClock.Tidy(now - CycleClock.Wrap(now - offset, cycle));
        var earliest = cycleStart + (actuation.EarliestEnd ?? double.NegativeInfinity);
        var forceOff = cycleStart + (actuation.LatestEnd ?? double.PositiveInfinity);
        if (forceOff < earliest)
        {
            // The time in which it may end runs past the end of the cycle.
            var isStillOpen = forceOff >= minimumEnd && current.LastStart < cycleStart;
            (earliest, forceOff) = (isStillOpen ? earliest - cycle : earliest, forceOff + cycle);
        }
        else if (actuation.EarliestEnd is not null && (current.LastStart >= cycleStart || forceOff < minimumEnd))
        {
            // It has had its turn in this cycle, or has missed it.
            (earliest, forceOff) = (earliest + cycle, forceOff + cycle);
        }

        return (Math.Clamp(earliest, minimumEnd, maximumEnd), Math.Clamp(forceOff, minimumEnd, maximumEnd));
    }
}
