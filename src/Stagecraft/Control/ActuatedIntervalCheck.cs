using Stagecraft.Networks;

namespace Stagecraft.Plans;

/// <summary>The part of <see cref="TimingCheck"/> that looks at one controller's actuated intervals.</summary>
/// <param name="timing">Its timing.</param>
/// <param name="controller">The controller.</param>
/// <param name="laneGroupIds">The lane groups of its junctions.</param>
internal sealed class ActuatedIntervalCheck(
    ControllerTiming timing, Controller controller, HashSet<string> laneGroupIds)
{
    private const double ShortestTime = 0.001;

    public void Inspect(FaultCollector inspection)
    {
        const string Key = nameof(timing.Actuation);
        inspection.AtMost(Key, timing.Actuation.Count, Limits.GreensOfGroup, "actuated intervals");
        if (controller.HasRings)
        {
            inspection.Fail(Key, "has actuated stages, but the controller runs rings.", "Give its phases actuation.");
            return;
        }

        if (timing.Actuation.Any(each => each.MayBeSkipped) && timing.Actuation.Any(each => each.Next.Count > 0))
        {
            inspection.Fail(Key, "both skips stages and names what comes next.", "Use one or the other.");
        }

        foreach (var (place, interval) in timing.Actuation.Take(Limits.GreensOfGroup).Index())
        {
            var name = $"Actuated interval {place + 1} of controller '{controller.Id}'";
            var part = new FaultCollector(inspection.Faults, interval, name);
            InspectPlace(interval, timing.Actuation.Take(place), part);
            InspectTimes(interval, part);
            InspectNames(interval, part);
        }
    }

    private static bool IsInside(double time, ActuatedInterval interval) =>
        time > interval.Start + CycleClock.Tolerance && time < interval.End - CycleClock.Tolerance;

    private void InspectPlace(ActuatedInterval interval, IEnumerable<ActuatedInterval> earlier, FaultCollector part)
    {
        if (!(interval.Start >= 0 && interval.Length >= ShortestTime && interval.End <= timing.Cycle))
        {
            part.Fail(
                nameof(interval.Start),
                $"runs from {interval.Start} s to {interval.End} s.",
                $"It must last some time, and lie between 0 and the cycle of {timing.Cycle} s.");
        }
        else if (LightChanges().Where(time => IsInside(time, interval)).ToList() is [var change, ..])
        {
            part.Fail(
                nameof(interval.Length),
                $"runs from {interval.Start} s to {interval.End} s, but a light changes at {change} s.",
                "Keep it to a time in which no light changes.");
        }
        else if (earlier.Any(other => other.Start < interval.End && interval.Start < other.End))
        {
            part.Fail(nameof(interval.Start), "overlaps an earlier one.", "List each part of the cycle once.");
        }
    }

    private void InspectTimes(ActuatedInterval interval, FaultCollector part)
    {
        part.Within(nameof(interval.Minimum), interval.Minimum, ShortestTime, Limits.ExistingCycle, "seconds");
        var least = interval.Minimum > 0 ? interval.Minimum : 0;
        part.Within(nameof(interval.Maximum), interval.Maximum, least, Limits.ExistingCycle, "seconds");
        part.Within(nameof(interval.Gap), interval.Gap, 0, Limits.Gap, "seconds");
        part.Within(nameof(interval.DelayThreshold), interval.DelayThreshold ?? 0, 0, Limits.Gap, "seconds");
        part.Within(nameof(interval.EarliestEnd), interval.EarliestEnd ?? 0, 0, timing.Cycle, "seconds");
        part.Within(nameof(interval.LatestEnd), interval.LatestEnd ?? 0, 0, timing.Cycle, "seconds");
        foreach (var time in interval.Next)
        {
            if (!(time >= 0 && time < timing.Cycle) || timing.Actuation.Any(other => IsInside(time, other)))
            {
                part.Fail(
                    nameof(interval.Next),
                    $"goes on at {time} s.",
                    "That must lie within the cycle, and not inside an actuated interval.");
            }
        }
    }

    private void InspectNames(ActuatedInterval interval, FaultCollector part)
    {
        var groupIds = controller.Groups.Select(group => group.Id).ToHashSet();
        part.NamesEach(nameof(interval.YellowGroups), "signal group", interval.YellowGroups, groupIds);
        foreach (var detector in interval.UnservedDetectors.Concat(interval.Detectors ?? []))
        {
            var inspection = new FaultCollector(part.Faults, detector, $"A detector of controller '{controller.Id}'");
            inspection.Names(nameof(detector.LaneGroup), "lane group", detector.LaneGroup, laneGroupIds);
            inspection.Within(nameof(detector.Distance), detector.Distance, 0, Limits.DetectorDistance, "metres");
            inspection.Within(nameof(detector.Length), detector.Length, 0, Limits.DetectorDistance, "metres");
        }
    }

    private IEnumerable<double> LightChanges()
    {
        var ofGreens = timing.Groups.SelectMany(group => group.Greens).SelectMany(green =>
            (double[])[green.Start - green.RedYellow, green.Start, green.End, green.End + green.Yellow]);
        var ofProtections = timing.Protections.SelectMany(each => (double[])[each.Start, each.Start + each.Length]);
        return ofGreens.Concat(ofProtections).Select(time => CycleClock.Wrap(time, timing.Cycle));
    }
}
