using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Utdf.Records;

/// <summary>
/// The names that UTDF 8 uses, whether they matter here or not. Any other may be a misspelt one that does.
/// </summary>
internal static partial class KnownRecords
{
    private static readonly Dictionary<UtdfSection, Dictionary<string, string>> Names = new()
    {
        [UtdfSection.Network] = Listed("""
            UTDFVERSION, Metric, yellowTime, allRedTime, Walk, DontWalk, HV, PHF, DefWidth, DefFlow, vehLength,
            heavyvehlength, criticalgap, followuptime, stopthresholdspeed, criticalmergegap, growth, PedSpeed,
            LostTimeAdjust, ScenarioDate, ScenarioTime
            """),
        [UtdfSection.Nodes] = Listed(NodeRecords.Unnamed),
        [UtdfSection.Links] = Listed("""
            Up ID, Lanes, Name, Distance, Speed, Time, Grade, Median, Offset, TWLTL, Crosswalk Width,
            Mandatory Distance, Positioning Distance, Curve Pt X, Curve Pt Y, Curve Pt Z, Link Is Hidden,
            Street Name Is Hidden
            """),
        [UtdfSection.Lanes] = Listed("""
            Up Node, Dest Node, Lanes, Shared, Width, Storage, Taper, StLanes, Grade, Speed, Phase, PermPhase, LostTime,
            Lost Time Adjust, IdealFlow, SatFlow, SatFlowPerm, SatFlowRTOR, Allow RTOR, Volume, Peds, Bicycles, PHF,
            Growth, HeavyVehicles, BusStops, Parking, Midblock, Distance, TravelTime, Right Channeled, Right Radius,
            Add Lanes, SignControl, Traffic in shared lane, Lane Group Flow, CBD, Alignment, Enter Blocked, HeadwayFact,
            Turning Speed, Exit Lanes, FirstDetect, LastDetect, DetectPhase, SwitchPhase, numDetects, DetectPos,
            DetectSize, DetectType, DetectExtend, DetectQueue, DetectDelay, ExtendPhase
            """),
        [UtdfSection.Timeplans] = Listed("""
            Control Type, Cycle Length, Lock Timings, Referenced To, Reference Phase, Offset, Master, Yield, Node
            """),
        [UtdfSection.Phases] = Listed("""
            BRP, MinGreen, MaxGreen, VehExt, TimeBeforeReduce, TimeToReduce, MinGap, Yellow, AllRed, Recall, Walk,
            DontWalk, PedCalls, MinSplit, DualEntry, InhibitMax, Start, End, Yield, Yield170, LocalStart, LocalYield,
            LocalYield170, ActGreen
            """),
    };

    /// <summary>A record's name as UTDF spells it, however it was typed; null if it is not known.</summary>
    public static string? Find(UtdfSection section, string written)
    {
        var (names, name) = (Names[section], KeywordSpelling.Of(written));
        if (names.TryGetValue(name, out var record))
        {
            return record;
        }

        return name is [_, .., >= '0' and <= '9' and var digit] && names.TryGetValue(name[..^1], out var stem)
            ? stem == "Node" ? $"Node {digit}" : $"{stem}{digit}"
            : null;
    }

    /// <param name="section">The section.</param>
    /// <param name="heading">In capitals.</param>
    public static bool IsColumn(UtdfSection section, string heading) => section switch
    {
        UtdfSection.Links => LinkColumn().IsMatch(heading),
        UtdfSection.Lanes => LaneColumn().IsMatch(heading),
        UtdfSection.Phases => PhaseColumn().IsMatch(heading),
        UtdfSection.Nodes => true,
        _ => heading == NodeRecords.Data,
    };

    /// <summary>Whether a heading that is not known is so like one that passing it over might lose traffic.</summary>
    /// <inheritdoc cref="IsColumn" path="/param"/>
    public static bool IsMisspeltColumn(UtdfSection section, string heading) => section switch
    {
        UtdfSection.Links or UtdfSection.Lanes => LikeDirection().IsMatch(heading),
        UtdfSection.Phases => heading is ['D', >= '0' and <= '9', ..],
        _ => false,
    };

    private static Dictionary<string, string> Listed(string names) =>
        names.Split(',', StringSplitOptions.TrimEntries).ToDictionary(KeywordSpelling.Of);

    [GeneratedRegex("^([NSEW]B|[NS][EW]).{0,2}$")]
    private static partial Regex LikeDirection();

    [GeneratedRegex("^([NSEW]B|[NS][EW])$")]
    private static partial Regex LinkColumn();

    [GeneratedRegex("^(([NSEW]B|[NS][EW])(U|L2|L|T|R|R2)|PED|HOLD)$")]
    private static partial Regex LaneColumn();

    [GeneratedRegex("^D[1-9][0-9]?$")]
    private static partial Regex PhaseColumn();
}
