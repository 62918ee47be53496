using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo;

/// <summary>What to read in place of, or on top of, a SUMO scenario's own configuration.</summary>
public sealed record SumoOptions
{
    /// <summary>The traffic. If there are any, they replace the route files that a <c>.sumocfg</c> names.</summary>
    public ValueList<string> RouteFiles { get; init; } = [];

    /// <summary>Seconds on SUMO's clock from which traffic counts, as with SUMO's own <c>--begin</c>.</summary>
    public double? Begin { get; init; }

    /// <summary>Seconds on SUMO's clock up to which traffic counts, as with SUMO's own <c>--end</c>.</summary>
    public double? End { get; init; }

    /// <summary>
    /// People in each vehicle, above 0, by the id of a vehicle type or else by a vehicle class such as <c>bus</c>.
    /// A vehicle's own <c>personNumber</c> comes first.
    /// </summary>
    public IReadOnlyDictionary<string, double> Occupancy { get; init; } = new Dictionary<string, double>();

    /// <summary>
    /// The version of SUMO whose defaults apply. If null, that of the installed SUMO, or else of the files.
    /// </summary>
    public Version? Version { get; init; }

    /// <summary>
    /// Reads a time for <see cref="Begin"/> or <see cref="End"/> as SUMO does, as <c>25200</c> or <c>07:00:00</c>.
    /// Returns its seconds, or null if it is none.
    /// </summary>
    public static double? ParseTime(string text) => SumoElement.ParseTime(text);
}
