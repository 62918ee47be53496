using System.Text.Json.Nodes;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Writing;

/// <summary>Turns a controller into its part of a native file.</summary>
internal static class ControllerWriter
{
    public static JsonObject Write(Controller controller)
    {
        ValueList<Conflict> beyondRings = [.. controller.Conflicts.Except(RingConflicts.Among(controller.Groups))];
        var listsConflicts = controller.HasRings ? beyondRings.Count > 0 : controller.Groups.Count > 1;
        return new JsonObject()
            .With("id", controller.Id)
            .With("control", controller.Control == default ? null : MappingBuilder.NameOf(controller.Control))
            .With("locked", controller.Locked, unless: false)
            .With("keepsOffset", controller.KeepsOffset, unless: false)
            .With("reference", controller.Reference is { } reference ? Write(reference) : null)
            .With("groups", MappingBuilder.ListOf(controller.Groups.Select(Write)))
            .With("conflicts", listsConflicts ? MappingBuilder.ListOf(Write(beyondRings)) : null);
    }

    private static JsonObject Write(OffsetReference reference) => new JsonObject()
        .With("phases", MappingBuilder.OneOrList(reference.Phases))
        .With("point", MappingBuilder.NameOf(reference.Point));

    private static JsonObject Write(RingPhase phase) => new JsonObject()
        .With("barrier", phase.Barrier)
        .With("ring", phase.Ring)
        .With("allRed", phase.AllRed, unless: 0)
        .With("walk", phase.Walk, unless: 0)
        .With("dontWalk", phase.DontWalk, unless: 0);

    private static JsonObject Write(Actuation actuation) => new JsonObject()
        .With("passage", actuation.Passage)
        .With("gapReduction", actuation.GapReduction is { } reduction ? Write(reduction) : null)
        .With("recall", actuation.Recall == Recall.None ? null : MappingBuilder.NameOf(actuation.Recall))
        .With("dualEntry", actuation.DualEntry, unless: false)
        .With("fixedForceOff", actuation.FixedForceOff, unless: false);

    private static JsonObject Write(GapReduction reduction) => new JsonObject()
        .With("timeBefore", reduction.TimeBefore, unless: 0)
        .With("timeToReduce", reduction.TimeToReduce, unless: 0)
        .With("minGap", reduction.MinGap);

    private static JsonNode Write(SignalGroup group)
    {
        var usual = NativeDefaults.SignalGroup(group.Pedestrian);
        var map = new JsonObject()
            .With("id", group.Id)
            .With("pedestrian", group.Pedestrian, unless: false)
            .With("pedestrianFlow", group.PedestrianFlow, unless: usual.PedestrianFlow)
            .With("minGreen", group.MinGreen, unless: usual.MinGreen)
            .With("controllerMinGreen", group.ControllerMinGreen)
            .With("yellow", group.Yellow, unless: usual.Yellow)
            .With("redYellow", group.RedYellow, unless: usual.RedYellow)
            .With("phase", group.Phase is { } phase ? Write(phase) : null)
            .With("parents", group.Parents.Count > 0 ? MappingBuilder.ListOf(group.Parents) : null)
            .With("pedestrianCalls", group.PedestrianCalls, unless: 0)
            .With("actuation", group.Actuation is { } actuation ? Write(actuation) : null);
        return map.Count == 1 ? group.Id : map;
    }

    /// <summary>Only neighbours in the list share an entry, so that it is read back in the same order.</summary>
    private static IEnumerable<JsonObject> Write(ValueList<Conflict> conflicts)
    {
        for (var next = 0; next < conflicts.Count;)
        {
            var first = conflicts[next];
            var twoWay = IsReversedAt(next);
            var reverse = twoWay ? conflicts[next + 1].Intergreen : first.Intergreen;
            var others = new List<string>();
            do
            {
                others.Add(conflicts[next].Starting);
                next += twoWay ? 2 : 1;
            }
            while (next < conflicts.Count
                && conflicts[next] with { Starting = first.Starting } == first
                && (!twoWay || (IsReversedAt(next) && conflicts[next + 1].Intergreen == reverse)));

            yield return new JsonObject()
                .With(twoWay ? "between" : "from", first.Ending)
                .With(twoWay ? "and" : "to", MappingBuilder.OneOrList(others))
                .With("intergreen", first.Intergreen)
                .With("reverse", reverse, unless: first.Intergreen)
                .With("permitted", first.Permitted, unless: false);
        }

        bool IsReversedAt(int place) => place + 1 < conflicts.Count
            && conflicts[place].Ending == conflicts[place + 1].Starting
            && conflicts[place].Starting == conflicts[place + 1].Ending;
    }
}
