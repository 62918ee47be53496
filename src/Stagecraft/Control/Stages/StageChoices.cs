using System.Collections.Concurrent;
using Stagecraft.Networks;
using Stagecraft.Plans.Choices;
using Stagecraft.Search;

namespace Stagecraft.Plans.Stages;

/// <summary>The sequences of stages that a controller may run. It turns drafts of them into safe settings.</summary>
internal sealed class StageChoices : ControllerChoices
{
    /// <summary>So many layouts are never forgotten, so that the plans of a large network can share them.</summary>
    private const int LayoutsKept = 3;

    private readonly SequenceRules sequences;
    private readonly ConcurrentDictionary<LayoutKey, (StageLayout? Layout, int[] Kept)> layouts = new();
    private readonly Lazy<GroupSet[]> options;
    private readonly Lazy<SequenceDraft?> shortest;

    public StageChoices(SignalRules rules, ControllerConstraints constraints)
        : base(rules, constraints)
    {
        Today = Existing is null ? [] : ExistingStages.Of(Existing, rules);
        var forbidden = May(Vary.Stages) ? constraints.Forbidden : constraints.Forbidden | Liberty.DroppedTurns;
        sequences = new SequenceRules(this, WalkLeads, forbidden);
        var compatibleToday = Today.Select(stage => stage.Groups).Where(rules.Compatible);
        options = new(() => [.. StageOptions.For(rules, constraints.Limits).Union(compatibleToday)]);
        shortest = new(() => FirstSequences.Shortest(this));
    }

    /// <summary>The existing stages, each with its start in the cycle.</summary>
    public IReadOnlyList<(GroupSet Groups, double Start)> Today { get; }

    /// <summary>The stages that may be put into its sequence.</summary>
    public GroupSet[] Options => options.Value;

    /// <summary>When its first stage starts today.</summary>
    public override double ExactOffsetToday => Today.Count > 0
        ? CycleClock.Wrap(Existing!.Offset + Today[0].Start, Existing.Cycle)
        : base.ExactOffsetToday;

    public override int? ShortestCycle => shortest.Value is { } draft ? LayoutOf(draft)?.ShortestCycle : null;

    /// <summary>Today's stages and shares if they fit, or else the sequence that needs the shortest cycle.</summary>
    public override RetimedSetting? FirstSetting(int cycle)
    {
        if (FirstSequences.Today(this, cycle) is { } today && Realise(today, cycle) is { } setting)
        {
            return setting;
        }

        return shortest.Value is { } draft
            ? Realise(SequenceDraft.Even([.. draft.Stages.Select(stage => stage.Groups)], cycle), cycle)
            : null;
    }

    public override string? ReasonToKeepGreens(double? keptCycle)
    {
        var longest = (int)(keptCycle ?? Limits.PlannedCycle);
        if (keptCycle % 1 > 0 && ShortestCycle > longest)
        {
            return $"its cycle of {keptCycle} s may not change, and holds no safe stages of whole seconds";
        }

        if (!May(Vary.Stages))
        {
            return ShortestCycle <= longest
                ? null
                : $"they do not form a safe sequence of stages{IfAnyForbidden}, and the stages may not change";
        }

        return Constraints.Forbidden == Liberty.None || ShortestCycle <= longest
            ? null
            : $"no safe sequence of stages was found{IfAnyForbidden}";
    }

    public override void ForgetLayouts()
    {
        if (layouts.Count > LayoutsKept)
        {
            layouts.Clear();
        }
    }

    /// <summary>The sequence nearest to a draft that may run, or null if there is none.</summary>
    public StageLayout? LayoutOf(SequenceDraft draft) => LayOut(draft).Layout;

    /// <summary>The safe setting nearest to a draft, or null if there is none in this cycle.</summary>
    public StageSetting? Realise(SequenceDraft draft, int cycle)
    {
        var (layout, kept) = LayOut(draft);
        var starts = new int[draft.Stages.Length];
        for (var stage = 0; stage < starts.Length; stage++)
        {
            starts[stage] = stage == 0 ? draft.Offset : starts[stage - 1] + draft.Stages[stage - 1].Length;
        }

        return KeepingOffset(layout?.Fit(Array.ConvertAll(kept, stage => starts[stage]), cycle));
    }

    private (StageLayout? Layout, int[] Kept) LayOut(SequenceDraft draft) => layouts.GetOrAdd(
        new LayoutKey(new(Array.ConvertAll(draft.Stages, stage => stage.Groups)), draft.Repeated), LayOut);

    /// <summary>The layout, and for each of its stages, the drafted stage whose start it takes.</summary>
    private (StageLayout? Layout, int[] Kept) LayOut(LayoutKey wanted)
    {
        var stages = May(Vary.Stages) ? sequences.Trim([.. wanted.Stages], wanted.Repeated) : [.. wanted.Stages];

        // A stage that is empty, or the same as the one before, gives its time to the one before.
        var filled = Enumerable.Range(0, stages.Length).Where(stage => !stages[stage].IsEmpty).ToList();
        var distinct = filled
            .Where((stage, i) => stages[stage] != stages[filled[CycleClock.Wrap(i - 1, filled.Count)]]).ToArray();
        var kept = distinct.Length > 0 ? distinct : [.. filled.Take(1)];
        var sequence = Array.ConvertAll(kept, stage => stages[stage]);

        // Where a walk must lead the traffic that starts with it, the stage first runs without that traffic.
        var led = new List<(GroupSet Groups, int Drafted)>();
        foreach (var (place, groups) in sequence.Index())
        {
            if (May(Vary.Stages) && sequences.Leads.HeldBackAt(sequence, place) is { IsEmpty: false } held)
            {
                led.Add((groups - held, kept[place]));
            }

            led.Add((groups, kept[place]));
        }

        var layout = led.Count > 0 ? sequences.LayOut([.. led.Select(stage => stage.Groups)], wanted.Repeated) : null;
        return (layout, [.. led.Select(stage => stage.Drafted)]);
    }

    /// <summary>All of a draft that decides its layout.</summary>
    private readonly record struct LayoutKey(ValueList<GroupSet> Stages, GroupSet Repeated);
}
