using Stagecraft.Formats.Utdf.Records;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>Finds the SatFlows of a node that were left as they were when its other records were edited.</summary>
internal sealed class StaleSatFlowCheck(UtdfNode node, UtdfDefaults defaults, LinkGraph map, UtdfInputLog log)
{
    /// <summary>The shares by which Synchro's figure and the HCM's factors can differ, and mostly do at most.</summary>
    private const double Agreement = 0.05, CloseAgreement = 0.02;

    /// <summary>Fewer odd flows than this say nothing about a node as a whole.</summary>
    private const int FewestMisfits = 3;

    /// <summary>The lane groups whose SatFlow is to be worked out again, because the edit shows. It warns.</summary>
    public HashSet<LaneGroupTraffic> StaleAmong(IEnumerable<LaneGroupTraffic> groups)
    {
        var given = groups.Where(lanes => GivenFor(lanes) > 0 && !lanes.Host.IsOverridden("SatFlow")).ToList();
        var misfits = given.FindAll(lanes => !IsNear(lanes, Computed(lanes, lanes.Host.Lanes), Agreement));

        // Where most flows are off for no known reason, one of them fits other lanes only by chance. Lanes with no
        // traffic do not count, because Synchro's figure for them has no factor for turning.
        var unexplained =
            misfits.Count(lanes => lanes.Flow > 0 && EditedRecords(lanes) is null && !FitsOtherLanes(lanes));
        var isNodeOff = unexplained >= FewestMisfits && 2 * unexplained > given.Count(lanes => lanes.Flow > 0);
        var stale = new HashSet<LaneGroupTraffic>();
        foreach (var lanes in misfits)
        {
            if (EditedRecords(lanes) is { } records)
            {
                MarkStale(lanes, $"does not allow for {records}");
            }
            else if (isNodeOff)
            {
                log.Warn(
                    "Most SatFlows of a node do not fit its other records, but are used. " +
                    "Blank them to have them worked out again, or write * before them",
                    $"node {node.Id}");
            }
            else if (FitsOtherLanes(lanes))
            {
                MarkStale(lanes, "fits another number of Lanes");
            }
        }

        return stale;

        void MarkStale(LaneGroupTraffic lanes, string reason)
        {
            stale.Add(lanes);
            log.Warn(
                $"SatFlow {reason}, so it is worked out again. To keep it, write * before it", $"{lanes.Host}");
        }
    }

    private static double GivenFor(LaneGroupTraffic lanes) => lanes.Host.Number("SatFlow", 0, 100_000) ?? 0;

    private static bool IsNear(LaneGroupTraffic lanes, double flow, double share) =>
        Math.Abs(GivenFor(lanes) / flow - 1) <= share;

    /// <summary>The one record, or else all, with whose defaults the flow would fit; null if it would not.</summary>
    private string? EditedRecords(LaneGroupTraffic lanes)
    {
        var computed = Computed(lanes, lanes.Host.Lanes);
        var effects = SaturationFlows.EffectsOfRecords(lanes, defaults, map.GradeOf(lanes.Host), node.IsDowntown)
            .Where(effect => Math.Abs(effect.Factor - 1) > 1e-6).ToList();
        var together = (
            Record: string.Join(" and ", effects.Select(effect => effect.Record)),
            Factor: effects.Aggregate(1.0, (product, effect) => product * effect.Factor));
        return effects.Append(together).Where(effect => IsNear(lanes, computed / effect.Factor, CloseAgreement))
            .Select(effect => effect.Record).FirstOrDefault();
    }

    /// <summary>Whether it is far from what its lanes would have, and near what more or fewer would.</summary>
    private bool FitsOtherLanes(LaneGroupTraffic lanes) =>
        !IsNear(lanes, Computed(lanes, lanes.Host.Lanes), 2 * Agreement)
        && Enumerable.Range(1, 8).Any(count => IsNear(lanes, Computed(lanes, count), Agreement));

    private double Computed(LaneGroupTraffic lanes, int count) =>
        SaturationFlows.Of(lanes, count, defaults, map.GradeOf(lanes.Host), node.IsDowntown);
}
