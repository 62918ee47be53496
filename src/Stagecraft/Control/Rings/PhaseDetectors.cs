using Stagecraft.Networks;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans;

/// <summary>The detectors that call and extend one phase of a ring-barrier controller.</summary>
/// <param name="Zones">Those that name it, or else one at each stop line that it serves.</param>
/// <param name="ServingGroups">
/// The ids of the groups in whose green all the detected traffic can leave, such as a turn's permitted one.
/// </param>
/// <param name="CoversStopLine">Whether they detect a vehicle that waits at any of their stop lines.</param>
public sealed record PhaseDetectors(
    ValueList<DetectionZone> Zones, ValueList<string> ServingGroups, bool CoversStopLine)
{
    /// <summary>The stop-line detector that is assumed where none is given.</summary>
    private static readonly Detector Assumed = new(Distance: 0, Detector.UsualLength, Groups: []);

    /// <param name="driven">The phase and its overlaps.</param>
    /// <param name="rules">Its controller's.</param>
    internal static PhaseDetectors Of(GroupSet driven, SignalRules rules)
    {
        var served = rules.LaneGroups
            .Where(lanes => lanes.Movements.Any(movement => Drives(movement.Signals))).ToList();
        var named = served
            .SelectMany(lanes => lanes.Detectors, (lanes, detector) => (Lanes: lanes, Detector: detector))
            .Where(each => Drives(each.Detector.Groups)).ToList();
        var used = named.Count > 0 ? named : served.ConvertAll(lanes => (Lanes: lanes, Detector: Assumed));
        var serving = used.SelectMany(each => each.Lanes.Movements).Where(movement => movement.Signals.Count > 0)
            .Aggregate(rules.AllGroups, (common, movement) => common & rules.SetOf(movement.Signals));
        return new(
            [.. used.Select(each => ZoneOf(each.Lanes, each.Detector)).Distinct()],
            rules.IdsOf(serving),
            used.GroupBy(each => each.Lanes.Id).All(lanes => lanes.Any(each => each.Detector.Distance <= 0)));

        bool Drives(ValueList<string> groups) => rules.SetOf(groups).Overlaps(driven);
    }

    private static DetectionZone ZoneOf(LaneGroup lanes, Detector detector)
    {
        var nearEnd = Math.Max(0, detector.Distance);
        var length = Math.Max(0, detector.Distance + detector.Length - nearEnd);
        return new DetectionZone([.. lanes.Movements.Select(movement => movement.Id)], nearEnd, length);
    }
}
