using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Actuated;

/// <summary>Has another scorer rate each candidate by the greens that it really shows.</summary>
/// <param name="scorer">Rates those.</param>
/// <param name="actuation">Estimates them.</param>
internal sealed class ActuatedScorer(Scorer scorer, NetworkActuation actuation) : Scorer
{
    private CompactGreens[] shown = [], alike = [];
    private float[] alikeCosts = [];
    private int[] places = [];
    private bool[] isScored = [];

    public override double Reset(CompactGreens[] greens)
    {
        var cost = scorer.Reset(actuation.GreensOf(greens));
        Evaluations = scorer.Evaluations;
        return cost;
    }

    /// <remarks>A free controller's cycle varies with its splits, so candidates go in batches of one cycle.</remarks>
    public override void Score(Neighbourhood around, ReadOnlySpan<CompactGreens> candidates, Span<float> costs)
    {
        Estimate(around, candidates);
        var each = around.Controllers.Length;
        isScored.AsSpan(0, costs.Length).Clear();
        for (var first = 0; first < costs.Length; first++)
        {
            if (!isScored[first])
            {
                var count = GatherAlike(first, costs.Length, each);
                scorer.Score(around, alike.AsSpan(0, count * each), alikeCosts.AsSpan(0, count));
                for (var i = 0; i < count; i++)
                {
                    costs[places[i]] = alikeCosts[i];
                }
            }
        }

        Evaluations = scorer.Evaluations;
    }

    public override bool IsExactOn(Neighbourhood around) => scorer.IsExactOn(around);

    public override Scorer? Fork() => scorer.Fork() is { } fork ? new ActuatedScorer(fork, actuation) : null;

    public override void Accept(Neighbourhood around, ReadOnlySpan<CompactGreens> candidate)
    {
        Estimate(around, candidate);
        scorer.Accept(around, shown.AsSpan(0, candidate.Length));
    }

    private void Estimate(Neighbourhood around, ReadOnlySpan<CompactGreens> candidates)
    {
        if (shown.Length < candidates.Length)
        {
            var room = 2 * candidates.Length;
            (shown, alike, alikeCosts) = (new CompactGreens[room], new CompactGreens[room], new float[room]);
            (places, isScored) = (new int[room], new bool[room]);
        }

        for (var i = 0; i < candidates.Length; i++)
        {
            shown[i] = actuation.GreensOf(around.Controllers[i % around.Controllers.Length], candidates[i]);
        }
    }

    /// <summary>Collects the candidates that have the same cycles as one, and returns how many they are.</summary>
    private int GatherAlike(int first, int candidates, int each)
    {
        var count = 0;
        for (var other = first; other < candidates; other++)
        {
            var isAlike = !isScored[other];
            for (var member = 0; member < each && isAlike; member++)
            {
                isAlike = MeanGreens.StepsOf(shown[first * each + member])
                    == MeanGreens.StepsOf(shown[other * each + member]);
            }

            if (isAlike)
            {
                Array.Copy(shown, other * each, alike, count * each, each);
                (places[count++], isScored[other]) = (other, true);
            }
        }

        return count;
    }
}
