using System.Diagnostics;
using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>
/// In debug builds, asserts that a move changes its neighbourhood's cost as it changes the network's.
/// </summary>
/// <remarks>
/// The two must be equal only where <see cref="Scorer.IsExactOn"/> says so. Elsewhere a move's score is an estimate,
/// which is why only a plan that was scored in full can win. On the default model, that leaves out any move that
/// reaches a permitted turn or a lane that can block. Full evaluations are slow, so of the moves that qualify, the
/// first, second, fourth and so on are checked, each from a freshly evaluated plan.
/// </remarks>
internal sealed class IncrementalCostCheck(Func<Scorer> newScorer)
{
    /// <summary>As a share of the network's cost. A full evaluation settles to a tenth of this.</summary>
    private const double Tolerance = 1e-3;

    private int moves;

    /// <param name="scorer">The scorer that rated the move.</param>
    /// <param name="around">What the move changes.</param>
    /// <param name="plan">Every controller's setting before it.</param>
    /// <param name="moved">The new settings of those that change.</param>
    [Conditional("DEBUG")]
    public void Assert(Scorer scorer, Neighbourhood around, Setting[] plan, List<Setting> moved)
    {
        if (scorer.IsExactOn(around)
            && around.Controllers.Zip(moved).All(move => plan[move.First].Greens.Cycle == move.Second.Greens.Cycle)
            && int.IsPow2(Interlocked.Increment(ref moves)))
        {
            var error = Error(around, plan.ToGreens(), [.. moved.Select(setting => setting.Greens)]);
            Debug.Assert(error <= Tolerance, $"A move's incremental cost is out by {error:P2} of the network's cost.");
        }
    }

    /// <summary>How far the two changes of cost differ, as a share of the network's cost.</summary>
    public double Error(Neighbourhood around, CompactGreens[] before, CompactGreens[] moved)
    {
        CompactGreens[] after = [.. before];
        foreach (var (controller, greens) in around.Controllers.Zip(moved))
        {
            after[controller] = greens;
        }

        var (scorer, local) = (newScorer(), new float[2]);
        var (costBefore, costAfter) = (scorer.Reset(before), newScorer().Reset(after));
        scorer.Score(around, [.. around.Controllers.Select(controller => before[controller]), .. moved], local);
        var error = Math.Abs(costAfter - costBefore - (local[1] - local[0]));
        return error == 0 ? 0 : error / Math.Max(costBefore, costAfter);
    }
}
