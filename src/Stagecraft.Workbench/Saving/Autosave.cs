using Stagecraft.Workflows;

namespace Stagecraft.Workbench.Saving;

/// <summary>Keeps the work that is not saved on the disk, so that it outlasts any end of the process.</summary>
/// <remarks>
/// Each process has a file of its own, and holds a lock on another beside it. The system lifts that lock even after a
/// kill, which is how the next process tells that the work was left behind.
/// </remarks>
internal sealed class Autosave(string folder) : IDisposable
{
    private FileStream? heldLock;

    /// <summary>Null while there is nothing to keep.</summary>
    public string? FilePath { get; private set; }

    /// <summary>Why the last change is not on the disk; null if it is.</summary>
    public string? Failure { get; private set; }

    /// <summary>The files of processes that have ended, with the newest first.</summary>
    public List<string> LeftBehind()
    {
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "autosave-*.json") : [];
        return [.. paths.Where(path => !IsInUse(path)).OrderByDescending(File.GetLastWriteTimeUtc)];
    }

    /// <summary>A folder that cannot be written must not stop the work, so this only notes a failure.</summary>
    public void Write(Draft draft) => Attempt(() =>
    {
        FilePath ??= LockFreePath();
        using var output = new OutputWriter(inputs: []);
        output.Write(new OutputFile(FilePath, stream => DraftFile.Write(draft, stream)));
    });

    public void Clear() => Attempt(() =>
    {
        if (File.Exists(FilePath))
        {
            File.Delete(FilePath);
        }

        Dispose();
    });

    /// <summary>Deletes a file that was left behind, once its work is in this one's.</summary>
    public void DeleteLeftBehind(string path)
    {
        if (Failure is null && path != FilePath && !IsInUse(path))
        {
            Attempt(() => File.Delete(path));
        }
    }

    public void Dispose()
    {
        heldLock?.Dispose();
        (heldLock, FilePath) = (null, null);
    }

    private static FileStream OpenLock(string path, FileMode mode) => new(
        Path.Join(Path.GetDirectoryName(path), $".{Path.GetFileName(path)}.lock"),
        mode,
        FileAccess.Write,
        FileShare.None,
        bufferSize: 0,
        FileOptions.DeleteOnClose);

    /// <summary>This also clears away the lock's file of a process that was killed.</summary>
    private static bool IsInUse(string path)
    {
        try
        {
            OpenLock(path, FileMode.Open).Dispose();
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error is not (FileNotFoundException or UnauthorizedAccessException);
        }
    }

    private string LockFreePath()
    {
        const int MostFiles = 1000;
        Directory.CreateDirectory(folder);
        var path = Enumerable.Range(1, MostFiles).Select(number => Path.Join(folder, $"autosave-{number}.json"))
            .FirstOrDefault(path => !Path.Exists(path) && !IsInUse(path))
            ?? throw new IOException($"No autosave file can be created in {folder}.");
        heldLock = OpenLock(path, FileMode.CreateNew);
        return path;
    }

    private void Attempt(Action action)
    {
        try
        {
            action();
            Failure = null;
        }
        catch (Exception error) when (error is OutputException or IOException or UnauthorizedAccessException)
        {
            Failure = $"Autosave has failed, so work that you do not save would be lost in a crash. {error.Message}";
        }
    }
}
