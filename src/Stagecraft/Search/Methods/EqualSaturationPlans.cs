using System.Collections.Concurrent;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Methods;

/// <summary>Plans with greens of equal saturation, from which the classic methods start.</summary>
/// <remarks>Where the splits may not vary, today's shares of the cycle stand in. All threads share it.</remarks>
internal sealed class EqualSaturationPlans
{
    private readonly SearchSpace space;
    private readonly CancellationToken stop;
    private readonly ConcurrentDictionary<(SequenceLayout, int Cycle), RetimedSetting> balanced = new();

    /// <exception cref="NoFeasiblePlanException">A controller has no safe plan.</exception>
    public EqualSaturationPlans(SearchSpace space, CancellationToken stop)
    {
        (this.space, this.stop) = (space, stop);
        Cycles = space.FeasibleCycles();
        Usual = space.Start(Cycles?.Longest);
    }

    /// <summary>The common cycles to choose from; null if each controller keeps its own.</summary>
    public CycleRange? Cycles { get; }

    /// <summary>A plan in the longest cycle, with today's sequences where they fit, or else the shortest.</summary>
    public Setting[] Usual { get; }

    /// <summary>Each controller's sequence in a plan; null where these methods cannot change it.</summary>
    public static SequenceLayout?[] SequencesOf(Setting[] plan) => Array.ConvertAll(plan, setting => setting.Sequence);

    /// <summary>The nearest common cycle that is allowed, and that holds these sequences.</summary>
    public int? CycleNear(double wanted, SequenceLayout?[] sequences)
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
    public Setting[] Of(SequenceLayout?[] sequences, int? cycle) =>
    [
        .. space.Start(cycle).Select((setting, controller) =>
            AtTodaysOffset(WithSequence(setting, sequences[controller], controller)!, controller)),
    ];

    /// <summary>A setting with another sequence, or null if its cycle cannot hold that.</summary>
    public Setting? WithSequence(Setting setting, SequenceLayout? sequence, int controller) =>
        setting.WithSequence(sequence, fitted => Balanced(fitted, controller));

    private Setting AtTodaysOffset(Setting setting, int controller) => setting is RetimedSetting retimed
        ? Balanced(retimed, controller).Shifted(setting.Choices.OffsetToday - retimed.Offset)
        : setting;

    private RetimedSetting Balanced(RetimedSetting setting, int controller)
    {
        if (!setting.Choices.May(Vary.Splits) || stop.IsCancellationRequested)
        {
            return setting;
        }

        if (setting.Sequence is not { } sequence)
        {
            return EqualSaturation.Of(setting, space, controller);
        }

        // What is remembered depends on its key alone, so it cannot matter which thread asks first.
        var found = balanced.GetOrAdd(
            (sequence, setting.Cycle),
            _ => EqualSaturation.Of(sequence.WithPlainSplits(setting.Cycle)!, space, controller));
        return found.Shifted(setting.Offset - found.Offset);
    }
}
