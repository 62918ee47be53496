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

    /// <summary>As it was once any earlier work had been resumed.</summary>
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

        // Whoever names a plan to go on from wants that one.
        News = [.. input.Timing == input.Scenario.Existing ? Resume() : [], .. warnings];
        opened = Work;
    }

    /// <summary>Whoever reads or changes the workspace holds this.</summary>
    public Lock Turn { get; } = new();

    public UndoHistory History { get; private set; }

    public WorkSaver Saver { get; }

    public WorkspaceState Work => History.Now;

    public bool IsSaved => Work == saved;

    /// <summary>About the input.</summary>
    public ValueList<string> Warnings { get; }

    /// <summary>Routine facts of its reading, such as the peak hour of the counts.</summary>
    public ValueList<string> Notes { get; }

    /// <summary>Earlier work that has not been taken up.</summary>
    public IEnumerable<ResumableWork> Offers =>
        offers.Where(offer => offer.Kind != ResumableKind.SavedPlan || !Work.ContinuesSavedPlan);

    public string? AutosaveFailure => autosave.Failure;

    /// <summary>The search that is running, if any.</summary>
    public SearchRun? Search { get; private set; }

    /// <summary>What the last step has to say, until the work changes.</summary>
    public IReadOnlyList<string> News { get; private set; } = [];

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

    public void Change(Func<WorkspaceState, WorkspaceState> change, string? drag = null) => Step(() => History.Add(change(Work), drag));

    public void Edit(Func<TimingEditor, Timing> edit, string? drag = null) =>
        Change(work => work.With(edit(new TimingEditor(work.Scenario, work.Timing))), drag);

    public void Build(Func<Blueprint, Blueprint> change)
    {
        var before = Work;
        var blueprint =
            before.Blueprint ?? throw new RefusalException("Only a network that was built here can be changed here.");
        Change(work => work.Rebuilt(change(blueprint)));
        News = RebuildMessages.Between(before, Work);
    }

    public void Keep(string name) => Step(() => KeepInAllSteps(Work.PlanToKeep(name)));

    /// <summary>Takes up a named plan, or with no name today's timing.</summary>
    public void Use(string name)
    {
        Change(work => work.Using(name));
        News = name == "" ? [] : PartlyTakenUp(Work.Find(name).Text);
    }

    public void TakeUp(string file) =>
        TakeUp(offers.Find(offer => offer.File == file) ?? throw new RefusalException($"{file} is not on offer."));

    public void Undo() => Step(() => History.Move(-1));

    public void Redo() => Step(() => History.Move(1));

    public void StartSearch(SearchRequest request)
    {
        RequireIdle();
        Work.RequireConfirmed();
        (Search, News) = (new SearchRun(Work, request), []);

        // No page may be open by then, and the result must still reach the autosave.
        Search.WhenOver(TakeSearchResult);
    }

    /// <summary>Makes the plan of a search that has ended the current plan.</summary>
    public void TakeSearchResult()
    {
        lock (Turn)
        {
            if (Search is { IsOver: true } search)
            {
                using (search)
                {
                    Search = null;
                    var (timing, news) = search.Outcome();
                    Change(work => work.With(timing ?? work.Timing));
                    News = news;
                }
            }
        }
    }

    public void Save(SaveRequest request)
    {
        News = Saver.Write(Work, request);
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
        lock (Turn)
        {
            Search?.Stop();
            Search?.Wait();
            TakeSearchResult();
            UpdateAutosave();
            if (IsSaved)
            {
                return null;
            }

            // Restored work that nobody has touched was put aside already.
            if (Work.Unconfirmed.Count == 0 && Work != opened)
            {
                return Saver.Rescue(Work);
            }

            return autosave.Failure is { } failure ? throw new OutputException(failure) : autosave.FilePath;
        }
    }

    public void Dispose()
    {
        Search?.Dispose();
        autosave.Dispose();
    }

    /// <summary>Goes on from the saved draft, and then from the newest autosave. Returns what to say.</summary>
    private List<string> Resume()
    {
        List<string> news = [];
        if (Resumable(ResumableKind.SavedDraft) is { } draft)
        {
            TakeUp(draft);
            (saved, History) = (Work, new UndoHistory(Work));
            autosave.Clear();
            news.Add($"This is the draft that was saved in {draft.File}.");
        }

        if (Resumable(ResumableKind.Autosave) is { } unsaved)
        {
            TakeUp(unsaved);
            var wayBack = History.CanUndo ? " Undo goes back to what was last saved or opened." : "";
            news.AddRange(IsSaved ? [] : [$"Work that was not saved last time has been restored.{wayBack}"]);
        }

        return news;
    }

    /// <summary>Work on another version of the input, or that no longer fits it, is only offered.</summary>
    private ResumableWork? Resumable(ResumableKind kind) => offers.Find(offer =>
        offer.Kind == kind && offer.Draft.Input == Saver.Stamp
        && offer.Draft.Plan.FitTo(offer.Draft.AppliedTo(Work).Scenario).Fault is null);

    private void TakeUp(ResumableWork offer)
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
        News = PartlyTakenUp(offer.Draft.Plan);
        if (News.Count == 0)
        {
            offer.TakenUp();
        }
    }

    private void KeepInAllSteps(NamedPlan plan) => History.ChangeAllSteps(work => work.Keeping(plan));

    private List<string> PartlyTakenUp(PlanText plan) => plan.FitTo(Work.Scenario).Fault is { } fault
        ? [$"That plan is taken up only where it is still safe. Elsewhere today's timing runs, or Webster's. {fault}"]
        : [];

    /// <summary>Every change of the work goes through here, and is on the disk before the page shows it.</summary>
    private void Step(Action step)
    {
        RequireIdle();
        step();
        News = [];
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
            autosave.Write(Draft.Of(Work, Saver.Stamp));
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
