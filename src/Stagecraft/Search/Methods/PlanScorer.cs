using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Search.Methods;

/// <summary>Scores whole plans, one in each vector lane. It serves one thread.</summary>
/// <param name="scorer">A scorer of its own.</param>
/// <param name="everywhere">From <see cref="Everywhere"/>.</param>
internal sealed class PlanScorer(Scorer scorer, Neighbourhood everywhere)
{
    private bool started;

    public static Neighbourhood Everywhere(SearchSpace space) => Neighbourhood.Everywhere(
        space.Network, [.. Enumerable.Range(0, space.Network.ControllerCount)], space.Parameters.WholePlanSweeps);

    /// <summary>The same plans, with their costs.</summary>
    public CandidatePlan[] Score(CandidatePlan[] plans)
    {
        if (!started)
        {
            scorer.Reset(plans[0].Settings.ToGreens());
            started = true;
        }

        // The lanes of a vector step through one cycle together.
        var scored = new CandidatePlan[plans.Length];
        foreach (var places in Enumerable.Range(0, plans.Length).GroupBy(place => plans[place].Cycle))
        {
            var costs = new float[places.Count()];
            CompactGreens[] greens =
                [.. places.SelectMany(place => plans[place].Settings, (_, setting) => setting.Greens)];
            scorer.Score(everywhere, greens, costs);
            foreach (var (place, cost) in places.Zip(costs))
            {
                scored[place] = plans[place] with { Cost = cost };
            }
        }

        return scored;
    }
}
