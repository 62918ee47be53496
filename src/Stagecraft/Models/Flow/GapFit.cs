using Stagecraft.Networks;

namespace Stagecraft.Flow;

/// <summary>
/// Finds each movement's <see cref="GapCurve"/>. Unlike the HCM's formula, that is quick to work out for each second,
/// and leaves no gaps in a queue that is leaving.
/// </summary>
internal sealed class GapFit(NetworkIndex index, GapCapacities withoutSignals)
{
    /// <summary>For real streets, the curve that gives the HCM's capacity against its foes' mean flow.</summary>
    /// <param name="movement">The one that gives way.</param>
    /// <param name="foes">Those that it gives way to, in green or on red.</param>
    /// <param name="saturation">PCU a second that leave its lane in green.</param>
    /// <param name="onRed">The share of that which leaves on red if nobody comes; 0 if it must wait.</param>
    public GapCurve For(Movement movement, Foe[] foes, double saturation, double onRed)
    {
        var likeSumo = index.Network.Calibration == Calibration.Sumo && movement.FollowUpTime is null;
        if (foes.Length == 0 || likeSumo)
        {
            return new GapCurve(FlowConstants.UsualGapSeconds(movement.CriticalGap));
        }

        var all = foes.Sum(FlowOf);
        if (withoutSignals.Of(movement) is { } capacity)
        {
            return new GapCurve(Giving(capacity / saturation, all));
        }

        // Whatever the fit, there is no gap in the queue of its busiest foe.
        var busiest = foes.MaxBy(FlowOf);
        var least = 3600 / (busiest.Weight * LanesOf(busiest).Lanes * LanesOf(busiest).SaturationFlow);

        // A turn that gives way both in green and on red is fitted to where it meets more traffic.
        var idsInGreen = FlowNetwork.FoesInGreen(movement);
        var inGreen = foes.Where(foe => idsInGreen.Contains(index.Movements[foe.Movement].Movement.Id)).Sum(FlowOf);
        if (onRed == 0 || inGreen > all / 2)
        {
            return InGreen(movement, onRed == 0 ? all : inGreen, saturation, least);
        }

        var inNearLane = foes.Sum(foe => FlowOf(foe) / LanesOf(foe).Lanes);
        var share = OpposedTurn.OnRed(movement, inNearLane) / (onRed * saturation);
        return new GapCurve(Math.Max(least, Giving(share, all)));
    }

    /// <summary>The k that leaves a share of the gaps in a flow of PCU a second.</summary>
    private static double Giving(double share, double flow) =>
        (1 - Math.Sqrt(Math.Min(1, share))) / Math.Max(flow, FlowConstants.LeastFlow);

    /// <summary>
    /// Against a light flow, most of what a turn loses is by its longer headway. A k that stood for that too would
    /// leave no gaps in a thin platoon.
    /// </summary>
    private static GapCurve InGreen(Movement movement, double opposing, double saturation, double least)
    {
        var share = OpposedTurn.Share(opposing, saturation, movement.CriticalGap);
        var (fitted, usual) = (Giving(share, opposing), FlowConstants.UsualGapSeconds(movement.CriticalGap));
        var curve = new GapCurve(Math.Max(least, Math.Min(fitted, usual)));
        return curve.Seconds < fitted
            ? curve with { Caution = (1 - share / curve.At(opposing)) / GapCurve.Presence(opposing) }
            : curve;
    }

    private double FlowOf(Foe foe) => foe.Weight * index.Movements[foe.Movement].Movement.Flow / 3600;

    private LaneGroup LanesOf(Foe foe) => index.LaneGroups[foe.StopLine].LaneGroup;
}
