using Stagecraft.Networks;

namespace Stagecraft.Flow;

/// <summary>
/// How traffic uses a lane group of several lanes, by the HCM: the main stream may use them all, and other turns keep
/// to the outer lane on their side.
/// </summary>
internal static class OuterLanes
{
    /// <summary>The through traffic, or else the busiest turn.</summary>
    public static Turn MainStream(IEnumerable<(Turn Turn, double Flow)> movements) =>
        movements.MaxBy(movement => (movement.Turn == Turn.Through, movement.Flow)).Turn;

    /// <summary>The mean flow in a lane over that in the busiest, which is 1 unless a turn fills its lane.</summary>
    public static double LaneUse(LaneGroup lanes)
    {
        if (lanes.Lanes == 1 || lanes.Flow == 0)
        {
            return 1;
        }

        var used = lanes.Movements.Where(movement => movement.Flow > 0).ToList();
        var main = MainStream(used.Select(movement => (movement.Turn, movement.Flow)));
        var sides = used.Where(movement => movement.Turn != main).GroupBy(movement => movement.Turn == Turn.Right);
        var mean = lanes.Flow / lanes.Lanes;
        return mean / sides.Select(side => side.Sum(movement => movement.Flow)).Append(mean).Max();
    }
}
