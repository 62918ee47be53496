namespace Stagecraft.Networks;

/// <summary>The part of <see cref="NetworkCheck"/> that looks at signal groups and their conflicts.</summary>
internal static class ControllerCheck
{
    /// <summary>Seconds in a minimum green, a yellow or an intergreen.</summary>
    private const double LongestTime = 3600;

    public static void Inspect(Controller controller, FaultCollector inspection)
    {
        var groupCount = controller.Groups.Count;
        inspection.AtMost(nameof(controller.Groups), groupCount, Limits.GroupsInController, "signal groups");
        if (groupCount == 0)
        {
            inspection.Fail(nameof(controller.Groups), "has no signal group.", "Give it at least one, or remove it.");
        }

        var groupIds = new HashSet<string>();
        foreach (var group in controller.Groups)
        {
            var head =
                new FaultCollector(inspection.Faults, group, $"Group '{group.Id}' of controller '{controller.Id}'");
            head.Identified(group.Id, groupIds);
            head.AboveZero(nameof(group.MinGreen), group.MinGreen, LongestTime, "seconds");
            head.Within(nameof(group.ControllerMinGreen), group.ControllerMinGreen ?? 0, 0, LongestTime, "seconds");
            head.Within(nameof(group.Yellow), group.Yellow, 0, LongestTime, "seconds");
            head.Within(nameof(group.RedYellow), group.RedYellow, 0, LongestTime, "seconds");
            head.Within(nameof(group.PedestrianFlow), group.PedestrianFlow, 0, Limits.Flow, "people an hour");
            ActuationCheck.Inspect(group, head);
        }

        InspectConflicts(controller, groupIds, inspection);
        if (groupCount <= Limits.GroupsInController)
        {
            RingCheck.Inspect(controller, inspection);
        }
    }

    private static void InspectConflicts(Controller controller, HashSet<string> groupIds, FaultCollector inspection)
    {
        var listed = new Dictionary<(string, string), Conflict>();
        foreach (var conflict in controller.Conflicts)
        {
            var (ending, starting, intergreen) = conflict;
            var pair = inspection.At(conflict);
            pair.Within(nameof(conflict.Intergreen), intergreen, 0, LongestTime, "seconds");
            var knowsEnding = pair.Names(nameof(conflict.Ending), "signal group", ending, groupIds);
            var knowsStarting = pair.Names(nameof(conflict.Starting), "signal group", starting, groupIds);
            if (ending == starting)
            {
                pair.Fail(
                    nameof(conflict.Starting),
                    $"has a conflict of '{ending}' with itself.",
                    "Name two different groups.");
            }
            else if (knowsEnding && knowsStarting && !listed.TryAdd((ending, starting), conflict))
            {
                pair.Fail(
                    nameof(conflict.Starting), $"has the conflict from '{ending}' to '{starting}' twice.", "Keep one.");
            }
        }

        foreach (var ((ending, starting), conflict) in listed)
        {
            if (!listed.TryGetValue((starting, ending), out var reverse))
            {
                inspection.At(conflict).Fail(
                    nameof(conflict.Starting),
                    $"has a conflict from '{ending}' to '{starting}', but none the other way.",
                    $"Give the intergreen from '{starting}' to '{ending}' too.");
            }
            else if (conflict.Permitted && !reverse.Permitted)
            {
                inspection.At(conflict).Fail(
                    nameof(conflict.Permitted),
                    $"permits the conflict from '{ending}' to '{starting}', but not the other way.",
                    "Permit both directions or neither.");
            }
        }
    }
}
