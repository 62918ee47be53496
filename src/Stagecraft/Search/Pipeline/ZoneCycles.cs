using Stagecraft.Flow;
using Stagecraft.Plans.Choices;
using Stagecraft.Search.Moves;

namespace Stagecraft.Search.Pipeline;

/// <summary>Gives a zone a cycle of its own, by taking its settings from a plan that was made for that cycle.</summary>
internal static class ZoneCycles
{
    /// <summary>
    /// The zone's settings from the donor and at the offset that suit it best; null if its own are as good.
    /// </summary>
    public static List<Setting>? Best(
        Neighbourhood zone, WorkingPlan plan, List<CandidatePlan> donors, SearchSpace space, Random random)
    {
        var members = zone.Controllers;
        List<Setting>? best = null;
        var least = plan.Score(zone, plan.SettingsIn(zone))[0]
            - space.Parameters.ZoneCost * members.Sum(controller => space.Demand[controller]);

        // A controller of one stage has no real cycle, and must pass its neighbours' platoons on as they come.
        var offers = InStep(members, plan.Best.Cycle!.Value, donors, space).Concat(OutOfStep(members, donors, space))
            .Where(offer => offer.Exists(setting => setting.ChangesLights));
        foreach (var offer in offers)
        {
            var mayShift = offer[0].Choices.May(Vary.Offsets);
            var shifted = mayShift ? ClusterOffsetMove.Sample(offer, space.Parameters, random) : [];
            List<Setting> options = [.. offer, .. shifted];
            var (option, cost) = plan.Score(zone, options).Index().MinBy(scored => scored.Item);
            if (cost < least && space.Cycles.Allow(plan.With(zone, offer)))
            {
                (best, least) = (options.GetRange(option * members.Length, members.Length), cost);
            }
        }

        return best;
    }

    private static IEnumerable<List<Setting>> OutOfStep(int[] members, List<CandidatePlan> donors, SearchSpace space) =>
        from donor in donors
        where space.Cycles.MayLeave(members.Length)
        select members.Select(member => donor.Settings[member]).ToList();

    /// <summary>
    /// The nearest donors, scaled to half the common cycle and to twice it. With twice, all the others run a half.
    /// </summary>
    private static IEnumerable<List<Setting>> InStep(
        int[] members, int common, List<CandidatePlan> donors, SearchSpace space) =>
        from cycle in common % 2 == 0 ? (int[])[common / 2, 2 * common] : [2 * common]
        where space.Cycles.MayHalve
        let nearest = donors.MinBy(donor => Math.Abs(donor.Cycle!.Value - cycle))!
        let offer = members.Select(member => space.InCycle(member, nearest.Settings[member], cycle))
            .OfType<Setting>().ToList()
        where offer.Count == members.Length
        select offer;
}
