using Stagecraft.Formats.Native;
using Stagecraft.Formats.Sumo;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Files;

/// <summary>What a file holds, going by its name.</summary>
internal enum FileKind
{
    Unknown,
    Yaml,
    Json,
    Sumo,
    Utdf,
}

internal static class FileKinds
{
    public static FileKind Of(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".YAML" or ".YML" => FileKind.Yaml,
        ".JSON" => FileKind.Json,
        ".SUMOCFG" or ".CFG" or ".XML" => FileKind.Sumo,
        ".CSV" or ".TXT" or ".TSV" => FileKind.Utdf,
        _ => FileKind.Unknown,
    };

    /// <summary>What writes a native file of this name; null if the name is not one's.</summary>
    public static Action<Scenario, Stream>? NativeWriter(string path) => Of(path) switch
    {
        FileKind.Yaml => NativeFile.WriteYaml,
        FileKind.Json => NativeFile.WriteJson,
        _ => null,
    };

    /// <summary>An input may also be gzipped, and a SUMO configuration may have any name.</summary>
    public static FileKind OfInput(string path)
    {
        var byName = Of(path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path);
        return byName == FileKind.Unknown && Configuration.IsConfiguration(path) ? FileKind.Sumo : byName;
    }
}
