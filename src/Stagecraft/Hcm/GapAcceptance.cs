using Stagecraft.Flow;
using Stagecraft.Networks;

namespace Stagecraft.Hcm;

/// <summary>What one lane could pass of a movement that has no signal, by the HCM's gap acceptance.</summary>
/// <param name="Capacity">PCU a second.</param>
/// <param name="GivesWay">Whether it has to look for gaps at all.</param>
internal readonly record struct GapAcceptance(double Capacity, bool GivesWay)
{
    /// <summary>
    /// Seconds. The HCM's critical gaps at a stop sign are all longer, and those of a turn off the main road or into a
    /// roundabout are shorter.
    /// </summary>
    private const double StopSignGap = 6;

    /// <summary>The follow-up time over the critical gap, as for the HCM's turn off the main road.</summary>
    private const double FollowUpShare = 2.2 / 4.1;

    /// <param name="outflow">The movement.</param>
    /// <param name="line">Its stop line.</param>
    /// <param name="network">The network.</param>
    /// <param name="queueFree">For each movement of the network, the chance that none of it waits for a gap.</param>
    public static GapAcceptance Of(Outflow outflow, StopLine line, FlowNetwork network, double[] queueFree)
    {
        var index = network.Index;
        var movement = index.Movements[outflow.Index].Movement;
        if (movement.GivesWayTo.All(foe => index.Movement(foe).Movement.Turn == Turn.Crossing))
        {
            return new GapAcceptance(line.LaneSaturation, GivesWay: false);
        }

        var stops = movement.CriticalGap >= StopSignGap;
        var joinsNearLane = movement.Turn == (index.Network.LeftHand ? Turn.Left : Turn.Right);
        var (conflicting, unimpeded) = (0.0, 1.0);
        foreach (var foe in outflow.Foes)
        {
            var (other, place) = index.Movements[foe.Movement];
            conflicting += foe.Weight * other.Flow / 3600 / (stops && joinsNearLane ? place.LaneGroup.Lanes : 1);
            unimpeded *= stops && foe.Weight == 1 ? queueFree[foe.Movement] : 1;
        }

        var followUp = !stops ? FollowUpShare * movement.CriticalGap
            : joinsNearLane ? 3.3
            : movement.Turn == Turn.Through ? 4.0
            : 3.5;
        var potential = Potential(conflicting, movement.CriticalGap, followUp);
        return new GapAcceptance(Math.Min(line.LaneSaturation, potential) * unimpeded, GivesWay: true);
    }

    /// <summary>PCU a second that turn on red, as at a stop sign, into a lane with so many PCU a second.</summary>
    public static double OnRed(double conflicting) => Potential(conflicting, criticalGap: 6.2, Driving.HeadwayOnRed);

    /// <summary>PCU a second that a lane passes if the movements share it so: their harmonic mean.</summary>
    public static double LaneCapacity(GapAcceptance[] movements, double[] shares) =>
        1 / movements.Zip(shares).Sum(each => each.Second > 0 ? each.Second / each.First.Capacity : 0);

    /// <summary>PCU a second that find gaps in a random flow of so many PCU a second.</summary>
    private static double Potential(double conflicting, double criticalGap, double followUp) =>
        OpposedTurn.InGaps(Math.Max(conflicting, Driving.LeastFlow), criticalGap, followUp);
}
