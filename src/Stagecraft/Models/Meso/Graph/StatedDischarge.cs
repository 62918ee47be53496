using Stagecraft.Flow;
using Stagecraft.Networks;

namespace Stagecraft.Meso.Graph;

/// <summary>
/// Discharge by the saturation flow, lost times and gaps that a network states. Those figures allow for speeding up, so
/// a vehicle loses all its time at the line.
/// </summary>
internal sealed class StatedDischarge : Discharge
{
    private readonly double saturated, followUp, followUpOnRed, criticalGap, gapOnRed, endGain;

    /// <param name="lanes">The lane group.</param>
    /// <param name="movement">One of its movements.</param>
    /// <param name="followUp">Seconds between drivers who give way.</param>
    public StatedDischarge(LaneGroup lanes, Movement movement, double followUp = 0)
    {
        (saturated, this.followUp, endGain) = (3600 / lanes.SaturationFlow, followUp, lanes.EndGain);
        (criticalGap, (gapOnRed, followUpOnRed)) = (movement.CriticalGap, OpposedTurn.HeadwaysOnRed(movement));

        // Vehicles leave in the middle of their headways, so that a green passes its capacity on average.
        StartUpTime = lanes.StartLoss + saturated / 2;
    }

    private StatedDischarge()
    {
    }

    /// <summary>For a place where vehicles wait for nothing but room.</summary>
    public static StatedDischarge Unlimited { get; } = new();

    public override double StartUpTime { get; }

    /// <summary>The HCM's allowance for slowing down and speeding up.</summary>
    public override double StopTime => 5;

    public override double LookingSpeed => double.PositiveInfinity;

    public override bool LeavesSlowly => false;

    public override double Headway(Driver driver, double speed, Priority priority) => priority switch
    {
        Priority.HasRightOfWay => saturated,
        Priority.GivesWay => double.MaxNative(saturated, followUp),
        _ => double.MaxNative(saturated, followUpOnRed),
    };

    public override double YellowUsed(double speed) => endGain;

    public override double CriticalGap(Driver driver, double speed, double metres, Priority priority, double waited) =>
        priority == Priority.TurnsOnRed ? gapOnRed : criticalGap;

    /// <summary>The HCM measures a gap from the moment at which a foe passes.</summary>
    public override double ClearTime(Driver driver, double speed, double metres) => 0;
}
