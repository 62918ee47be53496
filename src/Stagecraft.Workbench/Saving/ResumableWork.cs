namespace Stagecraft.Workbench.Saving;

/// <summary>Earlier work in the output folder that a person can go on from.</summary>
/// <param name="Kind">How it came there.</param>
/// <param name="File">Its path.</param>
/// <param name="Words">How the page offers it.</param>
/// <param name="Draft">The work.</param>
/// <param name="OnResumed">Lets this run replace or delete the file, once all its work has been resumed.</param>
internal sealed record ResumableWork(ResumableKind Kind, string File, string Words, Draft Draft, Action OnResumed);

internal enum ResumableKind
{
    SavedPlan,
    SavedDraft,
    Autosave,
}
