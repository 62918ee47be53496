using Stagecraft.Flow;
using Stagecraft.Networks;

namespace Stagecraft.Actuated;

/// <summary>PCU a second that can leave a lane group's standing queue, in all its lanes.</summary>
internal sealed class DischargeRates(LaneGroup lanes, NetworkIndex index)
{
    private double LaneSaturation => lanes.SaturationFlow / 3600;

    /// <summary>While it has no green. One vehicle that may not turn on red soon blocks a shared lane.</summary>
    public double OnRed()
    {
        var moving = lanes.Movements.Where(movement => movement.Flow > 0).ToList();
        return moving.TrueForAll(movement => movement.GivesWayOnRed is not null) ? Together(moving, LaneRate) : 0;

        double LaneRate(Movement turn) =>
            InGaps(turn, turn.GivesWayOnRed!, turn.FollowUpTime ?? FlowConstants.HeadwayOnRed);
    }

    /// <summary>In the green of some signal groups; 0 if none of them is its own.</summary>
    /// <param name="groups">Their ids.</param>
    /// <param name="alongside">The ids of all that can have green at the same time.</param>
    public double InGreenOf(HashSet<string> groups, HashSet<string> alongside)
    {
        var moving = lanes.Movements.Where(movement => movement.Flow > 0 && movement.Signals.Any(groups.Contains));
        return Together([.. moving], LaneRate);

        double LaneRate(Movement movement)
        {
            if (movement.PermittedSaturationFlow is { } permitted)
            {
                return movement.ProtectedSignals.Any(groups.Contains) ? LaneSaturation : permitted / 3600;
            }

            var opposing = movement.GivesWayTo.Where(id => index.Movement(id).Movement.Signals.Any(alongside.Contains));
            return opposing.Any() ? InGaps(movement, opposing, OpposedTurn.FollowUp) : LaneSaturation;
        }
    }

    /// <summary>Movements take turns at the head of the queue, so their times add up.</summary>
    private double Together(List<Movement> movements, Func<Movement, double> laneRate) => movements.Count == 0
        ? 0
        : lanes.Lanes * movements.Sum(one => one.Flow) / movements.Sum(one => one.Flow / laneRate(one));

    /// <summary>A turn on red needs a gap only in the nearest lane, and a permitted turn in all of them.</summary>
    private double InGaps(Movement turn, IEnumerable<string> opposing, double headway)
    {
        var isNear = turn.GivesWayOnRed is not null;
        var flow = opposing.Select(index.Movement)
            .Sum(placed => placed.Movement.Flow / 3600 / (isNear ? placed.Place.LaneGroup.Lanes : 1));
        var rate = OpposedTurn.InGaps(Math.Max(FlowConstants.LeastFlow, flow), turn.CriticalGap, headway);
        return Math.Clamp(rate, FlowConstants.LeastFlow, LaneSaturation);
    }
}
