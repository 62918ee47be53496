namespace Stagecraft.Formats.Native;

/// <summary>The keys that one kind of mapping in a native file or plan file may have.</summary>
/// <param name="Kind">What messages call it.</param>
/// <param name="Names">The keys.</param>
internal sealed record AllowedKeys(string Kind, IReadOnlyList<string> Names)
{
    public static AllowedKeys Network { get; } = new(
        "network",
        [
            "$schema", "formatVersion", "name", "leftHand", "units", "period", "dispersion", "calibration", "trips",
            "junctions", "controllers", "routes", "timing",
        ]);

    public static AllowedKeys Junction { get; } =
        new("junction", ["id", "name", "position", "controller", "approaches"]);

    public static AllowedKeys Approach { get; } = new(
        "approach",
        ["id", "name", "length", "speed", "speedLimit", "shape", "signals", "crossing", "entryFlow", "laneGroups"]);

    public static AllowedKeys LaneGroup { get; } = new(
        "lane group",
        [
            "id", "lanes", "saturationFlow", "storage", "startLoss", "endGain",
            "signals", "movements", "feeds", "pattern", "detectors",
        ]);

    public static AllowedKeys Movement { get; } = new(
        "movement",
        [
            "id", "turn", "flow", "share", "occupancy", "exit", "signals",
            "givesWayTo", "givesWayOnRed", "waitingPlaces", "criticalGap", "clearTime",
            "followUpTime", "conflictingFlows", "yieldSign", "permittedSaturationFlow", "protectedSignals",
        ]);

    public static AllowedKeys ConflictingFlow { get; } = new("conflicting flow", ["movement", "weight"]);

    public static AllowedKeys Feed { get; } = new("feed", ["movement", "flow", "travelTime"]);

    public static AllowedKeys Route { get; } = new("route", ["name", "flow", "occupancy", "via"]);

    public static AllowedKeys Controller { get; } =
        new("controller", ["id", "control", "locked", "keepsOffset", "reference", "groups", "conflicts"]);

    public static AllowedKeys Reference { get; } = new("reference", ["phases", "point"]);

    public static AllowedKeys Phase { get; } = new("phase", ["barrier", "ring", "allRed", "walk", "dontWalk"]);

    public static AllowedKeys SignalGroup { get; } = new(
        "signal group",
        [
            "id", "pedestrian", "pedestrianFlow", "minGreen", "controllerMinGreen", "yellow", "redYellow",
            "phase", "parents", "actuation", "pedestrianCalls",
        ]);

    public static AllowedKeys Actuation { get; } =
        new("actuation", ["passage", "gapReduction", "recall", "dualEntry", "fixedForceOff"]);

    public static AllowedKeys GapReduction { get; } = new("gap reduction", ["timeBefore", "timeToReduce", "minGap"]);

    public static AllowedKeys Detector { get; } = new("detector", ["distance", "length", "groups"]);

    public static AllowedKeys Conflict { get; } =
        new("conflict", ["between", "and", "from", "to", "intergreen", "reverse", "permitted"]);

    public static AllowedKeys Plan { get; } = new("plan", ["$schema", "formatVersion", "controllers"]);

    public static AllowedKeys Timing { get; } =
        new("timing", ["controller", "cycle", "offset", "stages", "greens", "protections", "actuation"]);

    public static AllowedKeys ActuatedInterval { get; } = new(
        "actuated interval",
        [
            "stage", "start", "length", "minimum", "maximum", "gap", "delayThreshold", "mayBeSkipped", "detectors",
            "earliestEnd", "latestEnd", "next", "unservedDetectors", "yellowGroups",
        ]);

    public static AllowedKeys StageDetector { get; } = new("stage detector", ["laneGroup", "distance", "length"]);

    public static AllowedKeys Stage { get; } = new("stage", ["groups", "length"]);

    public static AllowedKeys Green { get; } = new("green", ["start", "length", "yellow", "redYellow"]);

    public static AllowedKeys Protection { get; } = new("protection", ["movement", "start", "length"]);

    /// <summary>The key that is written so in any letter case, or null if there is none.</summary>
    public string? Find(string written) =>
        Names.FirstOrDefault(name => name.Equals(written, StringComparison.OrdinalIgnoreCase));
}
