namespace Stagecraft.Networks;

/// <summary>The part of <see cref="NetworkCheck"/> that looks at phases, overlaps and an offset's reference.</summary>
internal static class RingCheck
{
    private const int Most = 9;
    private const double LongestTime = 3600;

    public static void Inspect(Controller controller, FaultCollector inspection)
    {
        var faultsBefore = inspection.Faults.Count;
        var phases = controller.Groups.Where(group => group.Phase is not null).Select(group => group.Id).ToHashSet();
        foreach (var group in controller.Groups)
        {
            var head =
                new FaultCollector(inspection.Faults, group, $"Group '{group.Id}' of controller '{controller.Id}'");
            head.NamesEach(nameof(group.Parents), "phase", group.Parents, phases);
            if (phases.Count > 0)
            {
                Inspect(group, head);
            }
        }

        if (controller.Reference is { } reference)
        {
            inspection.NamesEach(nameof(controller.Reference), "phase", reference.Phases, phases);
            if (reference.Phases.Count == 0 || !Enum.IsDefined(reference.Point))
            {
                inspection.Fail(
                    nameof(controller.Reference), "has a reference to nothing.", "Name a phase and a point.");
            }
        }

        if (phases.Count > 0 && inspection.Faults.Count == faultsBefore)
        {
            InspectConflicts(controller, inspection);
        }
    }

    private static void Inspect(SignalGroup group, FaultCollector head)
    {
        if (group.Phase is null == (group.Parents.Count == 0))
        {
            head.Fail(
                nameof(group.Phase),
                "must be either a phase or an overlap, since its controller has rings.",
                "Give it a barrier and a ring, or else parents.");
        }

        if (group.RedYellow != 0)
        {
            head.Fail(nameof(group.RedYellow), "has a red-yellow, which rings do not show.", "Set it to 0.");
        }

        if (group.Phase is { } phase)
        {
            head.Within(nameof(phase.Barrier), phase.Barrier, 1, Most, "");
            head.Within(nameof(phase.Ring), phase.Ring, 1, Most, "");
            head.Within(nameof(phase.AllRed), phase.AllRed, 0, LongestTime, "seconds");
            head.Within(nameof(phase.Walk), phase.Walk, 0, LongestTime, "seconds");
            head.Within(nameof(phase.DontWalk), phase.DontWalk, 0, LongestTime, "seconds");
        }
    }

    /// <summary>The safety check reads the conflicts alone, so they must hold all that the rings mean.</summary>
    private static void InspectConflicts(Controller controller, FaultCollector inspection)
    {
        var listed = controller.Conflicts.ToHashSet();
        if (RingConflicts.Among(controller.Groups).FirstOrDefault(needed => !listed.Contains(needed)) is { } lacking)
        {
            inspection.Fail(
                nameof(controller.Conflicts),
                $"has rings that keep '{lacking.Ending}' and '{lacking.Starting}' apart, and no such conflict.",
                $"It must have an intergreen of {lacking.Intergreen} s: the yellow and the all-red.");
        }
    }
}
