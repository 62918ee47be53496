using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Export.Actuated.Rules;
using Stagecraft.Formats.Sumo.Export.Roads;
using Stagecraft.Formats.Sumo.Simulation;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Formats.Sumo.Export.Actuated;

/// <summary>One controller's detectors, as SUMO's induction loops.</summary>
/// <param name="roads">The streets.</param>
/// <param name="prefix">What their ids start with.</param>
internal sealed class InductionLoops(RoadLayout roads, string prefix)
{
    /// <summary>Metres back that a detector must reach, because SUMO's drivers stop 1 m before the line.</summary>
    private const double ShortestReach = 2;

    /// <summary>Metres. SUMO 1.15 aborts if rounding takes a loop beyond the end of its lane.</summary>
    private const double EndMargin = 0.1;

    private readonly Dictionary<Loop, string> ids = [];

    /// <summary>Those that have been asked for.</summary>
    public IEnumerable<XElement> Elements => ids.Select(each => XmlBuilder.Element(
        "inductionLoop", ("id", each.Value), ("lane", $"{each.Key.Edge}_{each.Key.Lane}"), ("pos", -each.Key.Far),
        ("length", Math.Max(0, each.Key.Far - Math.Max(EndMargin, each.Key.Near))), ("friendlyPos", "true"),
        ("file", IsolatedScenarioCopy.NullDevice)));

    /// <summary>Whether a vehicle has been on any of the zones within some seconds.</summary>
    public Term WereOn(IEnumerable<DetectionZone> zones, Term seconds) =>
        Term.Any(zones.SelectMany(LoopsOf).Distinct().Select(loop => new Term($"z:{IdOf(loop)}") <= seconds));

    /// <summary>Whether the zones extend a green, allowing for a gap being seen half a wait late on average.</summary>
    public Term Extend(IEnumerable<DetectionZone> zones, double gap) =>
        WereOn(zones, Math.Max(0, gap - ProgrammeClock.HalfWait));

    public int LanesOf(DetectionZone zone) => StopLanesOf(zone).Count();

    private IEnumerable<(PlainEdge Edge, int Lane)> StopLanesOf(DetectionZone zone) =>
        zone.Movements.SelectMany(roads.LinksOf).Select(link => (link.From, link.FromLane)).Distinct();

    private IEnumerable<Loop> LoopsOf(DetectionZone zone) => StopLanesOf(zone).SelectMany(
        stop => Along(stop.Edge, stop.Lane, zone.Distance, Math.Max(ShortestReach, zone.Distance + zone.Length)));

    /// <summary>A loop on each edge that a zone covers. One beyond the lane's start is moved up to there.</summary>
    private IEnumerable<Loop> Along(PlainEdge edge, int lane, double near, double far)
    {
        if (far <= edge.Length || roads.LaneBefore(edge, lane) is not { } link)
        {
            var end = Math.Min(far, edge.Length);
            return [new Loop(edge.Id, lane, Math.Max(0, end - (far - near)), end)];
        }

        Loop[] own = near < edge.Length ? [new Loop(edge.Id, lane, near, edge.Length)] : [];
        return own.Concat(Along(link.From, link.FromLane, Math.Max(0, near - edge.Length), far - edge.Length));
    }

    private string IdOf(Loop loop) => ids.TryGetValue(loop, out var id) ? id : ids[loop] = $"{prefix}#{ids.Count}";

    /// <summary>A stretch of a lane, in metres back from the end of its edge.</summary>
    private sealed record Loop(string Edge, int Lane, double Near, double Far);
}
