using System.Numerics;
using Stagecraft.Plans;

namespace Stagecraft.Staging;

/// <summary>Counts feasible sequences: each choice of n stages that serves every group has (n − 1)! of them.</summary>
internal sealed class AnyOrderSequenceCount
{
    private const int MostStates = 100_000;

    private readonly Dictionary<(int Next, int Chosen, GroupSet Unserved), BigInteger> known = [];
    private readonly GroupSet[] stages;
    private readonly GroupSet[] servedFrom;
    private bool exact = true;

    private AnyOrderSequenceCount(GroupSet[] stages)
    {
        this.stages = stages;
        servedFrom = [.. Enumerable.Range(0, stages.Length + 1).Select(next => GroupSet.Union(stages[next..]))];
    }

    public static Tally Of(GroupSet[] stages)
    {
        var count = new AnyOrderSequenceCount(stages);
        var sequences = count.From(next: 0, chosen: 0, unserved: GroupSet.Union(stages));
        return new Tally(sequences, count.exact);
    }

    private BigInteger From(int next, int chosen, GroupSet unserved)
    {
        if (!servedFrom[next].Contains(unserved))
        {
            return 0;
        }

        if (next == stages.Length)
        {
            return 1;
        }

        if (known.TryGetValue((next, chosen, unserved), out var count))
        {
            return count;
        }

        if (known.Count >= MostStates)
        {
            exact = false;
            return 0;
        }

        // A ring of n stages has n places for one more.
        var taking = Math.Max(chosen, 1) * From(next + 1, chosen + 1, unserved - stages[next]);
        return known[(next, chosen, unserved)] = taking + From(next + 1, chosen, unserved);
    }
}
