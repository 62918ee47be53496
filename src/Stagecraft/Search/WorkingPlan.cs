using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>A plan that one thread is improving, and the best that it has been.</summary>
internal sealed class WorkingPlan
{
    private readonly SearchSpace space;
    private readonly Scorer scorer;
    private readonly IncrementalCostCheck check;
    private readonly ConcurrentBag<Scorer> scorers;
    private readonly Setting[] settings;
    private readonly List<CompactGreens> batch = [];

    /// <summary>How often the traffic at each stop line has changed.</summary>
    private readonly int[] changes;

    /// <summary>For each controller, the sum of those around it when it was last tuned.</summary>
    private readonly long[] changesSeen;

    public WorkingPlan(SearchSpace space, Func<Scorer> newScorer, Setting[] start, int? cycle)
    {
        this.space = space;
        (scorer, check) = (newScorer(), new IncrementalCostCheck(newScorer));
        scorers = [scorer];
        settings = [.. start];
        (changes, changesSeen) = (new int[space.Network.StopLines.Length], [.. start.Select(_ => -1L)]);
        Best = new CandidatePlan(start, cycle, double.PositiveInfinity);
        Confirm();
    }

    private WorkingPlan(WorkingPlan whole, Scorer scorer)
    {
        (space, this.scorer, scorers, settings, Best) =
            (whole.space, scorer, whole.scorers, whole.settings, whole.Best);
        (changes, changesSeen, check) = (whole.changes, whole.changesSeen, whole.check);
    }

    /// <summary>How many candidates it and its forks have scored.</summary>
    public long Evaluations => scorers.Sum(each => each.Evaluations);

    /// <summary>The best of the plans that were confirmed.</summary>
    public CandidatePlan Best { get; private set; }

    public Setting this[int controller] => settings[controller];

    /// <summary>The same plan for another thread to change; null if the model cannot share it.</summary>
    public WorkingPlan? Fork()
    {
        if (scorer.Fork() is not { } fork)
        {
            return null;
        }

        scorers.Add(fork);
        return new WorkingPlan(this, fork);
    }

    public List<Setting> SettingsIn(Neighbourhood around) => [.. around.Controllers.Select(member => settings[member])];

    /// <summary>Every controller's setting, if those that change took these.</summary>
    public IEnumerable<Setting> With(Neighbourhood around, List<Setting> option) => settings.Select(
        (setting, controller) => Array.IndexOf(around.Controllers, controller) is >= 0 and var i ? option[i] : setting);

    /// <summary>Scores the whole network, since moves are scored only on their neighbourhoods.</summary>
    public void Confirm()
    {
        var cost = scorer.Reset(settings.ToGreens())
            + settings.Select((setting, controller) => Charge(controller, setting)).Sum();
        if (cost < Best.Cost)
        {
            Best = Best with { Settings = [.. settings], Cost = cost };
        }
    }

    /// <summary>
    /// The cost of each option, which is a setting for each controller that changes, one after another.
    /// </summary>
    public float[] Score(Neighbourhood around, List<Setting> options)
    {
        var each = around.Controllers.Length;
        var costs = new float[options.Count / each];
        scorer.Score(around, GreensOf(options), costs);
        for (var i = 0; i < options.Count; i++)
        {
            costs[i / each] += (float)Charge(around.Controllers[i % each], options[i]);
        }

        return costs;
    }

    /// <summary>Gives the controllers that change their new settings.</summary>
    public void Accept(Neighbourhood around, List<Setting> option)
    {
        check.Assert(scorer, around, settings, option);
        scorer.Accept(around, GreensOf(option));
        Array.ForEach(around.StopLines, line => changes[line.Index]++);
        for (var i = 0; i < option.Count; i++)
        {
            settings[around.Controllers[i]] = option[i];
        }
    }

    /// <summary>Notes that a controller has been tuned to the traffic around it.</summary>
    public void MarkTuned(Neighbourhood around) => changesSeen[around.Controllers[0]] = ChangesIn(around);

    /// <summary>Whether nothing has changed around a controller since it was last tuned.</summary>
    public bool IsTuned(Neighbourhood around) => changesSeen[around.Controllers[0]] == ChangesIn(around);

    private long ChangesIn(Neighbourhood around) => around.StopLines.Sum(line => (long)changes[line.Index]);

    /// <summary>What a setting is charged besides its delay: for complexity, and for relying on early return.</summary>
    private double Charge(int controller, Setting setting)
    {
        // Each second green also costs as much as a stage, so that none comes along with another for nothing.
        var seconds = space.Parameters.StageCost * (setting.ChosenStages + setting.SecondGreens)
            + (setting.SecondGreens > 0 ? space.Parameters.SecondGreenCost : 0);
        var overload = space.Network.Actuation.OverloadInFull(controller, setting.Greens);
        return seconds * space.Demand[controller] + space.Parameters.FullSplitOverloadCost * overload;
    }

    private ReadOnlySpan<CompactGreens> GreensOf(List<Setting> options)
    {
        batch.Clear();
        options.ForEach(setting => batch.Add(setting.Greens));
        return CollectionsMarshal.AsSpan(batch);
    }
}
