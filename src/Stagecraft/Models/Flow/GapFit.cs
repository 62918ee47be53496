using Stagecraft.Networks;

namespace Stagecraft.Flow;

/// <summary>
/// Finds a movement's k, with which a share (1 − k·v)² of its saturation flow finds gaps in an opposing flow v. Unlike
/// the HCM's formula, that is quick to work out for each second, and leaves no gaps in a queue that is leaving.
/// </summary>
internal sealed class GapFit(NetworkIndex index, GapCapacities withoutSignals)
{
    /// <summary>Seconds of k, which for real streets gives the HCM's capacity against its foes' mean flow.</summary>
    /// <param name="movement">The one that gives way.</param>
    /// <param name="foes">Those that it gives way to, in green or on red.</param>
    /// <param name="saturation">PCU a second that leave its lane in green.</param>
    /// <param name="onRed">The share of that which leaves on red if nobody comes; 0 if it must wait.</param>
    public double SecondsFor(Movement movement, Foe[] foes, double saturation, double onRed)
    {
        var likeSumo = index.Network.Calibration == Calibration.Sumo && movement.FollowUpTime is null;
        if (foes.Length == 0 || likeSumo)
        {
            return FlowConstants.SumoGapSeconds(movement.CriticalGap);
        }

        if (withoutSignals.Of(movement) is { } capacity)
        {
            return Giving(capacity / saturation, foes.Sum(FlowOf));
        }

        // Whatever the fit, there is no gap in the queue of its busiest foe.
        var busiest = foes.MaxBy(FlowOf);
        var leavingQueue = busiest.Weight * LanesOf(busiest).Lanes * LanesOf(busiest).SaturationFlow / 3600;
        return Math.Max(AtSignal(movement, foes, saturation, onRed), 1 / leavingQueue);
    }

    /// <summary>The k that leaves a share of the gaps in a flow of PCU a second.</summary>
    private static double Giving(double share, double flow) =>
        (1 - Math.Sqrt(Math.Min(1, share))) / Math.Max(flow, FlowConstants.LeastFlow);

    /// <summary>A turn that gives way both in green and on red is fitted to where it meets more traffic.</summary>
    private double AtSignal(Movement movement, Foe[] foes, double saturation, double onRed)
    {
        var idsInGreen = FlowNetwork.FoesInGreen(movement);
        var inGreen = foes.Where(foe => idsInGreen.Contains(index.Movements[foe.Movement].Movement.Id)).Sum(FlowOf);
        var all = foes.Sum(FlowOf);
        if (onRed == 0 || inGreen > all / 2)
        {
            var opposing = onRed == 0 ? all : inGreen;
            return Giving(OpposedTurn.Share(opposing, saturation, movement.CriticalGap), opposing);
        }

        var inNearLane = foes.Sum(foe => FlowOf(foe) / LanesOf(foe).Lanes);
        return Giving(OpposedTurn.OnRed(movement, inNearLane) / (onRed * saturation), all);
    }

    private double FlowOf(Foe foe) => foe.Weight * index.Movements[foe.Movement].Movement.Flow / 3600;

    private LaneGroup LanesOf(Foe foe) => index.LaneGroups[foe.StopLine].LaneGroup;
}
