using System.Text.Json.Nodes;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Native.Writing;

/// <summary>Turns the actuation of a stage controller into its part of a timing.</summary>
internal static class ActuatedIntervalWriter
{
    /// <summary>By its place in the cycle, which needs no knowledge of the network.</summary>
    public static JsonObject InFull(ActuatedInterval interval) => new JsonObject()
        .With("start", interval.Start)
        .With("length", interval.Length)
        .With("minimum", interval.Minimum)
        .With("maximum", interval.Maximum)
        .WithSettings(interval, usualGap: null);

    /// <summary>By their stages, where they are the greens of stages.</summary>
    public static IEnumerable<JsonObject> InBrief(ControllerTiming timing, SignalRules rules)
    {
        var greens = timing.Actuation.Count > 0 && timing.Stages.Count > 0 ? StageGreenTime.AllOf(timing, rules) : [];
        foreach (var interval in timing.Actuation)
        {
            var (stage, green) = greens.Index()
                .FirstOrDefault(each => each.Item.Steady == new Interval(interval.Start, interval.Length));
            yield return green is null ? InFull(interval) : new JsonObject()
                .With("stage", stage + 1)
                .With("minimum", CycleClock.Tidy(interval.Minimum + green.FixedGreen))
                .With("maximum", CycleClock.Tidy(interval.Maximum + green.FixedGreen))
                .WithSettings(interval, ActuatedInterval.UsualGap);
        }
    }

    private static JsonObject WithSettings(this JsonObject map, ActuatedInterval interval, double? usualGap) => map
        .With("gap", interval.Gap, unless: usualGap)
        .With("delayThreshold", interval.DelayThreshold)
        .With("mayBeSkipped", interval.MayBeSkipped, unless: false)
        .WithAny("next", interval.Next.Select(time => (JsonNode)time))
        .WithAny("unservedDetectors", interval.UnservedDetectors.Select(Write))
        .WithAny("yellowGroups", interval.YellowGroups.Select(id => (JsonNode)id))
        .With("earliestEnd", interval.EarliestEnd)
        .With("latestEnd", interval.LatestEnd)
        .With("detectors", interval.Detectors is { } detectors ? MappingBuilder.ListOf(detectors.Select(Write)) : null);

    private static JsonObject Write(StageDetector detector) =>
        new() { ["laneGroup"] = detector.LaneGroup, ["distance"] = detector.Distance, ["length"] = detector.Length };
}
