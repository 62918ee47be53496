using Stagecraft.Building;
using Stagecraft.Editing;
using Stagecraft.Formats.Files;
using Stagecraft.Plans;
using Stagecraft.Workbench.Saving;

namespace Stagecraft.Workbench;

/// <summary>One input and the work on it. It outlives any page, and serves one request at a time.</summary>
internal sealed class Desk : IDisposable
{
    private Work saved;

    /// <param name="input">What was read; with no files, a network that is yet to be built.</param>
    /// <param name="folder">Where plans and exports go.</param>
    public Desk(Input input, string folder)
    {
        var network = input.Scenario.Network;
        var blueprint = input.Sumo is null && input.Utdf is null ? Recovery.BlueprintOf(network) : null;
        Archive = new Archive(input, folder, blueprint);
        var (plans, warnings) = Archive.ReadPlans();
        saved = new Work(input.Scenario, FirstTiming.Complete(network, input.Timing), plans, blueprint)
        {
            IsUntouched = input.Timing.Controllers.Count == 0,
        };
        History = new History(saved);
        Warnings = [.. input.Warnings, .. input.SafetyWarnings("The timing that was opened"), .. warnings];
        if (input.Untimed() is { } untimed)
        {
            Warnings = [.. Warnings, $"There was no timing for {untimed}, so the plan starts with Webster's."];
        }
    }

    public History History { get; }

    public Archive Archive { get; }

    public Work Work => History.Now;

    public bool IsSaved => Work == saved;

    /// <summary>About the input.</summary>
    public ValueList<string> Warnings { get; }

    /// <summary>The search that is running, if any.</summary>
    public SearchRun? Search { get; private set; }

    /// <summary>What the last search or the last saving has to say, until the work changes.</summary>
    public IReadOnlyList<string> News { get; private set; } = [];

    public void Change(Func<Work, Work> change, string? drag = null)
    {
        RequireIdle();
        History.Add(change(Work), drag);
        News = [];
    }

    public void Edit(Func<TimingEditor, Timing> edit, string? drag = null) =>
        Change(work => work.With(edit(new TimingEditor(work.Scenario, work.Timing))), drag);

    public void Build(Func<Blueprint, Blueprint> change) => Change(work => work.Rebuilt(
        change(
            work.Blueprint ?? throw new RefusalException("Only a network that was built here can be changed here."))));

    public void Undo() => Move(-1);

    public void Redo() => Move(1);

    public void StartSearch(SearchRequest request)
    {
        RequireIdle();
        Work.RequireConfirmed();
        (Search, News) = (new SearchRun(Work, request), []);
    }

    /// <summary>Makes the plan of a search that has ended the plan in hand.</summary>
    public void TakeSearchResult()
    {
        if (Search is { IsOver: true } search)
        {
            using (search)
            {
                Search = null;
                (var timing, News) = search.Outcome();
                History.Add(Work.With(timing ?? Work.Timing));
            }
        }
    }

    public void Save(SaveRequest request)
    {
        Work.RequireConfirmed();
        News = [$"Wrote {string.Join(", ", Archive.Write(Work, request))}."];
        saved = request.Kind == SaveKind.Work ? Work : saved;
    }

    /// <summary>Ends any search, and writes aside what is not saved. Returns where.</summary>
    public List<string> Close()
    {
        Search?.Stop();
        Search?.Wait();
        TakeSearchResult();
        return IsSaved ? [] : Archive.Rescue(Work);
    }

    public void Dispose() => Search?.Dispose();

    private void Move(int steps)
    {
        RequireIdle();
        History.Move(steps);
        News = [];
    }

    private void RequireIdle()
    {
        if (Search is not null)
        {
            throw new RefusalException("A search is running. Wait for it, or stop it.");
        }
    }
}
