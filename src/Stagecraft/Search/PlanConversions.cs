using Stagecraft.Plans;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>Reads a plan for the whole network, which is one setting for each controller in its order.</summary>
internal static class PlanConversions
{
    public static Timing ToTiming(this Setting[] plan) => new([.. plan.Select(setting => setting.ToTiming())]);

    public static CompactGreens[] ToGreens(this Setting[] plan) => Array.ConvertAll(plan, setting => setting.Greens);
}
