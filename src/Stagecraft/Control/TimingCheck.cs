using Stagecraft.Networks;

namespace Stagecraft.Plans;

/// <summary>
/// Says whether a timing fits a network, so that it can be evaluated. One that fits may still be unsafe.
/// </summary>
public static class TimingCheck
{
    /// <summary>Everything that keeps the timing from being run on the network; empty if it fits.</summary>
    public static ValueList<Fault> Faults(Network network, Timing timing)
    {
        var faults = new List<Fault>();
        var controllers = network.Controllers.ToLookup(controller => controller.Id);
        var movements = PlacedMovement.AllIn(network)
            .ToLookup(placed => placed.Controller, placed => placed.Movement.Id);
        var laneGroups = PlacedLaneGroup.AllIn(network)
            .ToLookup(placed => placed.Junction.Controller, placed => placed.LaneGroup.Id);
        var controllerIds = controllers.Select(controller => controller.Key).ToHashSet();
        var timed = new HashSet<string>();
        foreach (var entry in timing.Controllers)
        {
            var id = entry.Controller;
            var unnamed = new FaultCollector(faults, entry, "The timing");
            if (!unnamed.Names(nameof(entry.Controller), "controller", id, controllerIds))
            {
                continue;
            }

            var inspection = new FaultCollector(faults, entry, $"The timing of controller '{id}'");
            if (!timed.Add(id))
            {
                inspection.Fail(nameof(entry.Controller), "is given more than once.", "Keep one.");
            }

            inspection.Within(nameof(entry.Cycle), entry.Cycle, 1, Limits.ExistingCycle, "seconds");
            inspection.Within(nameof(entry.Offset), entry.Offset, -1e9, 1e9, "seconds");
            var groupIds = controllers[id].First().Groups.Select(group => group.Id).ToHashSet();
            InspectStages(entry, groupIds, inspection);
            InspectGreens(entry, groupIds, inspection);
            InspectProtections(entry, [.. movements[id]], inspection);
            if (entry.Actuation.Count > 0 && entry.Cycle >= 1)
            {
                new ActuatedIntervalCheck(entry, controllers[id].First(), [.. laneGroups[id]]).Inspect(inspection);
            }
        }

        return [.. faults];
    }

    private static void InspectStages(ControllerTiming timing, HashSet<string> groupIds, FaultCollector inspection)
    {
        inspection.AtMost(nameof(timing.Stages), timing.Stages.Count, Limits.StagesInSequence, "stages");
        foreach (var (place, stage) in timing.Stages.Index())
        {
            var subject = $"Stage {place + 1} of controller '{timing.Controller}'";
            var part = new FaultCollector(inspection.Faults, stage, subject);
            part.NamesEach(nameof(stage.Groups), "signal group", stage.Groups, groupIds);
            part.Within(nameof(stage.Length), stage.Length, 0.01, Limits.ExistingCycle, "seconds");
        }
    }

    private static void InspectGreens(ControllerTiming timing, HashSet<string> groupIds, FaultCollector inspection)
    {
        var listed = new HashSet<string>();
        foreach (var entry in timing.Groups)
        {
            var (group, greens) = entry;
            var owner = inspection.At(entry);
            if (owner.Names(nameof(entry.Group), "signal group", group, groupIds) && !listed.Add(group))
            {
                const string Remedy = "Put its greens in one list.";
                owner.Fail(nameof(entry.Group), $"lists group '{group}' more than once.", Remedy);
            }

            owner.AtMost(nameof(entry.Greens), greens.Count, Limits.GreensOfGroup, $"greens of group '{group}'");
            var window = owner with { Name = $"A green of group '{group}' of controller '{timing.Controller}'" };
            var faultsBefore = inspection.Faults.Count;
            foreach (var green in greens)
            {
                InspectInterval(green.Start, green.Length, timing.Cycle, window);
                window.Within(nameof(green.Yellow), green.Yellow, 0, Limits.ExistingCycle, "seconds");
                window.Within(nameof(green.RedYellow), green.RedYellow, 0, Limits.ExistingCycle, "seconds");
            }

            if (inspection.Faults.Count == faultsBefore && Overlap(greens, timing.Cycle))
            {
                window.Fail(nameof(entry.Greens), "runs into the next.", "End each green before the next one starts.");
            }
        }
    }

    private static bool Overlap(ValueList<GreenWindow> greens, double cycle) => greens.Index().Any(green =>
    {
        var nextStart = green.Index + 1 < greens.Count ? greens[green.Index + 1].Start : greens[0].Start + cycle;
        return green.Item.End > nextStart + CycleClock.Tolerance;
    });

    private static void InspectProtections(
        ControllerTiming timing, HashSet<string> movementIds, FaultCollector inspection)
    {
        foreach (var protection in timing.Protections)
        {
            inspection.At(protection).Names(nameof(protection.Movement), "movement", protection.Movement, movementIds);
            var window = new FaultCollector(inspection.Faults, protection, $"A protection of '{protection.Movement}'");
            InspectInterval(protection.Start, protection.Length, timing.Cycle, window);
        }
    }

    private static void InspectInterval(double start, double length, double cycle, FaultCollector inspection)
    {
        // A cycle that makes no sense is a fault already, and no measure for what lies in it.
        var room = cycle >= 1 ? cycle : Limits.ExistingCycle;
        if (!(start >= 0 && start < room))
        {
            inspection.Fail(
                nameof(Interval.Start),
                $"has start {start}.",
                $"It must be 0 or more, and below the cycle of {room} seconds.");
        }

        if (!(length >= 0 && length <= room + CycleClock.Tolerance))
        {
            inspection.Fail(
                nameof(Interval.Length), $"has length {length}.", $"It must be from 0 to the cycle of {room} seconds.");
        }
    }
}
