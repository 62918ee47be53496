using System.Collections.Concurrent;
using Stagecraft.Search.Choices;

namespace Stagecraft.Search.Methods;

/// <summary>Plans with greens of equal saturation, from which the classic methods start.</summary>
/// <remarks>Where the splits may not vary, today's shares of the cycle stand in. All threads share it.</remarks>
internal sealed class BalancedPlans
{
    private readonly SearchSpace space;
    private readonly CancellationToken stop;
    private readonly ConcurrentDictionary<(StageLayout, int Cycle), RetimedSetting> balanced = new();

    /// <exception cref="NoFeasiblePlanException">A controller has no safe plan.</exception>
    public BalancedPlans(SearchSpace space, CancellationToken stop)
    {
        (this.space, this.stop) = (space, stop);
        Cycles = space.FeasibleCycles();
        Usual = space.Start(Cycles?.Longest);
    }

    /// <summary>The common cycles to choose from; null if each controller keeps its own.</summary>
    public CycleRange? Cycles { get; }

    /// <summary>A plan in the longest cycle, with today's sequences where they fit, or else the briefest.</summary>
    public Setting[] Usual { get; }

    /// <summary>Each controller's sequence in a plan; null where it keeps its greens, or runs rings.</summary>
    public static StageLayout?[] SequencesOf(Setting[] plan) =>
        Array.ConvertAll(plan, setting => (setting as StageSetting)?.Layout);

    /// <summary>The nearest common cycle that is allowed, and that holds these sequences.</summary>
    public int? CycleNear(double wanted, StageLayout?[] sequences)
    {
        if (Cycles is not var (shortest, longest))
        {
            return null;
        }

        var needed = sequences.Select(sequence => sequence?.ShortestCycle ?? 0).Append(shortest).Max();
        return (int)Math.Clamp(Math.Round(wanted), needed, longest);
    }

    /// <summary>Webster's cycle for the controller that needs the longest, whether it is allowed or not.</summary>
    public double CriticalCycle() => Usual
        .Select((setting, controller) => setting is RetimedSetting retimed && Cycles?.Shortest < Cycles?.Longest
            ? WebsterCycle.Of(Balanced(retimed, controller), space.Network, controller)
            : 0)
        .DefaultIfEmpty().Max();

    /// <summary>The plan of these sequences in a cycle that holds them, with today's offsets.</summary>
    public Setting[] Of(StageLayout?[] sequences, int? cycle) =>
    [
        .. space.Start(cycle).Select((setting, controller) => setting switch
        {
            StageSetting staged => AtTodaysOffset(Resequenced(staged, sequences[controller]!, controller)!, controller),
            RingSetting rings => AtTodaysOffset(rings, controller),
            _ => setting,
        }),
    ];

    /// <summary>
    /// A setting with another sequence, or null if its cycle cannot hold that. The same stages in another order keep
    /// their lengths. Other stages have none to keep, and are balanced.
    /// </summary>
    public StageSetting? Resequenced(StageSetting setting, StageLayout sequence, int controller)
    {
        if (sequence == setting.Layout)
        {
            return setting;
        }

        var (before, after) = (setting.Layout.Sequence.Stages, sequence.Sequence.Stages);
        var places = Array.ConvertAll(after, stage => Array.IndexOf(before, stage));
        var reordered = before.Length == after.Length && !places.Contains(-1);
        var starts = new int[after.Length];
        starts[0] = setting.Starts[Math.Max(0, places[0])];
        for (var stage = 1; stage < starts.Length; stage++)
        {
            var length = reordered ? setting.LengthOf(places[stage - 1]) : setting.Cycle / after.Length;
            starts[stage] = starts[stage - 1] + length;
        }

        var fitted = space.Choices[controller].Anchor(sequence.Fit(starts, setting.Cycle));
        return fitted is null || reordered ? fitted : (StageSetting)Balanced(fitted, controller);
    }

    private RetimedSetting AtTodaysOffset(RetimedSetting setting, int controller) =>
        Balanced(setting, controller).Shifted(space.Choices[controller].OffsetToday - setting.Offset);

    private RetimedSetting Balanced(RetimedSetting setting, int controller)
    {
        if (!space.Choices[controller].May(Vary.Splits) || stop.IsCancellationRequested)
        {
            return setting;
        }

        if (setting is not StageSetting { Layout: var layout, StageCount: var count })
        {
            return EqualSaturation.Of(setting, space, controller);
        }

        // What is remembered depends on its key alone, so it cannot matter which thread asks first.
        var found = balanced.GetOrAdd((layout, setting.Cycle), _ =>
        {
            int[] even = [.. Enumerable.Range(0, count).Select(stage => stage * setting.Cycle / count)];
            return EqualSaturation.Of(layout.Fit(even, setting.Cycle)!, space, controller);
        });
        return found.Shifted(setting.Offset - found.Offset);
    }
}
