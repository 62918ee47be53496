using Microsoft.AspNetCore.Http;
using Stagecraft.Editing;
using Stagecraft.Plans;
using Stagecraft.Workbench.Building;
using Stagecraft.Workbench.Saving;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench;

/// <summary>One input and the work on it. It outlives any page, and serves one request at a time.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly Autosave autosave;
    private readonly List<ResumableWork> offers;

    /// <summary>The state at the start, after any earlier work was resumed.</summary>
    private readonly WorkspaceState opened;

    private WorkspaceState saved;

    /// <param name="input">What was read; with no files, a network that is yet to be built.</param>
    /// <param name="folder">Where plans and exports go.</param>
    public Workspace(Input input, string folder)
    {
        var network = input.Scenario.Network;
        var blueprint = input.Sumo is null && input.Utdf is null ? BlueprintRecovery.BlueprintOf(network) : null;
        (Saver, autosave) = (new WorkSaver(input, folder, blueprint), new Autosave(folder));
        var (plans, warnings) = Saver.ReadPlans();
        saved = new WorkspaceState(input.Scenario, FirstTiming.Complete(network, input.Timing), plans, blueprint)
        {
            IsUntouched = input.Timing.Controllers.Count == 0,
        };
        History = new UndoHistory(saved);

        var earlier = new ResumableWorkFinder(input, Saver, autosave);
        offers = earlier.Offers;
        warnings.AddRange(earlier.Warnings);
        Notes = input.Notes;
        Warnings = [.. input.Warnings, .. input.SafetyWarnings("The timing that was opened"), .. warnings];
        if (input.DescribeUntimed() is { } untimed)
        {
            Warnings = [.. Warnings, $"There was no timing for {untimed}, so the plan starts with Webster's."];
        }

        // A plan that was given with the input takes precedence over earlier work.
        Messages = [.. input.Timing == input.Scenario.Existing ? ResumeAtStart() : [], .. warnings];
        opened = Work;
    }

    /// <summary>Must be held to read or change the workspace.</summary>
    public Lock Gate { get; } = new();

    public UndoHistory History { get; private set; }

    public WorkSaver Saver { get; }

    public WorkspaceState Work => History.Now;

    public bool IsSaved => Work == saved;

    /// <summary>Warnings about the input.</summary>
    public ValueList<string> Warnings { get; }

    /// <summary>Routine facts of its reading, such as the peak hour of the counts.</summary>
    public ValueList<string> Notes { get; }

    /// <summary>Earlier work that has not been resumed.</summary>
    public IEnumerable<ResumableWork> Offers =>
        offers.Where(offer => offer.Kind != ResumableKind.SavedPlan || !Work.ContinuesSavedPlan);

    public string? AutosaveFailure => autosave.Failure;

    /// <summary>The search that is running, if any.</summary>
    public SearchRun? Search { get; private set; }

    /// <summary>Messages about the last action. The next change of the work clears them.</summary>
    public IReadOnlyList<string> Messages { get; private set; } = [];

    /// <summary>Refuses a page that has not seen the latest change, and so might overwrite or confirm it.</summary>
    public void RequireRevision(int revision)
    {
        if (revision != History.Revision)
        {
            throw new RefusalException(
                "The work was changed in another tab, so this was not done. The page is now up to date: try again.",
                StatusCodes.Status412PreconditionFailed);
        }
    }

    public void Change(Func<WorkspaceState, WorkspaceState> change, string? drag = null) =>
        Step(() => History.Add(change(Work), drag));

    public void Edit(Func<TimingEditor, Timing> edit, string? drag = null) =>
        Change(work => work.With(edit(new TimingEditor(work.Scenario, work.Timing))), drag);

    public void Build(Func<Blueprint, Blueprint> change)
    {
        var before = Work;
        var blueprint =
            before.Blueprint ?? throw new RefusalException("Only a network that was built here can be changed here.");
        Change(work => work.Rebuilt(change(blueprint)));
        Messages = RebuildMessages.Between(before, Work);
    }

    public void Keep(string name) => Step(() => KeepInAllSteps(Work.PlanToKeep(name)));

    /// <summary>Switches to a named plan, or with no name today's timing.</summary>
    public void Use(string name)
    {
        Change(work => work.WithCurrentPlan(name));
        Messages = name == "" ? [] : WarningsIfUnfit(Work.Find(name).Text);
    }

    public void Resume(string file) =>
        Resume(offers.Find(offer => offer.File == file) ?? throw new RefusalException($"{file} is not on offer."));

    public void Undo() => Step(() => History.Move(-1));

    public void Redo() => Step(() => History.Move(1));

    public void StartSearch(SearchRequest request)
    {
        RequireIdle();
        Work.RequireConfirmed();
        (Search, Messages) = (new SearchRun(Work, request), []);

        // No page may be open by then, and the result must still reach the autosave.
        Search.WhenOver(TakeSearchResult);
    }

    /// <summary>Makes the plan of a search that has ended the current plan.</summary>
    public void TakeSearchResult()
    {
        lock (Gate)
        {
            if (Search is { IsOver: true } search)
            {
                using (search)
                {
                    Search = null;
                    var (timing, messages) = search.Outcome();
                    Change(work => work.With(timing ?? work.Timing));
                    Messages = messages;
                }
            }
        }
    }

    public void Save(SaveRequest request)
    {
        Messages = Saver.Write(Work, request);
        if (request.Kind == SaveKind.Work)
        {
            saved = Work;
            autosave.Clear();
            offers.RemoveAll(offer => Saver.HasWritten(offer.File));
        }
    }

    /// <summary>Ends any search. Returns where the work that is not saved lies, or null if there is none.</summary>
    public string? Close()
    {
        lock (Gate)
        {
            Search?.Stop();
            Search?.Wait();
            TakeSearchResult();
            UpdateAutosave();
            if (IsSaved)
            {
                return null;
            }

            // Restored work that has not changed since is already on the disk.
            if (Work.Unconfirmed.Count == 0 && Work != opened)
            {
                return Saver.WriteUnsaved(Work);
            }

            return autosave.Failure is { } failure ? throw new OutputException(failure) : autosave.FilePath;
        }
    }

    public void Dispose()
    {
        Search?.Dispose();
        autosave.Dispose();
    }

    /// <summary>Resumes the saved draft, and then the newest autosave. Returns messages for the user.</summary>
    private List<string> ResumeAtStart()
    {
        List<string> messages = [];
        if (Resumable(ResumableKind.SavedDraft) is { } draft)
        {
            Resume(draft);
            (saved, History) = (Work, new UndoHistory(Work));
            autosave.Clear();
            messages.Add($"This is the draft that was saved in {draft.File}.");
        }

        if (Resumable(ResumableKind.Autosave) is { } unsaved)
        {
            Resume(unsaved);
            var wayBack = History.CanUndo ? " Undo goes back to what was last saved or opened." : "";
            messages.AddRange(IsSaved ? [] : [$"Work that was not saved last time has been restored.{wayBack}"]);
        }

        return messages;
    }

    /// <summary>Work on another version of the input, or that no longer fits it, is only offered.</summary>
    private ResumableWork? Resumable(ResumableKind kind) => offers.Find(offer =>
        offer.Kind == kind && offer.Draft.Input == Saver.Fingerprint
        && offer.Draft.Plan.FitTo(offer.Draft.AppliedTo(Work).Scenario).Fault is null);

    private void Resume(ResumableWork offer)
    {
        // The saved plan stays on the list, so that it is offered again if this is undone.
        var isSavedPlan = offer.Kind == ResumableKind.SavedPlan;
        Step(() =>
        {
            var work = offer.Draft.AppliedTo(Work);
            History.Add(isSavedPlan ? work with { ContinuesSavedPlan = true } : work);
            offer.Draft.Plans.ToList().ForEach(KeepInAllSteps);
        });
        offers.RemoveAll(other => other == offer && !isSavedPlan);
        Messages = WarningsIfUnfit(offer.Draft.Plan);
        if (Messages.Count == 0)
        {
            offer.OnResumed();
        }
    }

    private void KeepInAllSteps(NamedPlan plan) => History.ChangeAllSteps(work => work.WithNamedPlan(plan));

    private List<string> WarningsIfUnfit(PlanText plan) => plan.FitTo(Work.Scenario).Fault is { } fault
        ? [$"That plan is taken up only where it is still safe. Elsewhere today's timing runs, or Webster's. {fault}"]
        : [];

    /// <summary>Every change of the work goes through here, and is on the disk before the page shows it.</summary>
    private void Step(Action step)
    {
        RequireIdle();
        step();
        Messages = [];
        UpdateAutosave();
    }

    private void UpdateAutosave()
    {
        if (IsSaved)
        {
            autosave.Clear();
        }
        else
        {
            autosave.Write(Draft.Of(Work, Saver.Fingerprint));
        }
    }

    private void RequireIdle()
    {
        if (Search is not null)
        {
            throw new RefusalException("A search is running. Wait for it, or stop it.");
        }
    }
}
