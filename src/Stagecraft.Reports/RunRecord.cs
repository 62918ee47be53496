namespace Stagecraft.Reports;

/// <summary>What it takes to repeat a run.</summary>
/// <param name="Command">The command line, as it would be typed in the folder of the input.</param>
/// <param name="Files">Each file that was read, by its path from that folder.</param>
internal sealed record RunRecord(string Command, IReadOnlyList<RecordedFile> Files)
{
    /// <summary>The value of each option that decides the result, whether it was given or not.</summary>
    public IReadOnlyList<(string Name, string Value)> Options { get; init; } = [];
}

internal sealed record RecordedFile(string Path, long Bytes, string Sha256);
