using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Tuning;

/// <summary>Finds the best of some plans by successive halving. Each round has the same number of runs.</summary>
internal static class SuccessiveHalving
{
    /// <summary>The plans that are left, the best first. A round that is cut short does not count.</summary>
    /// <param name="plans">The entrants, the most promising first.</param>
    /// <param name="simulation">Runs them.</param>
    /// <param name="runs">The most runs to spend. Entrants that could not have one in each round are left out.</param>
    /// <param name="winners">How many are left at the end.</param>
    public static List<Setting[]> Among(
        IEnumerable<Setting[]> plans, SimulationRuns simulation, int runs, int winners = 1)
    {
        var remaining = simulation.Eligible(plans).ConvertAll(plan => (Plan: plan, Costs: new List<double>()));
        while (remaining.Count * Rounds(remaining.Count, winners) > runs)
        {
            remaining.RemoveAt(remaining.Count - 1);
        }

        for (var rounds = Rounds(remaining.Count, winners); rounds > 0; rounds--)
        {
            var each = runs / rounds / remaining.Count;
            var results = simulation.Run(remaining.ConvertAll(entrant => entrant.Plan), each);
            if (simulation.IsStopped)
            {
                break;
            }

            runs -= each * remaining.Count;
            foreach (var (entrant, own) in remaining.Zip(results))
            {
                entrant.Costs.AddRange(own.Select(run => simulation.CostOf(run)));
            }

            var ranked = remaining.OrderBy(entrant => CappedMean(entrant.Costs, simulation.Parameters));
            remaining = [.. ranked.Take(Halved(remaining.Count, winners))];
        }

        return [.. remaining.Take(winners).Select(entrant => entrant.Plan)];
    }

    /// <summary>
    /// The mean, where no run counts for much more than the median. A rare lock-up then weighs against a plan, but
    /// does not decide alone.
    /// </summary>
    public static double CappedMean(IReadOnlyList<double> costs, SearchParameters parameters)
    {
        var most = parameters.RunCostCap * costs.Order().ElementAt((costs.Count - 1) / 2);
        return costs.Average(cost => Math.Min(cost, most));
    }

    private static int Halved(int entrants, int winners) => Math.Max(winners, (entrants + 1) / 2);

    private static int Rounds(int entrants, int winners) =>
        entrants <= winners ? 0 : 1 + Rounds(Halved(entrants, winners), winners);
}
