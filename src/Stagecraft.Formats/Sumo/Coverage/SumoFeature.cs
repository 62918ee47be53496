using System.IO.Enumeration;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Coverage;

/// <summary>What is done about one of SUMO's options, elements or attributes.</summary>
internal enum Treatment
{
    /// <summary>The models follow it, or the code that reads it warns of what they cannot follow.</summary>
    Read,

    /// <summary>It changes neither traffic nor signals, or only along with something that is warned of.</summary>
    NoEffect,

    /// <summary>It changes traffic or signals in a way that the models do not follow.</summary>
    Warned,
}

/// <summary>One of SUMO's options, elements or attributes, or a family of them.</summary>
/// <param name="Pattern">Its name, in which <c>*</c> stands for any letters.</param>
/// <param name="Treatment">What is done about it.</param>
/// <param name="Reason">For a warning, the words after "because".</param>
/// <param name="Defaults">Values that are as good as leaving it out.</param>
internal sealed record SumoFeature(string Pattern, Treatment Treatment, string Reason, string[] Defaults)
{
    /// <summary>Stands for any name that no table has.</summary>
    public static SumoFeature Unknown { get; } =
        new("*", Treatment.Warned, "Stagecraft knows no such name; check its spelling", []);

    /// <param name="names">Patterns, with white space between them.</param>
    public static SumoFeature[] Read(string names) => Parse(names, Treatment.Read, "");

    /// <inheritdoc cref="Read"/>
    public static SumoFeature[] NoEffect(string names) => Parse(names, Treatment.NoEffect, "");

    /// <param name="reason">The words after "because".</param>
    /// <param name="names">Patterns, each with its defaults if it has any, as in <c>departPos=base|0</c>.</param>
    public static SumoFeature[] Warned(string reason, string names) => Parse(names, Treatment.Warned, reason);

    /// <summary>The first feature whose pattern fits the name.</summary>
    public static SumoFeature Find(SumoFeature[] table, string name) =>
        Array.Find(table, feature => FileSystemName.MatchesSimpleExpression(feature.Pattern, name, ignoreCase: false))
        ?? Unknown;

    public bool NeedsWarning(string value) => Treatment == Treatment.Warned
        && value.Length > 0
        && !Array.Exists(Defaults, usual => AreSame(usual, value));

    private static bool AreSame(string usual, string value) => usual switch
    {
        "false" => value.ToLowerInvariant() is "0" or "false" or "no" or "off" or "-" or "f",
        _ when SumoElement.ParseNumber(usual) is { } number => SumoElement.ParseTime(value) == number,
        _ => usual == value,
    };

    private static SumoFeature[] Parse(string names, Treatment treatment, string reason) =>
    [
        .. from entry in names.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
           let parts = entry.Split('=', '|')
           select new SumoFeature(parts[0], treatment, reason, parts[1..]),
    ];
}
