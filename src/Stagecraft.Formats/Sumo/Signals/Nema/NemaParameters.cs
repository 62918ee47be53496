using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Signals.Nema;

/// <summary>The <c>param</c> elements of a NEMA programme, with SUMO's defaults.</summary>
internal sealed class NemaParameters(SumoElement logic)
{
    /// <summary>Metres.</summary>
    private const double UsualDetector = 20, LongestDetector = 10_000;

    /// <summary>For each ring, the last phase of the main street. These are the coordinated ones.</summary>
    public string[] MainPhases => Numbers("barrier2Phases", "coordinatePhases") ?? [];

    /// <summary>For each ring, the last phase of the side street.</summary>
    public string[] SidePhases => Numbers("barrierPhases") ?? [];

    /// <summary>The moment of the main phases that the offset gives the time of, as SUMO 1.15 runs them.</summary>
    public ReferencePoint Reference =>
        Find("controllerType")?["value"]?.Contains("170", StringComparison.Ordinal) == true
            ? ReferencePoint.End
            : ReferencePoint.FirstGreen;

    public bool HasFixedForceOffs => Find("fixForceOff")?.IsSet("value") == true;

    /// <summary>Seconds; null if it states none.</summary>
    public double? Cycle => Find("total-cycle-length", "cycle-length", "cycleTime")?.Time("value");

    /// <summary>Metres back from the stop line.</summary>
    public double DetectorLength { get; } = LengthIn(logic, "detector-length");

    /// <summary>The same in a lane that only turns left.</summary>
    public double LeftTurnDetectorLength { get; } = LengthIn(logic, "detector-length-leftTurnLane");

    public IEnumerable<SumoElement> All => logic.All("param");

    /// <summary>The numbers of a ring's phases, in order. A 0 names no phase.</summary>
    public string[] Ring(int number) => Numbers($"ring{number}") ?? [];

    /// <summary>Unless it says otherwise, every phase is on recall to its minimum.</summary>
    public Recall RecallOf(string? phase) => Numbers("maxRecall")?.Contains(phase) == true ? Recall.Maximum
        : Numbers("minRecall")?.Contains(phase) != false ? Recall.Minimum
        : Recall.None;

    private static double LengthIn(SumoElement logic, string key) => Math.Min(
        logic.All("param").LastOrDefault(param => param["key"] == key)?.Amount("value") ?? UsualDetector,
        LongestDetector);

    private SumoElement? Find(params string[] keys) => All.LastOrDefault(param => keys.Contains(param["key"]));

    private string[]? Numbers(params string[] keys) => Find(keys)?["value"]?.Split(',', StringSplitOptions.TrimEntries);
}
