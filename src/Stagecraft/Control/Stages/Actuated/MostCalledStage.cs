namespace Stagecraft.Plans.Stages;

/// <summary>
/// Takes the way whose green has calls from the most lanes, by the rules of SUMO's actuated controller. A lane that has
/// green counts for more than one that waits, until that has waited too long.
/// </summary>
internal sealed class MostCalledStage : NextStepChoice
{
    /// <summary>What a lane with traffic counts for while it has green. One at red counts for 1.</summary>
    private const double ServedPriority = 10;

    /// <summary>Seconds without green after which a lane with a call counts for 1 for each of them.</summary>
    private const double LongestWait = 180;

    private readonly RunningStep[] steps;
    private readonly ConnectedDetector[] detectors;

    public MostCalledStage(RunningStep[] steps, double time)
    {
        (this.steps, detectors) = (steps, [.. steps.SelectMany(step => step.Detectors).Distinct()]);
        Array.ForEach(detectors, detector => detector.LastServed = time);
    }

    public override bool WeighsExtension(RunningStep step) => step.Next.Length > 1;

    public override RunningStep After(RunningStep step, double now, bool mayExtend)
    {
        var usual = steps[step.Next[0].Step];
        if (step.Next.Length == 1)
        {
            return usual;
        }

        var highest = mayExtend ? PriorityOf(step, step, now) : 0;
        var chosen = highest > 0 ? step : usual;
        foreach (var way in step.Next)
        {
            if (PriorityOf(steps[way.Target], step, now) is var priority && priority > highest)
            {
                (chosen, highest) = (steps[way.Step], priority);
            }
        }

        // The usual way is the one that leads round to a lane that none of these serves.
        foreach (var detector in detectors)
        {
            chosen = PriorityOf(detector, step, now) > highest ? usual : chosen;
        }

        return chosen;
    }

    public override void NoteServed(RunningStep step, double now)
    {
        foreach (var detector in step.Detectors)
        {
            detector.LastServed = now;
        }
    }

    private static double PriorityOf(RunningStep stage, RunningStep running, double now)
    {
        var sum = 0.0;
        foreach (var detector in stage.Detectors)
        {
            sum += detector.Lanes * PriorityOf(detector, running, now);
        }

        return sum;
    }

    private static double PriorityOf(ConnectedDetector detector, RunningStep running, double now)
    {
        var last = detector.Input.LastActuation(now);
        var isRecent = now - last < running.Gap;
        if (Array.IndexOf(running.Detectors, detector) >= 0)
        {
            return isRecent ? ServedPriority : 0;
        }

        var waited = now - detector.LastServed;
        return !isRecent && last <= detector.LastServed ? 0 : waited > LongestWait ? waited : 1;
    }
}
