using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>The lanes of one column, with all the traffic that uses them.</summary>
internal sealed class LaneGroupTraffic(TurnColumn host)
{
    /// <summary>Two turns that share one lane group settle on their shares within so many rounds.</summary>
    private const int BalancingRounds = 6;

    public TurnColumn Host => host;

    /// <summary>Vehicles an hour of each movement that may use these lanes.</summary>
    public OrderedDictionary<TurnColumn, double> Flows { get; } = new() { [host] = host.Flow };

    /// <summary>The lane groups beside it with which it has a movement in common.</summary>
    public List<LaneGroupTraffic> Linked { get; } = [];

    public double Flow => Flows.Values.Sum();

    /// <summary>Gathers an approach's movements, given from left to right, into its lane groups.</summary>
    public static List<LaneGroupTraffic> Of(List<TurnColumn> columns, UtdfInputLog log)
    {
        var groups = columns.Where(column => column.Lanes > 0).Select(column => new LaneGroupTraffic(column)).ToList();
        var splits = new List<(LaneGroupTraffic Own, LaneGroupTraffic Shared)>();
        foreach (var group in groups)
        {
            foreach (var guest in GuestsOf(group.Host, columns))
            {
                var own = groups.Find(other => other.Flows.ContainsKey(guest));
                if (own is null)
                {
                    group.Flows[guest] = guest.Flow;
                }
                else if (own.Host == guest && !own.Linked.Contains(group))
                {
                    splits.Add((own, group));
                    own.Linked.Add(group);
                    group.Linked.Add(own);
                }
            }
        }

        AssignTurnsWithoutLanes(columns, groups, log);
        for (var round = 0; round < BalancingRounds; round++)
        {
            splits.ForEach(split => Divide(split.Own, split.Shared));
        }

        return groups;
    }

    /// <summary>On each side that it shares: the movements with no lane, and any next to it that has its own.</summary>
    private static IEnumerable<TurnColumn> GuestsOf(TurnColumn host, List<TurnColumn> columns)
    {
        var place = columns.IndexOf(host);
        var left = host.SharesLeft ? Outwards(columns.Take(place).Reverse()) : [];
        return left.Concat(host.SharesRight ? Outwards(columns.Skip(place + 1)) : []);

        IEnumerable<TurnColumn> Outwards(IEnumerable<TurnColumn> side)
        {
            var laneless = side.TakeWhile(column => column.Lanes == 0).ToList();
            var isServed = laneless.Exists(column => column.Turn is Turn.Left or Turn.Right);
            return isServed ? laneless : side.Take(laneless.Count + 1);
        }
    }

    private static void AssignTurnsWithoutLanes(
        List<TurnColumn> columns, List<LaneGroupTraffic> groups, UtdfInputLog log)
    {
        var withLanes = groups.SelectMany(lanes => lanes.Flows.Keys).ToList();
        foreach (var turn in columns.Except(withLanes).Where(column => column.Flow > 0))
        {
            var nearest = groups.MinBy(lanes => Math.Abs(columns.IndexOf(lanes.Host) - columns.IndexOf(turn)));
            nearest?.Flows.Add(turn, turn.Flow);
            log.Warn(
                nearest is null
                    ? "Volumes on an approach with no lanes are left out"
                    : "Movements that have a volume but no lane, own or shared, are put into the nearest lane",
                $"{turn}");
        }
    }

    /// <summary>
    /// Moves part of a turn from its own lanes to the shared one: the file's percentage, or else as much as evens out
    /// the flow in each lane, up to one lane's share of the turn.
    /// </summary>
    private static void Divide(LaneGroupTraffic own, LaneGroupTraffic shared)
    {
        var turn = own.Host;
        var flow = own.Flows[turn] + shared.Flows.GetValueOrDefault(turn);
        var inShared = shared.Flow - shared.Flows.GetValueOrDefault(turn);
        var even = (own.Flow + shared.Flow) * shared.Host.Lanes / (turn.Lanes + shared.Host.Lanes) - inShared;
        shared.Flows[turn] = flow * turn.Number("Traffic in shared lane", 0, 100) / 100
            ?? Math.Clamp(even, 0, flow / (turn.Lanes + 1));
        own.Flows[turn] = flow - shared.Flows[turn];
    }
}
