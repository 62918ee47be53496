using Stagecraft.Networks;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Rings.Running;

/// <summary>One phase of a running controller: its calls, and the timers of its green.</summary>
internal sealed class RunningPhase
{
    /// <summary>Seconds between looks at a detector that is on, however short the passage time.</summary>
    private const double ShortestExtension = 0.2;

    private readonly Actuation actuation;
    private readonly PhaseDetection detection;
    private readonly DetectorInput? button;
    private readonly double minGreen, crossingTime;
    private readonly bool keepsCycle, recallsWalk;
    private double walkCalledAt = double.PositiveInfinity, lastWalk;

    /// <summary>When its minimum green and any pedestrian clearance are over.</summary>
    private double leastEnd;

    /// <summary>When its maximum green started to count; infinite while nobody else calls.</summary>
    private double timedFrom;

    private double forceOff = double.PositiveInfinity;

    public RunningPhase(
        PlannedPhase plan, RingActuation control, SignalRules rules, IDetectorSource source, double time)
    {
        (Plan, actuation, keepsCycle) = (plan, control.Of(plan.Place), control.KeepsCycle);
        (minGreen, recallsWalk) = (control.MinGreen(plan.Place), control.RecallsWalk(plan.Place));
        (crossingTime, lastWalk) = (plan.Group.Phase!.Walk + plan.Group.Phase.DontWalk, time);
        IsCoordinated = control.IsCoordinated(plan.Place);
        detection = new PhaseDetection(plan.Driven, rules, source, time);
        button = plan.Group.Phase.Walk > 0 || plan.Group.Pedestrian ? source.ForPedestrians(plan.Group) : null;
    }

    public PlannedPhase Plan { get; }

    public bool IsCoordinated { get; }

    public bool HasDualEntry => actuation.DualEntry;

    /// <summary>Whether its maximum has yet to count, so that the first conflicting call must be noticed.</summary>
    public bool IsResting => double.IsPositiveInfinity(timedFrom);

    /// <summary>Whether anyone waits for it, or it is on recall.</summary>
    public bool IsCalled => HasRecall || double.IsFinite(Math.Min(detection.CalledAt, walkCalledAt));

    private bool HasRecall => actuation.Recall != Recall.None;

    private double MaxOut => keepsCycle ? forceOff : timedFrom + Plan.Green.Length;

    /// <summary>Whether it is called, and under coordination early enough to be served before its force-off.</summary>
    /// <param name="lapStart">Seconds from the planned cycle to the one in question.</param>
    /// <param name="clearance">Seconds that it takes to end the greens before it.</param>
    public bool IsCalledIn(double lapStart, double clearance)
    {
        if (HasRecall || !keepsCycle)
        {
            return IsCalled;
        }

        var latest = Plan.Green.End + lapStart - clearance + CycleClock.Tolerance;
        return detection.CalledAt + Math.Min(minGreen, Plan.Green.Length) <= latest
            || walkCalledAt + Math.Min(Math.Max(minGreen, crossingTime), Plan.Green.Length) <= latest;
    }

    /// <param name="now">The time.</param>
    /// <param name="green">The groups that have had green up to now.</param>
    public void ReadCalls(double now, GroupSet green)
    {
        if (!HasRecall && !green.Contains(Plan.Place))
        {
            detection.Read(now, green);
        }

        if (walkCalledAt > now && button?.LastActuation(now) > lastWalk)
        {
            walkCalledAt = now;
        }
    }

    public void StartGreen(double now, double lapStart)
    {
        (leastEnd, timedFrom) = (now + minGreen, double.PositiveInfinity);
        ContinueGreen(now, lapStart);
    }

    /// <summary>Takes its green into another cycle, with that cycle's walk and force-off.</summary>
    public void ContinueGreen(double now, double lapStart)
    {
        if (recallsWalk || (walkCalledAt <= now && HasTimeForWalk(now, lapStart)))
        {
            StartWalk(now);
        }

        if (keepsCycle || actuation.Recall == Recall.Maximum)
        {
            timedFrom = keepsCycle ? now : Math.Min(timedFrom, now);
            var plannedEnd = Plan.Green.End + lapStart;
            forceOff = actuation.FixedForceOff ? plannedEnd : Math.Min(plannedEnd, now + Plan.Green.Length);
        }
    }

    /// <summary>Without coordination, the maximum counts from a conflicting call, and until then walks recur.</summary>
    public void TimeGreen(double now, bool hasConflictingCall)
    {
        if (keepsCycle)
        {
            return;
        }

        if (!hasConflictingCall && walkCalledAt <= now)
        {
            StartWalk(now);
        }

        if (!hasConflictingCall && Plan.Group.Actuation?.Recall == Recall.RestInWalk)
        {
            leastEnd = Math.Max(leastEnd, now + DecisionClock.PollInterval + Plan.Group.Phase!.DontWalk);
        }

        if (actuation.Recall != Recall.Maximum)
        {
            timedFrom = hasConflictingCall ? Math.Min(timedFrom, now) : double.PositiveInfinity;
        }
    }

    /// <summary>The earliest time at which it has gapped out, or is within some seconds of having to end.</summary>
    public double ReadyAt(double now, double notice) => leastEnd - notice > now + CycleClock.Tolerance
        ? leastEnd - notice
        : Math.Min(GapOut(now), MaxOut - notice);

    /// <summary>The earliest end of its green, once it is ready.</summary>
    public double EndAt(double now) => Math.Max(Math.Max(now, leastEnd), HasGappedOut(now) ? now : MaxOut);

    public void EndGreen(double now) =>
        detection.EndGreen(now, Plan.Group.Yellow, HasGappedOut(now) ? 0 : actuation.Passage);

    /// <summary>Under coordination, a call after the planned start waits a cycle unless its walk still fits.</summary>
    private bool HasTimeForWalk(double now, double lapStart) => !keepsCycle
        || walkCalledAt <= Plan.Green.Start + lapStart + CycleClock.Tolerance
        || now + crossingTime <= Plan.Green.End + lapStart + CycleClock.Tolerance;

    private bool HasGappedOut(double now) => GapOut(now) <= now + CycleClock.Tolerance;

    private void StartWalk(double now) =>
        (leastEnd, lastWalk, walkCalledAt) = (Math.Max(leastEnd, now + crossingTime), now, double.PositiveInfinity);

    /// <summary>When the gap since the last vehicle reaches the one allowed, if no other vehicle comes.</summary>
    private double GapOut(double now)
    {
        if (actuation.Recall == Recall.Maximum)
        {
            return double.PositiveInfinity;
        }

        var last = detection.LastActuation(now);
        var gapOut = last + actuation.Passage;
        if (actuation.GapReduction is var (before, over, minGap) && minGap < actuation.Passage
            && timedFrom + before < gapOut)
        {
            // The growing gap meets the falling limit.
            var from = timedFrom + before;
            gapOut = Math.Max(last + minGap, from + (gapOut - from) * over / (over + actuation.Passage - minGap));
        }

        return last >= now ? Math.Max(gapOut, now + ShortestExtension) : gapOut;
    }
}
