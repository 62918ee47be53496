using System.Security.Cryptography;

namespace Stagecraft.Reports;

/// <summary>The command, files and options that it takes to repeat a run.</summary>
public sealed record RunRecord
{
    private RunRecord()
    {
    }

    /// <summary>The command line, as typed in the folder of the input; null if no command made the run.</summary>
    public string? Command { get; init; }

    /// <summary>Each file that was read: its path from the input's folder, its size, and its hash in hex.</summary>
    public IReadOnlyList<(string Name, long Bytes, string Sha256)> Files { get; private init; } = [];

    /// <summary>The value of each option that decides the result, whether it was given or not.</summary>
    public IReadOnlyList<(string Name, string Value)> Options { get; init; } = [];

    /// <summary>Reads and hashes the files as they are now.</summary>
    /// <param name="command">See <see cref="Command"/>.</param>
    /// <param name="paths">The input first, and then any other files that were read.</param>
    public static RunRecord Of(string? command, IReadOnlyList<string> paths) => new()
    {
        Command = command,
        Files = [.. paths.DistinctBy(Path.GetFullPath).Select(path => Describe(path, paths[0]))],
    };

    /// <summary>A file's path as a record gives it: from the folder of the input.</summary>
    public static string RelativePath(string path, string input) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(input))!, path);

    private static (string Name, long Bytes, string Sha256) Describe(string path, string input)
    {
        using var file = File.OpenRead(path);
        var hash = Convert.ToHexStringLower(SHA256.HashData(file));
        return (RelativePath(path, input), file.Length, hash);
    }
}
