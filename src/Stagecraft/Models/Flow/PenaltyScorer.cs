using Stagecraft.Plans;

namespace Stagecraft.Flow;

/// <summary>Adds to the costs of any scorer a charge that depends on each controller's own greens alone.</summary>
/// <param name="scorer">Gives the rest of the cost.</param>
/// <param name="charge">Is given a controller's place in the network, and its greens.</param>
internal sealed class PenaltyScorer(Scorer scorer, Func<int, CompactGreens, double> charge) : Scorer
{
    public override double Reset(CompactGreens[] greens)
    {
        var cost = scorer.Reset(greens) + greens.Select((own, controller) => charge(controller, own)).Sum();
        Evaluations = scorer.Evaluations;
        return cost;
    }

    public override void Score(Neighbourhood around, ReadOnlySpan<CompactGreens> candidates, Span<float> costs)
    {
        scorer.Score(around, candidates, costs);
        Evaluations = scorer.Evaluations;
        var each = around.Controllers.Length;
        for (var i = 0; i < candidates.Length; i++)
        {
            costs[i / each] += (float)charge(around.Controllers[i % each], candidates[i]);
        }
    }

    public override bool IsExactOn(Neighbourhood around) => scorer.IsExactOn(around);

    public override Scorer? Fork() => scorer.Fork() is { } fork ? new PenaltyScorer(fork, charge) : null;

    public override void Accept(Neighbourhood around, ReadOnlySpan<CompactGreens> candidate) =>
        scorer.Accept(around, candidate);
}
