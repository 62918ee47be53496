using Stagecraft.Formats.Native.Reading;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Demand;

/// <summary>
/// Gives each movement its flow, whether the file has counts, turning shares or routes. The network may be unsound.
/// </summary>
internal static class NativeDemandReader
{
    public static Network Read(Network streets, MappingReader top, KnownIds known)
    {
        var arms = DemandApproach.AllIn(streets, top.Log);
        if (top["routes"].IsGiven)
        {
            arms.ForEach(RefuseAllButRoutes);
            return new RouteReader(arms, known).Read(top["routes"]).AppliedTo(streets, top.Log);
        }

        arms.ForEach(CheckForm);
        return new ShareReader(arms).Read().AppliedTo(streets, top.Log);
    }

    private static void RefuseAllButRoutes(DemandApproach arm) => Refuse(
        [arm.Section["entryFlow"], .. arm.Feeds, .. arm.Fields("flow"), .. arm.Fields("share")],
        "'routes', from which all flows are worked out",
        "Remove it, or remove the routes.");

    /// <summary>Approaches may differ, but each has counts only or shares only.</summary>
    private static void CheckForm(DemandApproach arm)
    {
        if (arm.HasShares)
        {
            Refuse(
                [.. arm.Fields("flow"), .. arm.Feeds],
                $"the shares of approach '{arm.Id}'",
                "Give each of its movements a 'share' only, or each a 'flow' only.");
            return;
        }

        Refuse(
            [arm.Section["entryFlow"]],
            $"approach '{arm.Id}', which has no shares",
            "Remove it, or give each movement a 'share' in place of its 'flow'.");
        foreach (var flow in arm.Fields("flow"))
        {
            flow.Required("Add it, or give the demand as a 'share' for each movement or as 'routes'.");
        }
    }

    private static void Refuse(IEnumerable<FieldReader> fields, string rival, string remedy)
    {
        foreach (var field in fields.Where(field => field.IsGiven))
        {
            field.Fail($"'{field.Key}' does not go with {rival}.", remedy);
        }
    }
}
