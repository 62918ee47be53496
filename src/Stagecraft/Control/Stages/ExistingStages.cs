namespace Stagecraft.Plans.Stages;

/// <summary>Finds the stages in a timing that came from the street and need not fit any plan.</summary>
internal static class ExistingStages
{
    /// <summary>
    /// Seconds. A briefer state that only drops or awaits greens is a change between stages, and no stage,
    /// unless it gives a walk its lead.
    /// </summary>
    private const double BriefestStage = 5;

    /// <summary>
    /// The stages in order, each with its start in the cycle. Together they serve every group that has green.
    /// </summary>
    public static IReadOnlyList<(GroupSet Groups, double Start)> Of(ControllerTiming timing, SignalRules rules)
    {
        if (timing.Stages.Count > 0)
        {
            return [.. timing.Stages.Select((stage, i) =>
                (rules.SetOf(stage.Groups), timing.Stages.Take(i).Sum(earlier => earlier.Length)))];
        }

        var states = StatesOf(timing, rules);
        var leadStarts = WalkLead.In(timing, rules)
            .SelectMany(lead => Interval.GreensOf(timing, [rules.Groups[lead.Walk].Id]), (_, walk) => walk.Start)
            .ToList();
        var chosen = states.FindAll(state => leadStarts.Contains(state.Start)
            || (state.Settled && (state.Length >= BriefestStage || IsPeak(state, states))));
        foreach (var state in states.OrderByDescending(state => state.Length))
        {
            if (!GroupSet.Union(chosen.Select(stage => stage.Green)).Contains(state.Green))
            {
                chosen.Add(state);
            }
        }

        var stages = chosen.Where(state => !state.Green.IsEmpty).OrderBy(state => state.Start).ToList();
        var distinct = stages.Where((stage, i) => stage.Green != Before(i).Green).ToList();
        return [.. (distinct.Count > 0 ? distinct : stages.Take(1)).Select(stage => (stage.Green, stage.Start))];

        State Before(int stage) => stages[CycleClock.Wrap(stage - 1, stages.Count)];
    }

    /// <summary>The same stages, each lasting until the next one starts.</summary>
    public static List<(Stage Stage, double Start)> Timed(ControllerTiming timing, SignalRules rules)
    {
        var found = Of(timing, rules);
        return
        [
            .. from stage in found.Index()
               let end = stage.Index + 1 < found.Count ? found[stage.Index + 1].Start : found[0].Start + timing.Cycle
               let length = CycleClock.Tidy(end - stage.Item.Start)
               select (new Stage(rules.IdsOf(stage.Item.Groups), length), stage.Item.Start),
        ];
    }

    private static bool IsPeak(State state, List<State> states)
    {
        var place = states.IndexOf(state);
        return !states[CycleClock.Wrap(place - 1, states.Count)].Green.Contains(state.Green)
            && !states[CycleClock.Wrap(place + 1, states.Count)].Green.Contains(state.Green);
    }

    /// <summary>The cycle, cut wherever a group changes colour.</summary>
    private static List<State> StatesOf(ControllerTiming timing, SignalRules rules)
    {
        var cycle = timing.Cycle;
        var windows = timing.Groups.SelectMany(group => group.Greens, (group, green) => (
            Group: rules.PlaceOf(group.Group),
            Green: new Interval(green.Start, green.Length),
            Lit: new Interval(green.Start - green.RedYellow, green.RedYellow + green.Length + green.Yellow))).ToList();
        var changes = windows.Where(window => !window.Green.Fills(cycle))
            .SelectMany(window => new[] { window.Lit.Start, window.Green.Start, window.Green.End, window.Lit.End })
            .Select(time => CycleClock.Wrap(time, cycle))
            .DefaultIfEmpty(0).Distinct().Order().ToList();

        return [.. changes.Select((start, i) =>
        {
            var end = i + 1 < changes.Count ? changes[i + 1] : changes[0] + cycle;
            var green = GroupSet.Of(from window in windows where window.Green.Holds(start, cycle) select window.Group);
            var lit = GroupSet.Of(from window in windows where window.Lit.Holds(start, cycle) select window.Group);
            return new State(start, end - start, green, Settled: lit == green);
        })];
    }

    /// <summary>A part of the cycle in which nothing changes. It is settled if no group shows yellow.</summary>
    private sealed record State(double Start, double Length, GroupSet Green, bool Settled);
}
