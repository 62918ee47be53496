using Stagecraft.Formats.Sumo;

namespace Stagecraft.Workflows;

/// <summary>What a file holds, going by its name.</summary>
internal enum FileKind
{
    Unknown,
    Native,
    Sumo,
    Utdf,
}

internal static class FileKinds
{
    public static FileKind Of(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".YAML" or ".YML" or ".JSON" => FileKind.Native,
        ".SUMOCFG" or ".CFG" or ".XML" => FileKind.Sumo,
        ".CSV" or ".TXT" or ".TSV" => FileKind.Utdf,
        _ => FileKind.Unknown,
    };

    /// <summary>An input may also be gzipped, and a SUMO configuration may have any name.</summary>
    public static FileKind OfInput(string path)
    {
        var byName = Of(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path);
        return byName == FileKind.Unknown && SumoScenario.IsConfiguration(path) ? FileKind.Sumo : byName;
    }
}
