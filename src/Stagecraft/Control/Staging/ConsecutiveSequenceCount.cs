using System.Numerics;
using Stagecraft.Plans;

namespace Stagecraft.Staging;

/// <summary>Counts the feasible sequences in which each group's stages follow one another.</summary>
/// <remarks>
/// It walks the sequences as <see cref="FeasibleSequences"/> does, with two savings. Beginnings that leave the same
/// choices are completed once. And stages that differ only in groups of their own are equivalent: one is tried for them
/// all.
/// </remarks>
internal sealed class ConsecutiveSequenceCount
{
    /// <summary>A set of stages is held as one bit for each.</summary>
    public const int MostStages = 128;

    private const int MostSteps = 500_000;

    private readonly Dictionary<(PartialSequence State, UInt128 Open), BigInteger> known = [];
    private readonly GroupSet[] stages;
    private readonly GroupSet groups;
    private readonly UInt128[] twins;
    private int steps;
    private bool exact = true;

    private ConsecutiveSequenceCount(GroupSet[] stages)
    {
        this.stages = stages;
        groups = GroupSet.Union(stages);
        var shared = GroupSet.Of(groups.Members.Where(group => stages.Count(stage => stage.Contains(group)) > 1));
        twins = [.. stages.Select(stage => Those(other => (stages[other] & shared) == (stage & shared)))];
    }

    /// <summary>Counts among up to <see cref="MostStages"/> stages, of which none lies within another.</summary>
    public static Tally Of(GroupSet[] stages)
    {
        var count = new ConsecutiveSequenceCount(stages);
        var sequences = BigInteger.Zero;

        // Of a sequence's rotations, only the one that starts with its earliest candidate counts.
        foreach (var (first, stage) in stages.Index())
        {
            sequences += count.From(PartialSequence.StartingWith(stage), count.Those(later => later > first));
        }

        return new Tally(sequences, count.exact);
    }

    private static UInt128 Bit(int stage) => UInt128.One << stage;

    private static IEnumerable<int> Members(UInt128 set) => new GroupSet(set).Members;

    private UInt128 Those(Func<int, bool> wanted) => GroupSet.Of(Enumerable.Range(0, stages.Length).Where(wanted)).Bits;

    private BigInteger From(PartialSequence state, UInt128 unused)
    {
        steps++;
        var (open, servable) = (UInt128.Zero, state.Served);
        foreach (var stage in Members(unused))
        {
            if (state.Allows(stages[stage]))
            {
                open |= Bit(stage);
                servable |= stages[stage];
            }
        }

        if (servable != groups)
        {
            return 0;
        }

        return known.TryGetValue((state, open), out var count) ? count : known[(state, open)] = Complete(state, open);
    }

    private BigInteger Complete(PartialSequence state, UInt128 open)
    {
        BigInteger count = state.Served == groups ? 1 : 0;
        for (var untried = open; untried != 0;)
        {
            if (steps > MostSteps)
            {
                exact = false;
                break;
            }

            var next = (int)UInt128.TrailingZeroCount(untried);
            count += (int)UInt128.PopCount(open & twins[next]) * From(state.Then(stages[next]), open & ~Bit(next));
            untried &= ~twins[next];
        }

        return count;
    }
}
