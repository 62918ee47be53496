namespace Stagecraft.Formats.Native.Demand;

/// <summary>Solves "an approach's flow is its supply plus its shares of the flows upstream" for all at once.</summary>
/// <remarks>
/// This is Gaussian elimination: an approach is removed, and the traffic that entered it is sent directly to
/// its exits. Unlike iteration, that takes no longer for a loop which little traffic leaves.
/// </remarks>
internal sealed class FlowEquations
{
    /// <summary>Each is under a second of work.</summary>
    private const long MostBypasses = 2_000_000, MostHandovers = 150_000_000;

    /// <summary>The share of the traffic that may still be on its way when it counts as settled.</summary>
    private const double Remnant = 1e-10;

    private readonly double[] supply;
    private readonly double[] leaving;
    private readonly Dictionary<int, double>[] sharesInto;
    private readonly HashSet<int>[] onward;

    private FlowEquations(IReadOnlyList<TurningShare[]> branches, double[] supply)
    {
        this.supply = [.. supply];
        leaving = [.. branches.Select(ways => ways.Where(way => way.To is null).Sum(way => way.Share))];
        sharesInto = [.. branches.Select(_ => new Dictionary<int, double>())];
        onward = [.. branches.Select(_ => new HashSet<int>())];
        foreach (var (from, ways) in branches.Index())
        {
            foreach (var way in ways.Where(way => way.To is not null))
            {
                Link(from, way.To!.Value, way.Share);
            }
        }
    }

    /// <summary>The flow on each approach, or null if it would take too long. No loop may be closed.</summary>
    public static double[]? Solve(IReadOnlyList<TurningShare[]> branches, double[] supply) =>
        new FlowEquations(branches, supply).Solve() ?? SendRound(branches, supply);

    /// <summary>
    /// A large network needs too many bypasses, but traffic leaves it steadily enough to be followed.
    /// </summary>
    private static double[]? SendRound(IReadOnlyList<TurningShare[]> branches, double[] supply)
    {
        var ways =
            branches.Select(all => all.Where(way => way.To is not null).Select(way => (way.To!.Value, way.Share)))
            .Select(inside => inside.ToArray()).ToArray();
        var (flows, moving, total) = (new double[supply.Length], supply.ToArray(), supply.Sum());
        for (var rounds = MostHandovers / (ways.Length + ways.Sum(inside => inside.Length)); rounds > 0; rounds--)
        {
            for (var approach = 0; approach < ways.Length; approach++)
            {
                (var arrived, moving[approach]) = (moving[approach], 0);
                flows[approach] += arrived;
                foreach (var (to, share) in ways[approach])
                {
                    moving[to] += arrived * share;
                }
            }

            if (moving.Sum() <= Remnant * total)
            {
                return flows;
            }
        }

        return null;
    }

    private double[]? Solve()
    {
        // The approach that needs the fewest bypasses goes first, which keeps the equations sparse.
        var waiting = new PriorityQueue<int, long>(supply.Select((_, approach) => (approach, Bypasses(approach))));
        var removed = new Stack<(int Approach, double Passing)>();
        var work = 0L;
        while (waiting.TryDequeue(out var approach, out var expected))
        {
            var bypasses = Bypasses(approach);
            if (bypasses > expected)
            {
                waiting.Enqueue(approach, bypasses);
                continue;
            }

            work += bypasses;
            if (work > MostBypasses)
            {
                return null;
            }

            removed.Push((approach, Remove(approach)));
        }

        var flows = new double[supply.Length];
        foreach (var (approach, passing) in removed)
        {
            var arriving = sharesInto[approach].Sum(from => flows[from.Key] * from.Value);
            flows[approach] = (supply[approach] + arriving) / passing;
        }

        return flows;
    }

    private long Bypasses(int approach) => (long)sharesInto[approach].Count * onward[approach].Count;

    /// <summary>Takes an approach out, and returns the share of its traffic that does not return to it.</summary>
    private double Remove(int approach)
    {
        // Summing the shares that leave is more precise than subtracting the returning share from 1.
        var passing = leaving[approach] + onward[approach].Sum(to => sharesInto[to][approach]);
        foreach (var to in onward[approach])
        {
            sharesInto[to].Remove(approach, out var share);
            supply[to] += supply[approach] * share / passing;
            foreach (var (from, inward) in sharesInto[approach])
            {
                Link(from, to, inward * share / passing);
            }
        }

        foreach (var (from, inward) in sharesInto[approach])
        {
            leaving[from] += inward * leaving[approach] / passing;
            onward[from].Remove(approach);
        }

        return passing;
    }

    /// <summary>What comes round to where it started needs no link: it is what the other shares leave over.</summary>
    private void Link(int from, int to, double share)
    {
        if (from != to)
        {
            sharesInto[to][from] = sharesInto[to].GetValueOrDefault(from) + share;
            onward[from].Add(to);
        }
    }
}
