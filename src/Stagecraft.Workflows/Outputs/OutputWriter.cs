namespace Stagecraft.Workflows;

/// <summary>Writes a set of files safely. None takes its name until all are complete, or replaces an input.</summary>
/// <param name="inputs">The paths of the files that must not be overwritten.</param>
public sealed class OutputWriter(IReadOnlyList<string> inputs) : IDisposable
{
    private readonly HashSet<string> claimed = [];
    private readonly List<string> temporaryFiles = [];
    private readonly List<string> newFolders = [];
    private OutputFolder? cleared;

    /// <summary>Finds out now, before any long work, whether a file can be written, and creates its folder.</summary>
    /// <exception cref="OutputException">It cannot.</exception>
    public void Claim(string path) => Attempt(path, () =>
    {
        if (claimed.Contains(path))
        {
            return;
        }

        if (inputs.FirstOrDefault(input => RealPath.Same(input, path)) is { } overwritten)
        {
            throw Refusal(path, $"Writing this would overwrite the input '{overwritten}'.");
        }

        if (Directory.Exists(path))
        {
            throw Refusal(path, "A folder has this name.");
        }

        CreateFolder(FolderOf(path));
        File.Create(TemporaryFor(path), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
        claimed.Add(path);
    });

    /// <summary>Has <see cref="WriteAndClear"/> clear the files of earlier runs out of a folder.</summary>
    internal void ClaimFolder(string folder)
    {
        cleared = new OutputFolder(folder, inputs);
        Claim(cleared.ManifestPath);
    }

    /// <summary>Claims files, writes them under temporary names, and then renames them all.</summary>
    /// <exception cref="OutputException">One cannot be written.</exception>
    public void Write(params IReadOnlyList<OutputFile> files) => WriteAndClear(files);

    /// <summary>Also clears any claimed folder. Returns a warning if that still holds an earlier run's files.</summary>
    internal ValueList<string> WriteAndClear(IReadOnlyList<OutputFile> files)
    {
        foreach (var file in files)
        {
            Claim(file.Path);
        }

        var written = new List<(string Temporary, string Path)>();
        foreach (var (path, content) in files)
        {
            Attempt(path, () => written.Add((WriteTemporary(path, content), path)));
        }

        FolderUpdate? update = null;
        if (cleared is { ManifestPath: var manifest })
        {
            var hashes = written.ConvertAll(file => (file.Path, OutputManifest.HashOf(file.Temporary)!));
            Attempt(manifest, () => update = cleared.UpdateFor(hashes));
            Attempt(manifest, () => written.Add((WriteTemporary(manifest, update!.Manifest.Write), manifest)));
        }

        foreach (var (temporary, path) in written)
        {
            Attempt(path, () => File.Move(temporary, path, overwrite: true));
        }

        return update is null ? [] : cleared!.Clear(update);
    }

    /// <summary>Clears away the temporary files and empty folders that a failure would leave behind.</summary>
    public void Dispose()
    {
        temporaryFiles.FindAll(File.Exists).ForEach(File.Delete);
        foreach (var folder in Enumerable.Reverse(newFolders))
        {
            if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
            {
                Directory.Delete(folder);
            }
        }
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;

    private static string TemporaryFor(string path) =>
        Path.Combine(FolderOf(path), $".stagecraft-{Guid.NewGuid():N}.tmp");

    private static OutputException Refusal(string path, string problem) =>
        new($"{path}: {problem} Choose another output.");

    private static void Attempt(string path, Action action)
    {
        try
        {
            action();
        }
        catch (UnauthorizedAccessException)
        {
            throw Refusal(path, "You may not write here.");
        }
        catch (IOException error)
        {
            throw Refusal(path, $"This cannot be written ({error.Message.TrimEnd('.')}).");
        }
    }

    private void CreateFolder(string folder)
    {
        if (File.Exists(folder))
        {
            throw Refusal(folder, "This is a file, but the output needs a folder here.");
        }

        if (!Directory.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
        {
            CreateFolder(parent);
            Directory.CreateDirectory(folder);
            newFolders.Add(folder);
        }
    }

    private string WriteTemporary(string path, Action<Stream> content)
    {
        var temporary = TemporaryFor(path);
        temporaryFiles.Add(temporary);
        using var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write);
        content(stream);
        stream.Flush(flushToDisk: true);
        return temporary;
    }
}
