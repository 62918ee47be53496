using Stagecraft.Formats;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench.Saving;

/// <summary>Finds what earlier runs have left in the output folder for an input.</summary>
internal sealed class ResumableWorkFinder
{
    private readonly WorkSaver saver;

    public ResumableWorkFinder(Input input, WorkSaver saver, Autosave autosave)
    {
        this.saver = saver;
        Attempt(() => FindSavedPlan(input));
        Attempt(FindSavedDraft);
        foreach (var path in autosave.LeftBehind())
        {
            const string Subject = "Work that was not saved";
            Attempt(() => AddDraft(ResumableKind.Autosave, path, Subject, () => autosave.DeleteLeftBehind(path)));
        }
    }

    /// <summary>The newest autosave comes before the others.</summary>
    public List<ResumableWork> Offers { get; } = [];

    /// <summary>One for each file that cannot be used. Those are left as they are.</summary>
    public List<string> Warnings { get; } = [];

    private void FindSavedPlan(Input input)
    {
        if (PreviousSave.In(saver.Folder, input) is not { } save)
        {
            return;
        }

        if (save.IsOwn)
        {
            saver.AllowReplacing(save);
        }

        var blueprint = save.Blueprint;
        if (blueprint is null && save.Plan.FitTo(input.Scenario).Fault is { } fault)
        {
            Warnings.Add($"The plan in {save.PlanPath} does not fit this network, so it is not offered. {fault}");
        }
        else if (!save.IsOpened)
        {
            var words = blueprint is null
                ? $"There is a saved plan in {save.PlanPath}."
                : $"There is a saved plan in {save.PlanPath}, with changes to the network.";
            var draft = new Draft(saver.Fingerprint, blueprint, save.Plan, IsUntouched: false, Plans: []);
            Offers.Add(new(ResumableKind.SavedPlan, save.PlanPath, words, draft, () => saver.AllowReplacing(save)));
        }
    }

    private void FindSavedDraft()
    {
        if (File.Exists(saver.DraftPath))
        {
            var content = InputFile.ReadBytes(saver.DraftPath);
            AddDraft(
                ResumableKind.SavedDraft, saver.DraftPath, "A saved draft", () => saver.AllowReplacingDraft(content));
        }
    }

    /// <summary>Inputs may share a folder, so a draft is offered only if its input's name or hash matches.</summary>
    private void AddDraft(ResumableKind kind, string path, string subject, Action onResumed)
    {
        var draft = DraftFile.Read(path);
        var isChanged = draft.Input.Sha256 != saver.Fingerprint.Sha256;
        if (!isChanged || draft.Input.Name == saver.Fingerprint.Name)
        {
            var caveat = isChanged ? $" {draft.Input.Name} has changed since." : "";
            Offers.Add(new(kind, path, $"{subject} is in {path}.{caveat}", draft, onResumed));
        }
    }

    private void Attempt(Action find)
    {
        try
        {
            find();
        }
        catch (InputException unusable)
        {
            Warnings.Add($"Earlier work cannot be offered. {unusable.Faults[0]}");
        }
    }
}
