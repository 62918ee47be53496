namespace Stagecraft.Workflows;

/// <summary>One run of a workflow. It gathers warnings and notes, reports them as they arise, and writes.</summary>
internal sealed class WorkflowRun(Input input, IProgress<WorkflowProgress>? progress) : IDisposable
{
    private readonly InvariantCultureScope culture = new();
    private readonly OutputWriter writer = new(input.Files);

    public Input Input => input;

    public ValueList<string> Warnings { get; private set; } = input.Warnings;

    public ValueList<string> Notes { get; private set; } = input.Notes;

    /// <summary>The paths of the files.</summary>
    public ValueList<string> Written { get; private set; } = [];

    public void Warn(params IReadOnlyList<string> warnings)
    {
        Warnings = [.. Warnings, .. warnings];
        Report(ProgressKind.Warning, warnings);
    }

    public void Note(IReadOnlyList<string> notes)
    {
        Notes = [.. Notes, .. notes];
        Report(ProgressKind.Note, notes);
    }

    /// <summary>Reports a share of the work from 0 to 1, with a few words. Any thread may call it.</summary>
    public void Working(double done, string text) => progress?.Report(new(ProgressKind.Working, text) { Done = done });

    /// <summary>Finds out, before any long work, whether files can be written.</summary>
    public void Claim(params IEnumerable<string> paths)
    {
        foreach (var path in paths)
        {
            writer.Claim(path);
        }
    }

    /// <summary>Has <see cref="Write"/> clear the files of earlier runs out of a folder.</summary>
    public void ClaimFolder(string folder) => writer.ClaimFolder(string.IsNullOrWhiteSpace(folder)
        ? throw new WorkflowOptionsException("The output folder has no name. Give one, or '.' for this one.")
        : folder);

    /// <summary>Writes all the run's files, or none.</summary>
    public void Write(IReadOnlyList<OutputFile> files)
    {
        Warn(writer.WriteAndClear(files));
        Written = [.. files.Select(file => file.Path)];
    }

    public void Dispose()
    {
        using (culture)
        {
            writer.Dispose();
        }
    }

    private void Report(ProgressKind kind, IEnumerable<string> texts)
    {
        foreach (var text in texts)
        {
            progress?.Report(new WorkflowProgress(kind, text));
        }
    }
}
