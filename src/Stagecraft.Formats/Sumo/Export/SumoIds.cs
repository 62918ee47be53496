using System.Xml;

namespace Stagecraft.Formats.Sumo.Export;

/// <summary>Turns a network's ids and names into ones that SUMO accepts.</summary>
internal static class SumoIds
{
    /// <summary>
    /// Escapes as in a web address, so different ids stay different. No <c>#</c> is left, which keeps that free for
    /// the nodes and edges that are added.
    /// </summary>
    public static string Id(string id) => Uri.EscapeDataString(id);

    /// <summary>In a prohibition, <c>netconvert</c> takes what follows an underscore for a lane's number.</summary>
    public static string Edge(string id) => Id(id).Replace("~", "%7E", StringComparison.Ordinal).Replace('_', '~');

    public static string? Label(string? name) => name is null ? null : string.Concat(name.Where(XmlConvert.IsXmlChar));
}
