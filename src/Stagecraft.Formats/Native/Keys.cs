namespace Stagecraft.Formats.Native;

/// <summary>The keys that one kind of mapping in a native file or plan file may have.</summary>
/// <param name="Kind">What messages call it.</param>
/// <param name="Names">The keys.</param>
internal sealed record Keys(string Kind, IReadOnlyList<string> Names)
{
    public static Keys Network { get; } = new(
        "network",
        [
            "$schema", "formatVersion", "name", "leftHand", "units", "period", "dispersion", "trips",
            "junctions", "controllers", "routes", "timing",
        ]);

    public static Keys Junction { get; } = new("junction", ["id", "name", "position", "controller", "approaches"]);

    public static Keys Approach { get; } = new(
        "approach",
        ["id", "name", "length", "speed", "speedLimit", "shape", "signals", "crossing", "entryFlow", "laneGroups"]);

    public static Keys LaneGroup { get; } = new(
        "lane group",
        [
            "id", "lanes", "saturationFlow", "storage", "startLoss", "endGain",
            "signals", "movements", "feeds", "pattern",
        ]);

    public static Keys Movement { get; } = new(
        "movement",
        [
            "id", "turn", "flow", "share", "occupancy", "exit", "signals",
            "givesWayTo", "givesWayOnRed", "waitingPlaces", "criticalGap", "clearTime",
            "followUpTime", "conflictingFlows", "yieldSign", "permittedSaturationFlow", "protectedSignals",
        ]);

    public static Keys ConflictingFlow { get; } = new("conflicting flow", ["movement", "weight"]);

    public static Keys Feed { get; } = new("feed", ["movement", "flow", "travelTime"]);

    public static Keys Route { get; } = new("route", ["name", "flow", "occupancy", "via"]);

    public static Keys Controller { get; } =
        new("controller", ["id", "control", "locked", "keepsOffset", "reference", "groups", "conflicts"]);

    public static Keys Reference { get; } = new("reference", ["phases", "point"]);

    public static Keys Phase { get; } = new("phase", ["barrier", "ring", "allRed", "walk", "dontWalk"]);

    public static Keys SignalGroup { get; } = new(
        "signal group",
        [
            "id", "pedestrian", "pedestrianFlow", "minGreen", "controllerMinGreen", "yellow", "redYellow",
            "phase", "parents",
        ]);

    public static Keys Conflict { get; } =
        new("conflict", ["between", "and", "from", "to", "intergreen", "reverse", "permitted"]);

    public static Keys Plan { get; } = new("plan", ["$schema", "formatVersion", "controllers"]);

    public static Keys Timing { get; } =
        new("timing", ["controller", "cycle", "offset", "stages", "greens", "protections"]);

    public static Keys Stage { get; } = new("stage", ["groups", "length"]);

    public static Keys Green { get; } = new("green", ["start", "length", "yellow", "redYellow"]);

    public static Keys Protection { get; } = new("protection", ["movement", "start", "length"]);

    /// <summary>The key that is written so in any letter case, or null if there is none.</summary>
    public string? Find(string written) =>
        Names.FirstOrDefault(name => name.Equals(written, StringComparison.OrdinalIgnoreCase));
}
