namespace Stagecraft.Workbench.Saving;

/// <summary>What the page asks to be written.</summary>
/// <param name="Kind">Which files.</param>
/// <param name="Folder">A folder within the output folder; empty for that itself.</param>
/// <param name="Overwrite">Whether the person has agreed to replace files that the workbench did not write.</param>
internal sealed record SaveRequest(SaveKind Kind, string Folder = "", bool Overwrite = false);

internal enum SaveKind
{
    /// <summary>The network, the current plan and the named plans.</summary>
    Work,
    Report,
    Sumo,
    Utdf,
}
