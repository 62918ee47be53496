namespace Stagecraft.Plans.Stages;

/// <summary>
/// Takes the way whose green has calls from the most lanes, by the rules of SUMO 1.15's actuated controller. A lane
/// that has green counts for more than one that waits, until that has waited too long.
/// </summary>
/// <remarks>
/// A call is answered only when a choice falls on a green that its detector extends. So a green with a single way on,
/// reached through a yellow, answers none, and its lanes come to count for more and more.
/// </remarks>
internal sealed class MostCalledStage(RunningStep[] steps, IEnumerable<ConnectedDetector> unserved) : NextStepChoice
{
    /// <summary>What a lane with traffic counts for while it has green. One at red counts for 1.</summary>
    private const double ServedPriority = 10;

    /// <summary>Seconds without an answer after which a lane with a call counts for 1 for each of them.</summary>
    private const double LongestWait = 180;

    private readonly ConnectedDetector[] detectors = [.. steps.SelectMany(step => step.Detectors).Union(unserved)];

    public override bool WeighsExtension(RunningStep step) => step.Next.Length > 1;

    public override RunningStep After(RunningStep step, double now, bool mayExtend)
    {
        if (step.Next.Length == 1)
        {
            return steps[step.Next[0].Step];
        }

        var chosen = Choose(step, now, mayExtend);
        foreach (var detector in chosen.Detectors)
        {
            detector.LastAnswered = now;
        }

        return chosen;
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
        var (last, waited) = (detector.Input.LastActuation(now), now - detector.LastAnswered);
        var hasCall = now - last < running.Gap || last > detector.LastAnswered;
        return !hasCall ? 0
            : waited > LongestWait ? waited
            : Array.IndexOf(running.Detectors, detector) >= 0 ? ServedPriority
            : 1;
    }

    private RunningStep Choose(RunningStep step, double now, bool mayExtend)
    {
        var usual = steps[step.Next[0].Step];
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
            var hasRunOut = !mayExtend && Array.IndexOf(step.Detectors, detector) >= 0;
            chosen = !hasRunOut && PriorityOf(detector, step, now) > highest ? usual : chosen;
        }

        return chosen;
    }
}
