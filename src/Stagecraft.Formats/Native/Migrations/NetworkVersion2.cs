using Stagecraft.Formats.Native.Syntax;

namespace Stagecraft.Formats.Native.Migrations;

/// <summary>Migrates a network file from version 1. Version 2 adds keys, and changes none.</summary>
/// <remarks>
/// In version 1, a SUMO network that was converted without routes has <c>feeds: []</c> in each lane group, and
/// <c>trips: 0</c>. Traffic that is added later would then never arrive in platoons, and make no trips. So a file with
/// no traffic loses those keys.
/// </remarks>
internal static class NetworkVersion2
{
    private static readonly string[] PathToLaneGroups = ["junctions", "approaches", "laneGroups"];

    public static ValueNode From(ValueNode version1)
    {
        var movements = ItemsAlong(version1, [.. PathToLaneGroups, "movements"]);
        return movements.All(HasNoTraffic)
            ? Rewrite(Rewrite(version1, [], WithoutZeroTrips), PathToLaneGroups, WithoutEmptyFeeds)
            : version1;
    }

    private static bool HasNoTraffic(ValueNode movement) =>
        movement.ValueOf("flow") is TextNode { Text: "0" } || movement.ValueOf("turn") is TextNode { Text: "crossing" };

    private static MapNode WithoutZeroTrips(MapNode network) => network with
    {
        Entries = [.. network.Entries.Where(entry => entry is not { Key: "trips", Value: TextNode { Text: "0" } })],
    };

    private static MapNode WithoutEmptyFeeds(MapNode laneGroup) => laneGroup with
    {
        Entries = [.. laneGroup.Entries.Where(entry => entry is not { Key: "feeds", Value: ListNode { Items: [] } })],
    };

    private static IEnumerable<ValueNode> ItemsAlong(ValueNode node, string[] path) => path is [var key, .. var rest]
        ? ItemsOf(node.ValueOf(key)).SelectMany(item => ItemsAlong(item, rest))
        : [node];

    /// <summary>A list of one item needs no brackets.</summary>
    private static IReadOnlyList<ValueNode> ItemsOf(ValueNode? value) => value switch
    {
        ListNode list => list.Items,
        MapNode only => [only],
        _ => [],
    };

    private static ValueNode Rewrite(ValueNode node, string[] path, Func<MapNode, MapNode> change)
    {
        if (node is not MapNode map)
        {
            return node;
        }

        return path is [] ? change(map) : map with { Entries = [.. map.Entries.Select(RewriteEntry)] };

        MapEntry RewriteEntry(MapEntry entry) => entry.Key == path[0] && entry.Value is ListNode list
            ? entry with { Value = list with { Items = [.. list.Items.Select(RewriteItem)] } }
            : entry;

        ValueNode RewriteItem(ValueNode item) => Rewrite(item, path[1..], change);
    }
}
