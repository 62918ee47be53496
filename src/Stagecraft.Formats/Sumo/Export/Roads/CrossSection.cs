using Stagecraft.Maps;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Roads;

/// <summary>A street's lanes at its stop line, from the kerb outwards.</summary>
internal static class CrossSection
{
    /// <summary>Metres. A bay that starts closer than this to the stop line upstream runs the whole way.</summary>
    private const double ShortestGapBeforeBay = 45;

    /// <summary>Metres. Bays that differ by less start together.</summary>
    private const double ShortestStep = 3;

    /// <param name="street">If it has no lanes for vehicles, it gets one that leads nowhere.</param>
    /// <param name="length">Metres of it that its lanes can take.</param>
    /// <param name="nearTurn">The turn that keeps to the kerb.</param>
    public static List<StopLane> Of(MappedApproach street, double length, Turn nearTurn)
    {
        var bays = BaysOf(street, length);
        List<StopLane> lanes =
        [
            .. from laneGroup in street.LaneGroups.Reverse()
               orderby laneGroup.Movements.Average(movement => SideOf(movement.Turn, nearTurn))
               from lane in Enumerable.Range(0, laneGroup.Lanes)
               let movements = laneGroup.Movements.Where(movement => Uses(movement, lane, laneGroup, nearTurn))
               select new StopLane([.. movements], bays.GetValueOrDefault(laneGroup.Id, length)),
        ];
        return lanes.Count > 0 ? lanes : [new StopLane([], length)];
    }

    /// <summary>Below 0 for a turn that keeps to the kerb, and above for one that keeps to the middle.</summary>
    public static int SideOf(Turn turn, Turn nearTurn) => turn switch
    {
        Turn.Through => 0,
        Turn.UTurn => 2,
        _ => turn == nearTurn ? -1 : 1,
    };

    /// <summary>The length of each lane group that is a bay. The longest lanes always run the whole way.</summary>
    private static Dictionary<string, double> BaysOf(MappedApproach street, double length)
    {
        var bays = new Dictionary<string, double>();
        var longest = street.LaneGroups.Select(lanes => lanes.Storage ?? length).DefaultIfEmpty().Max();
        var previous = length;
        foreach (var lanes in street.LaneGroups.OrderByDescending(lanes => lanes.Storage))
        {
            if (lanes.Storage is { } storage && storage < Math.Min(longest, length - ShortestGapBeforeBay))
            {
                storage = Math.Max(storage, ShortestStep);
                bays[lanes.Id] = previous = previous - storage < ShortestStep ? previous : storage;
            }
        }

        return bays;
    }

    /// <summary>
    /// Traffic ahead, or else the busiest turn, has every lane of its group. Each other turn has those on its own side:
    /// one, unless its share of the flow fills more.
    /// </summary>
    private static bool Uses(Movement movement, int lane, LaneGroup group, Turn nearTurn)
    {
        var main = group.Movements.MaxBy(other => (other.Turn == Turn.Through, other.Flow))!;
        var width = group.Flow > 0 ? Math.Max(1, Math.Round(group.Lanes * movement.Flow / group.Flow)) : 1;
        var side = SideOf(movement.Turn, nearTurn) - SideOf(main.Turn, nearTurn);
        return side == 0 || (side < 0 ? lane < width : lane >= group.Lanes - width);
    }
}

/// <summary>One lane at a stop line.</summary>
/// <param name="Movements">Those that may use it.</param>
/// <param name="Length">Metres for which it runs back from the stop line.</param>
internal sealed record StopLane(IReadOnlyList<Movement> Movements, double Length);
