using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Actuated;

/// <summary>PCU a second that can leave a lane group's standing queue, in all its lanes.</summary>
internal sealed class DischargeRates(LaneGroup lanes, SignalRules rules, NetworkIndex index)
{
    private double LaneSaturation => lanes.SaturationFlow / 3600;

    /// <summary>Its movements that carry traffic; all of them alike if none does.</summary>
    private IEnumerable<Movement> Used => lanes.Flow > 0
        ? lanes.Movements.Where(movement => movement.Flow > 0)
        : lanes.Movements.Select(movement => movement with { Flow = 1 });

    /// <summary>While it has no green. One vehicle that may not turn on red soon blocks a shared lane.</summary>
    public double OnRed()
    {
        var moving = Used.ToList();
        return moving.TrueForAll(movement => movement.GivesWayOnRed is not null) ? Together(moving, LaneRate) : 0;

        double LaneRate(Movement turn) =>
            InGaps(turn, turn.GivesWayOnRed!, turn.FollowUpTime ?? FlowConstants.HeadwayOnRed);
    }

    /// <summary>In the green of a phase; 0 if that is not one of its own.</summary>
    public double InGreenOf(PhaseDefinition phase)
    {
        return Together([.. Used.Where(movement => IsIn(phase.Groups, movement.Signals))], LaneRate);

        double LaneRate(Movement movement)
        {
            if (movement.PermittedSaturationFlow is { } permitted)
            {
                return IsIn(phase.Groups, movement.ProtectedSignals) ? LaneSaturation : permitted / 3600;
            }

            var opposing = movement.GivesWayTo.Where(id => IsIn(phase.Alongside, index.Movement(id).Movement.Signals));
            return opposing.Any() ? InGaps(movement, opposing, OpposedTurn.FollowUp) : LaneSaturation;
        }
    }

    /// <summary>PCU a second that arrive, and must wait through a phase.</summary>
    public double HeldIn(PhaseDefinition phase) => lanes.Movements
        .Where(movement => movement is { Signals.Count: > 0, GivesWayOnRed: null })
        .Sum(movement => IsIn(phase.Groups, movement.Signals) ? 0 : movement.Flow / 3600);

    private bool IsIn(GroupSet groups, ValueList<string> signals) =>
        groups.Members.Any(group => signals.Contains(rules.Groups[group].Id));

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
