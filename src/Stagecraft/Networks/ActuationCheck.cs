namespace Stagecraft.Networks;

/// <summary>The part of <see cref="NetworkCheck"/> that looks at actuation and detectors.</summary>
internal static class ActuationCheck
{
    private const double LongestTime = 3600;

    public static void Inspect(SignalGroup group, FaultCollector head)
    {
        head.Within(nameof(group.PedestrianCalls), group.PedestrianCalls, 0, Limits.Flow, "calls an hour");
        if (group.Actuation is not { } actuation)
        {
            return;
        }

        if (group.Phase is null)
        {
            head.Fail(
                nameof(group.Actuation),
                "has actuation, which only the phases of a ring-barrier controller can have.",
                "Give it a barrier and a ring, or remove its actuation.");
        }

        var settings = head.At(actuation);
        settings.Within(nameof(actuation.Passage), actuation.Passage, 0, Limits.Gap, "seconds");
        if (!Enum.IsDefined(actuation.Recall))
        {
            settings.Fail(nameof(actuation.Recall), "has an unknown recall.", "Use one of those that are listed.");
        }

        if (actuation.GapReduction is { } reduction)
        {
            var times = head.At(reduction);
            times.Within(nameof(reduction.TimeBefore), reduction.TimeBefore, 0, LongestTime, "seconds");
            times.Within(nameof(reduction.TimeToReduce), reduction.TimeToReduce, 0, LongestTime, "seconds");
            times.Within(nameof(reduction.MinGap), reduction.MinGap, 0, actuation.Passage, "seconds");
        }
    }

    /// <param name="lanes">The lane group.</param>
    /// <param name="groupIds">The signal groups of its junction's controller.</param>
    /// <param name="faults">Receives what is wrong.</param>
    public static void InspectDetectors(LaneGroup lanes, HashSet<string> groupIds, List<Fault> faults)
    {
        foreach (var detector in lanes.Detectors)
        {
            var inspection = new FaultCollector(faults, detector, $"A detector of lane group '{lanes.Id}'");
            var farthest = Limits.DetectorDistance;
            inspection.Within(nameof(detector.Distance), detector.Distance, -farthest, farthest, "metres");
            inspection.Within(nameof(detector.Length), detector.Length, 0, farthest, "metres");
            inspection.NamesEach(nameof(detector.Groups), "signal group", detector.Groups, groupIds);
        }
    }
}
