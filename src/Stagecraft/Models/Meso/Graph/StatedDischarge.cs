using Stagecraft.Flow;
using Stagecraft.Networks;

namespace Stagecraft.Meso.Graph;

/// <summary>Discharge by the saturation flow, lost times and gaps that a network states.</summary>
/// <param name="lanes">The lane group.</param>
/// <param name="movement">One of its movements.</param>
/// <param name="followUp">Seconds between drivers who give way.</param>
internal sealed class StatedDischarge(LaneGroup lanes, Movement movement, double followUp) : Discharge
{
    private readonly double saturated = 3600 / lanes.SaturationFlow;
    private readonly double onRed = movement.FollowUpTime ?? FlowConstants.HeadwayOnRed;

    /// <summary>For a place where vehicles only wait for room.</summary>
    public static StatedDischarge Free { get; } =
        new(new LaneGroup("") { SaturationFlow = double.PositiveInfinity }, new Movement(""), followUp: 0);

    /// <summary>Vehicles leave in the middle of their headways, so that a green passes its capacity on average.</summary>
    public override double StartUpTime { get; } = lanes.StartLoss + 1800 / lanes.SaturationFlow;

    public override bool LeavesSlowly => K.Kin > 0;

    public override double Headway(Driver driver, double speed, bool givesWay, bool isOnRed) =>
        double.MaxNative(saturated, isOnRed ? onRed : givesWay ? followUp : 0);

    public override double YellowUsed(double speed) => lanes.EndGain;

    public override double CriticalGap(Driver driver, double speed, double metres, double waited) =>
        movement.CriticalGap;

    public override double ClearTime(Driver driver, double speed, double metres) => 0;
}
