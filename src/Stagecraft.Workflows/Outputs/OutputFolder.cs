namespace Stagecraft.Workflows;

/// <summary>A folder for one run's output, from which the files of earlier runs are cleared.</summary>
/// <remarks>
/// A file is deleted only if Stagecraft wrote it, it has not changed since, and this run did not read it. A run that
/// writes no plan leaves the plan's files, and one that writes no report leaves the report.
/// </remarks>
/// <param name="folder">Its path.</param>
/// <param name="inputs">The files that the run reads.</param>
internal sealed class OutputFolder(string folder, IReadOnlyList<string> inputs)
{
    public string ManifestPath => Path.Combine(folder, OutputManifest.FileName);

    /// <summary>Works out what a run changes here. Call it before the run's files take their names.</summary>
    /// <param name="written">The path of each of the run's files, and the hash of its content.</param>
    public FolderUpdate UpdateFor(IEnumerable<(string Path, string Hash)> written)
    {
        var manifest = new OutputManifest();
        foreach (var (path, hash) in written.Where(file => RealPath.IsWithin(file.Path, folder)))
        {
            manifest.Hashes[RealPath.Relative(folder, path)] = hash;
        }

        var writesPlan = manifest.Hashes.ContainsKey(OutputNames.Plan);
        var earlier = OutputManifest.Read(ManifestPath) ?? UnlistedOutputs.In(folder);
        var (stale, changed) = (new List<string>(), new List<string>());
        foreach (var (name, hash) in earlier.Hashes.Where(file => !manifest.Hashes.ContainsKey(file.Key)))
        {
            var path = Path.Combine(folder, name);
            if (!IsPlainFileHere(path))
            {
                continue;
            }

            var stays = name == OutputNames.Report || (OutputNames.BelongsToPlan(name) && !writesPlan)
                || inputs.Any(input => RealPath.Same(input, path));
            if (!stays && OutputManifest.HashOf(path) == hash)
            {
                stale.Add(path);
                continue;
            }

            manifest.Hashes[name] = hash;
            if (!stays)
            {
                changed.Add(path);
            }
        }

        return new FolderUpdate(manifest, stale, changed);
    }

    /// <summary>Deletes the stale files, and returns a warning if any file of an earlier run is left.</summary>
    public ValueList<string> Clear(FolderUpdate update)
    {
        const int MostNamed = 5;
        List<string> left = [.. update.Changed, .. update.Stale.Where(path => !TryDelete(path))];
        var rest = left.Count > MostNamed ? $" and {left.Count - MostNamed:N0} more" : "";
        return left.Count == 0
            ? []
            :
            [
                $"These files are not from this run: {string.Join(", ", left.Take(MostNamed))}{rest}. " +
                "They are left because they may hold your work. Move or delete them.",
            ];
    }

    private bool IsPlainFileHere(string path) =>
        new FileInfo(path) is { Exists: true, LinkTarget: null } && RealPath.IsWithin(path, folder);

    private bool TryDelete(string path)
    {
        try
        {
            File.Delete(path);
            var parent = new FileInfo(path).Directory!;
            if (OutputNames.ExportFolders.Contains(parent.Name) && RealPath.IsWithin(parent.FullName, folder)
                && parent.LinkTarget is null && !parent.EnumerateFileSystemInfos().Any())
            {
                parent.Delete();
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // A spreadsheet on Windows locks the file that it shows. The run's own files are complete all the same.
        }

        return !File.Exists(path);
    }
}

/// <summary>What a run changes in its output folder.</summary>
/// <param name="Manifest">The list of Stagecraft's files once it is done.</param>
/// <param name="Stale">The paths to delete.</param>
/// <param name="Changed">Those that would be stale, if they were surely as Stagecraft wrote them.</param>
internal sealed record FolderUpdate(OutputManifest Manifest, List<string> Stale, List<string> Changed);
