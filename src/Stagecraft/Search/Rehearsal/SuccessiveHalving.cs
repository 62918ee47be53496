using Stagecraft.Search.Choices;

namespace Stagecraft.Search.Rehearsal;

/// <summary>Finds the best of some plans by successive halving. Each round has the same number of runs.</summary>
internal static class SuccessiveHalving
{
    /// <summary>The plans that are left, the best first. A round that is cut short does not count.</summary>
    /// <param name="plans">The entrants, the most promising first.</param>
    /// <param name="rehearsals">Runs them.</param>
    /// <param name="runs">The most runs to spend. Entrants that could not have one in each round are left out.</param>
    /// <param name="winners">How many are left at the end.</param>
    public static List<Setting[]> Among(
        IEnumerable<Setting[]> plans, SimulationRuns rehearsals, int runs, int winners = 1)
    {
        var field = rehearsals.Eligible(plans).ConvertAll(plan => (Plan: plan, Costs: new List<double>()));
        while (field.Count * Rounds(field.Count, winners) > runs)
        {
            field.RemoveAt(field.Count - 1);
        }

        for (var rounds = Rounds(field.Count, winners); rounds > 0; rounds--)
        {
            var each = runs / rounds / field.Count;
            var seen = rehearsals.Run(field.ConvertAll(entrant => entrant.Plan), each);
            if (rehearsals.AreStopped)
            {
                break;
            }

            runs -= each * field.Count;
            foreach (var (entrant, own) in field.Zip(seen))
            {
                entrant.Costs.AddRange(own.Select(run => rehearsals.CostOf(run)));
            }

            field = [.. field.OrderBy(entrant => Typical(entrant.Costs)).Take(Halved(field.Count, winners))];
        }

        return [.. field.Take(winners).Select(entrant => entrant.Plan)];
    }

    /// <summary>
    /// The mean, where no run counts for much more than the median. A rare lock-up then weighs against a plan, but
    /// does not decide alone.
    /// </summary>
    public static double Typical(IReadOnlyList<double> costs)
    {
        var most = 1.25 * costs.Order().ElementAt((costs.Count - 1) / 2);
        return costs.Average(cost => Math.Min(cost, most));
    }

    private static int Halved(int entrants, int winners) => Math.Max(winners, (entrants + 1) / 2);

    private static int Rounds(int entrants, int winners) =>
        entrants <= winners ? 0 : 1 + Rounds(Halved(entrants, winners), winners);
}
