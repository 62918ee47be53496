namespace Stagecraft.Workbench.Saving;

/// <summary>Earlier work in the output folder that a person can go on from.</summary>
/// <param name="Kind">How it came there.</param>
/// <param name="File">Its path.</param>
/// <param name="Words">How the page offers it.</param>
/// <param name="Draft">The work.</param>
/// <param name="TakenUp">Hands its file over to this run, once the work is safe here.</param>
internal sealed record ResumableWork(ResumableKind Kind, string File, string Words, Draft Draft, Action TakenUp);

internal enum ResumableKind
{
    SavedPlan,
    SavedDraft,
    Autosave,
}
