using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;
using Stagecraft.Reports;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench.Saving;

/// <summary>The only files that the workbench writes: those in its output folder, and a network of its own.</summary>
/// <param name="folder">The output folder.</param>
/// <param name="ownFile">The input, if the workbench made it and so may write it.</param>
/// <param name="imported">Files that are never written.</param>
internal sealed class OutputStore(string folder, string? ownFile, IReadOnlyList<string> imported)
{
    /// <summary>The hash of each file as it was last read or written here, by its full path.</summary>
    private readonly Dictionary<string, string> known = [];

    private readonly HashSet<string> written = [];
    private readonly DateTime started = DateTime.UtcNow;

    public string Folder => folder;

    public string? OwnFile => ownFile;

    /// <summary>The output folder, or one within it that a person has named.</summary>
    public string Subfolder(string name)
    {
        var isPlain = name.Length <= 80 && !name.Any(letter => char.IsControl(letter) || "/\\:".Contains(letter));
        return isPlain && name.Trim() is not ("." or "..") ? Path.Join(folder, name.Trim()) : throw Outside(name);
    }

    /// <summary>Takes a file as it is now to be one that may be replaced without asking.</summary>
    public void Remember(string path) => known[Path.GetFullPath(path)] = HashOf(path);

    /// <summary>The same for a file as it was when it was read.</summary>
    public void Remember(string path, byte[] content) => known[Path.GetFullPath(path)] = HashOf(content);

    /// <summary>Whether a file is there, and is as it was last read or written here.</summary>
    public bool IsUnchanged(string path) => File.Exists(path) && !HasChanged(path);

    public bool HasWritten(string path) => written.Contains(path);

    /// <summary>The first such folder that is not there yet, as in <c>unsaved-1</c>.</summary>
    public string NewSubfolder(string stem) => Enumerable.InfiniteSequence(1, 1)
        .Select(number => Subfolder($"{stem}-{number}")).First(path => !Path.Exists(path));

    /// <summary>Writes all the files or none.</summary>
    /// <exception cref="RefusalException">With a status of conflict, if the person must first be asked.</exception>
    public List<string> Write(List<OutputFile> files, bool overwrite)
    {
        var paths = files.ConvertAll(file => file.Path);
        if (paths.Find(path => path != ownFile && !RealPath.IsWithin(path, folder)) is { } outside)
        {
            throw Outside(outside);
        }

        using var output = new OutputWriter(imported);
        paths.ForEach(output.Claim);
        if (!overwrite && paths.FindAll(HasChanged) is { Count: > 0 } changed)
        {
            throw new RefusalException(Explain(changed), StatusCodes.Status409Conflict);
        }

        output.Write(files);
        paths.ForEach(Remember);
        written.UnionWith(paths);
        return paths;
    }

    private static string HashOf(string path) => HashOf(File.ReadAllBytes(path));

    private static string HashOf(byte[] content) => Convert.ToHexString(SHA256.HashData(content));

    /// <summary>A file from before the start may well be the workbench's own, such as an earlier export.</summary>
    private string Explain(List<string> changed) => changed.TrueForAll(path =>
        !known.ContainsKey(Path.GetFullPath(path)) && File.GetLastWriteTimeUtc(path) < started)
        ? $"The folder already held {Wording.List(changed)} when the workbench started."
        : $"Something else has written {Wording.List(changed)}.";

    private bool HasChanged(string path) =>
        File.Exists(path) && known.GetValueOrDefault(Path.GetFullPath(path)) != HashOf(path);

    private RefusalException Outside(string path) => new(
        $"'{path}' does not name a place directly within the output folder, {folder}.", StatusCodes.Status403Forbidden);
}
