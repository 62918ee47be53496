using System.Security.Cryptography;

namespace Stagecraft.Reports;

/// <summary>What it takes to repeat a run.</summary>
/// <param name="Command">The command line, as typed in the folder of the input; null if none made it.</param>
/// <param name="Files">Each file that was read, by its path from that folder.</param>
internal sealed record RunRecord(string? Command, IReadOnlyList<RecordedFile> Files)
{
    /// <summary>The value of each option that decides the result, whether it was given or not.</summary>
    public IReadOnlyList<(string Name, string Value)> Options { get; init; } = [];
}

internal sealed record RecordedFile(string Name, long Bytes, string Sha256)
{
    /// <summary>Each of some files once, by its path from the folder of the first.</summary>
    public static List<RecordedFile> All(IReadOnlyList<string> paths) =>
        [.. paths.DistinctBy(Path.GetFullPath).Select(path =>
    {
        using var file = File.OpenRead(path);
        var hash = Convert.ToHexStringLower(SHA256.HashData(file));
        return new RecordedFile(Relative(path, paths[0]), file.Length, hash);
    })];

    /// <summary>The path to one file from the folder of another.</summary>
    public static string Relative(string path, string input) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(input))!, path);
}
