namespace Stagecraft.Formats.Files;

/// <summary>The files that a command writes. None takes its name until all are complete, or is an input.</summary>
internal sealed class OutputFiles : IDisposable
{
    private readonly List<string> temporaryFiles = [];
    private readonly List<string> newFolders = [];
    private OutputFolder? cleared;

    /// <summary>Finds out now, before any long work, whether the file can be written.</summary>
    public void Claim(string path, IEnumerable<string> inputs) => Attempt(path, () =>
    {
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
    });

    /// <summary>Has <see cref="Write"/> clear the files of earlier runs out of a folder.</summary>
    public void ClaimFolder(string folder, IReadOnlyList<string> inputs)
    {
        cleared = new OutputFolder(folder, inputs);
        Claim(cleared.ManifestPath, inputs);
    }

    /// <summary>Writes claimed files under temporary names, and then renames them all.</summary>
    /// <returns>A warning if a claimed folder still holds files of an earlier run.</returns>
    public ValueList<string> Write(params IEnumerable<(string Path, Action<Stream> Content)> files)
    {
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

    /// <summary>Clears away what a command that failed would leave behind.</summary>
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
