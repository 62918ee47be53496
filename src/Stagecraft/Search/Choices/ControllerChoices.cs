using System.Collections.Concurrent;
using Stagecraft.Plans;

namespace Stagecraft.Search.Choices;

/// <summary>What the search may choose for one controller. All threads share it.</summary>
internal sealed class ControllerChoices
{
    private readonly SequenceRules sequences;
    private readonly ConcurrentDictionary<Outline, (StageLayout? Layout, int[] Kept)> layouts = new();
    private readonly Lazy<GroupSet[]> menu;

    /// <param name="rules">The controller's rules.</param>
    /// <param name="existing">The timing to start from, if there is one.</param>
    /// <param name="vary">What may change.</param>
    /// <param name="forbidden">The kinds of change that must not be made.</param>
    /// <param name="replaced">The input's own timing, if that is another. Its walks keep their leads too.</param>
    public ControllerChoices(
        SignalRules rules, ControllerTiming? existing, Vary vary, Liberty forbidden, ControllerTiming? replaced = null)
    {
        WalkLead[] leads = [.. WalkLead.In(existing, rules).Union(WalkLead.In(replaced, rules))];
        Rules = rules;
        Existing = existing;
        Vary = vary;
        Rings = rules.Controller.HasRings ? new RingChoices(rules, existing, leads, forbidden) : null;
        Today = existing is null || Rings is not null ? [] : ExistingStages.Of(existing, rules);
        sequences =
            new SequenceRules(rules, existing, leads, May(Vary.Stages) ? forbidden : forbidden | Liberty.DroppedTurns);
        MayRepeatGreens = May(Vary.Stages | Vary.Order) && !forbidden.HasFlag(Liberty.SecondGreens);
        menu = new(
            () => [.. StageOptions.For(rules).Union(Today.Select(stage => stage.Groups).Where(rules.Compatible))]);
    }

    public SignalRules Rules { get; }

    public ControllerTiming? Existing { get; }

    /// <summary>What may change here; nothing if it is locked.</summary>
    public Vary Vary { get; }

    /// <summary>The orders of its phases, if it runs rings. It then has no stages to choose.</summary>
    public RingChoices? Rings { get; }

    /// <summary>The existing stages, each with its start in the cycle.</summary>
    public IReadOnlyList<(GroupSet Groups, double Start)> Today { get; }

    /// <summary>The stages that may be put into its sequence.</summary>
    public GroupSet[] Menu => menu.Value;

    /// <summary>When its first stage, or with rings its cycle, starts today, in seconds.</summary>
    public double ExactOffsetToday => Existing is null
        ? 0
        : CycleClock.Wrap(Existing.Offset + (Today.Count > 0 ? Today[0].Start : 0), Existing.Cycle);

    /// <summary>The same in whole seconds.</summary>
    public int OffsetToday => (int)Math.Round(ExactOffsetToday);

    /// <summary>Whether its greens may change, and not just its offset.</summary>
    public bool IsRetimed => (Vary & ~Vary.Offsets) != default;

    public bool MayRepeatGreens { get; }

    public bool May(Vary change) => Vary.HasFlag(change);

    /// <summary>The sequence nearest to a draft that may run, or null if there is none.</summary>
    public StageLayout? LayoutOf(SequenceDraft draft) => LayOut(draft).Layout;

    /// <summary>
    /// Frees the memory of the sequences that were tried. A few stay, so that many plans can share them.
    /// </summary>
    public void ForgetLayouts()
    {
        const int Few = 3;
        if (layouts.Count > Few)
        {
            layouts.Clear();
        }
    }

    /// <summary>The safe setting nearest to a draft, or null if there is none in this cycle.</summary>
    public StageSetting? Realise(SequenceDraft draft, int cycle)
    {
        var (layout, kept) = LayOut(draft);
        var starts = new int[draft.Stages.Length];
        for (var stage = 0; stage < starts.Length; stage++)
        {
            starts[stage] = stage == 0 ? draft.Offset : starts[stage - 1] + draft.Stages[stage - 1].Length;
        }

        return Anchor(layout?.Fit(Array.ConvertAll(kept, stage => starts[stage]), cycle));
    }

    /// <summary>Puts the offset back where it is today, unless it may change.</summary>
    public T? Anchor<T>(T? setting)
        where T : RetimedSetting => May(Vary.Offsets) ? setting : (T?)setting?.Shifted(OffsetToday - setting.Offset);

    private (StageLayout? Layout, int[] Kept) LayOut(SequenceDraft draft) => layouts.GetOrAdd(
        new Outline(new(Array.ConvertAll(draft.Stages, stage => stage.Groups)), draft.Repeated), LayOut);

    private (StageLayout? Layout, int[] Kept) LayOut(Outline wanted)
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
    private readonly record struct Outline(ValueList<GroupSet> Stages, GroupSet Repeated);
}
