using Stagecraft.Flow;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Moves;

/// <summary>Chooses among settings for one controller, while all the others stay as they are.</summary>
internal sealed class ControllerTuner(SearchSpace space, WorkingPlan plan, Neighbourhood around, Random random)
{
    public SearchParameters Parameters => space.Parameters;

    public Random Random => random;

    /// <summary>The settings with the cheapest first.</summary>
    public IEnumerable<Setting> Rank(IEnumerable<Setting> settings)
    {
        List<Setting> options = [.. settings];
        return options.Zip(plan.Score(around, options)).OrderBy(scored => scored.Second).Select(scored => scored.First);
    }

    /// <summary>The cheapest setting. The current one wins a tie.</summary>
    public Setting Best(Setting current, IEnumerable<Setting> others) => Draw(current, others, Temperature.Zero);

    /// <summary>A setting at random, the cheaper the more likely.</summary>
    public Setting Draw(Setting current, IEnumerable<Setting> others, Temperature temperature)
    {
        List<Setting> options = [current, .. others];
        var flow = space.Demand[around.Controllers[0]];
        return options.Count == 1
            ? current
            : options[temperature.Pick(plan.Score(around, options), flow, Parameters, random)];
    }
}
