using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Moves;

/// <summary>Shifts the offsets of a cluster of controllers together, which keeps the progression within it.</summary>
internal sealed class ClusterOffsetMove : Move
{
    /// <summary>All the settings after each of a sample of shifts in turn.</summary>
    public static IEnumerable<Setting> Sample(List<Setting> members, SearchParameters parameters, Random random) =>
        from shift in OffsetMove.SampleShifts(members[0].Greens.Cycle, parameters, random)
        from setting in members
        select setting.Shifted(shift);

    public override IEnumerable<Setting> ClusterOptions(
        List<Setting> members, SearchParameters parameters, Random random) => Sample(members, parameters, random);
}
