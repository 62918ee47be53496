using Stagecraft.Formats;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench.Saving;

/// <summary>Finds what earlier runs have left in the output folder for an input.</summary>
internal sealed class EarlierWork
{
    private readonly SavedWork savedWork;

    public EarlierWork(Input input, SavedWork savedWork, Autosave autosave)
    {
        this.savedWork = savedWork;
        Attempt(() => FindSavedPlan(input));
        Attempt(FindSavedDraft);
        foreach (var path in autosave.LeftBehind())
        {
            const string Subject = "Work that was not saved";
            Attempt(() => AddDraft(OfferKind.Autosave, path, Subject, () => autosave.Supersede(path)));
        }
    }

    /// <summary>The newest autosave comes before the others.</summary>
    public List<Offer> Offers { get; } = [];

    /// <summary>One for each file that cannot be used. Those are left as they are.</summary>
    public List<string> Warnings { get; } = [];

    private void FindSavedPlan(Input input)
    {
        if (EarlierSave.In(savedWork.Folder, input) is not { } save)
        {
            return;
        }

        if (save.IsOwn)
        {
            savedWork.Adopt(save);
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
            var draft = new Draft(savedWork.Stamp, blueprint, save.Plan, IsUntouched: false, Plans: []);
            Offers.Add(new(OfferKind.SavedPlan, save.PlanPath, words, draft, () => savedWork.Adopt(save)));
        }
    }

    private void FindSavedDraft()
    {
        if (File.Exists(savedWork.DraftPath))
        {
            var content = InputFile.ReadBytes(savedWork.DraftPath);
            AddDraft(OfferKind.SavedDraft, savedWork.DraftPath, "A saved draft", () => savedWork.AdoptDraft(content));
        }
    }

    /// <summary>Inputs may share a folder, and one that has neither the name nor the content is another.</summary>
    private void AddDraft(OfferKind kind, string path, string subject, Action takenUp)
    {
        var draft = DraftFile.Read(path);
        var isChanged = draft.Input.Sha256 != savedWork.Stamp.Sha256;
        if (!isChanged || draft.Input.Name == savedWork.Stamp.Name)
        {
            var caveat = isChanged ? $" {draft.Input.Name} has changed since." : "";
            Offers.Add(new(kind, path, $"{subject} is in {path}.{caveat}", draft, takenUp));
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
