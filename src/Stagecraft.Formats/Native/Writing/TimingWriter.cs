using System.Text.Json.Nodes;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Native.Writing;

/// <summary>Turns a controller's timing into its part of a plan file or a native file.</summary>
internal static class TimingWriter
{
    /// <summary>Everything, so that other programs can run it without knowing the network.</summary>
    public static JsonObject InFull(ControllerTiming timing) => new JsonObject()
        .With("controller", timing.Controller)
        .With("cycle", timing.Cycle)
        .With("offset", timing.Offset)
        .WithAny("stages", timing.Stages.Select(Write))
        .With("greens", Greens(timing, (_, greens) => InFull(greens)))
        .With("protections", MappingBuilder.ListOf(timing.Protections.Select(Write)))
        .WithAny("actuation", timing.Actuation.Select(ActuatedIntervalWriter.InFull));

    /// <summary>Only what the reader cannot work out from the network.</summary>
    public static JsonObject InBrief(ControllerTiming timing, SignalRules rules)
    {
        var planned = timing.Stages.Count > 0
            ? new ControllerPlan(timing.Controller, timing.Offset, timing.Stages).ToTiming(rules)
            : null;
        var needsGreens = planned is null || planned.Cycle != timing.Cycle || !planned.Groups.Equals(timing.Groups);
        var needsProtections = timing.WithProtections(rules) != timing;
        return new JsonObject()
            .With("controller", timing.Controller)
            .With("cycle", needsGreens ? timing.Cycle : null)
            .With("offset", timing.Offset, unless: 0)
            .WithAny("stages", timing.Stages.Select(Write))
            .With("greens", needsGreens ? Greens(timing, BriefGreens) : null)
            .With("protections", needsProtections ? MappingBuilder.ListOf(timing.Protections.Select(Write)) : null)
            .WithAny("actuation", ActuatedIntervalWriter.InBrief(timing, rules));

        JsonNode BriefGreens(string id, ValueList<GreenWindow> greens)
        {
            var group = rules.Groups[rules.PlaceOf(id)];
            var windows = greens
                .Select(green => Write(green, NativeDefaults.Green(green.Start, green.Length, group, timing.Cycle)))
                .ToList();
            return windows is [var only] ? only : MappingBuilder.ListOf(windows);
        }
    }

    private static JsonObject Greens(ControllerTiming timing, Func<string, ValueList<GreenWindow>, JsonNode?> write) =>
        new(timing.Groups.Select(group => KeyValuePair.Create(group.Group, write(group.Group, group.Greens))));

    private static JsonArray InFull(ValueList<GreenWindow> greens) =>
        MappingBuilder.ListOf(greens.Select(green => Write(green, usual: null)));

    private static JsonObject Write(GreenWindow green, GreenWindow? usual) => new JsonObject()
        .With("start", green.Start)
        .With("length", green.Length)
        .With("yellow", green.Yellow, unless: usual?.Yellow)
        .With("redYellow", green.RedYellow, unless: usual?.RedYellow);

    private static JsonObject Write(Stage stage) =>
        new() { ["groups"] = MappingBuilder.ListOf(stage.Groups), ["length"] = stage.Length };

    private static JsonObject Write(Protection protection) =>
        new() { ["movement"] = protection.Movement, ["start"] = protection.Start, ["length"] = protection.Length };
}
