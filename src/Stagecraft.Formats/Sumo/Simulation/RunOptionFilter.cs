using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Sumo.Simulation;

/// <summary>Chooses which of a scenario's options hold when we run it.</summary>
internal static partial class RunOptionFilter
{
    /// <summary>
    /// With these SUMO drops the vehicles that a bad plan holds up, or ends the run, and the plan would seem better.
    /// </summary>
    private static readonly string[] DropVehicles =
        ["max-depart-delay", "time-to-teleport.remove", "max-num-teleports"];

    /// <summary>The options that write nothing, open no connection, and let every vehicle count.</summary>
    public static IEnumerable<(string Name, string Value)> Kept(IEnumerable<(string Name, string Value)> options) =>
        options.Where(option =>
            !Output().IsMatch(option.Name) && !LosesVehicles(option) && !ChoosesMeasuredVehicles(option.Name));

    /// <summary>Whether an option takes vehicles out of a run before they arrive.</summary>
    public static bool LosesVehicles((string Name, string Value) option) =>
        option is ("collision.action", "remove")
        || (DropVehicles.Contains(option.Name) && option.Value is not ("-1" or "false"));

    /// <summary>Whether an option or a parameter says which vehicles have a device that a figure comes from.</summary>
    public static bool ChoosesMeasuredVehicles(string name) => DeviceChoice().IsMatch(name);

    /// <summary>Options for outputs, logs and remote control, with their short names.</summary>
    [GeneratedRegex(
        @"output|dump|save-|\.file$|^(vehroute|personroute|gui)|remote|jupedsim\.(wkt|py)$" +
        "|^(netstate|summary|tripinfo|log|l|log-file|message-log|error-log|C|c|configuration|configuration-file)$")]
    private static partial Regex Output();

    [GeneratedRegex(
        @"^has\.(tripinfo|vehroute|emissions)\.device$" +
        @"|^device\.(tripinfo|vehroute|emissions)\.(probability|explicit|knownveh|deterministic)$")]
    private static partial Regex DeviceChoice();
}
