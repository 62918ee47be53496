using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Stagecraft.Workflows;

/// <summary>The files that Stagecraft has written into a folder, in the format of <c>sha256sum</c>.</summary>
internal sealed partial class OutputManifest
{
    public const string FileName = ".stagecraft.sha256";

    /// <summary>Stands for the hash of a file whose first content is not known. No content has it.</summary>
    public static string UnknownHash { get; } = new('0', 64);

    /// <summary>Each file's SHA-256 as it was written, by its path from the folder, with forward slashes.</summary>
    public SortedDictionary<string, string> Hashes { get; } = new(StringComparer.Ordinal);

    /// <summary>Null if there is none. A line that cannot be read is passed over, so its file stays.</summary>
    public static OutputManifest? Read(string path)
    {
        if (!File.Exists(path))
        {
            return null;
        }

        var manifest = new OutputManifest();
        foreach (var entry in File.ReadLines(path).Select(line => Entry().Match(line)).Where(entry => entry.Success))
        {
            manifest.Hashes[entry.Groups["name"].Value] = entry.Groups["hash"].Value;
        }

        return manifest;
    }

    /// <summary>Null if the file cannot be read.</summary>
    public static string? HashOf(string path)
    {
        try
        {
            using var file = File.OpenRead(path);
            return Convert.ToHexStringLower(SHA256.HashData(file));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public void Write(Stream stream)
    {
        foreach (var (name, hash) in Hashes)
        {
            stream.Write(Encoding.UTF8.GetBytes($"{hash}  {name}\n"));
        }
    }

    [GeneratedRegex(@"^(?<hash>[0-9a-f]{64})  (?<name>\P{Cc}+)$")]
    private static partial Regex Entry();
}
