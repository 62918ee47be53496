namespace Stagecraft.Actuated;

/// <summary>The green that one phase gives a lane group.</summary>
/// <param name="Phase">The phase's place in the plan.</param>
/// <param name="Rate">PCU a second that leave a standing queue in it; above 0.</param>
/// <param name="Signal">The place of the signal group that lets them go.</param>
/// <param name="IsDetected">Whether the lane group calls and extends the phase.</param>
internal sealed record PhaseService(int Phase, double Rate, int Signal, bool IsDetected)
{
    /// <summary>PCU a second that share the lanes, but have no green in it.</summary>
    public double HeldFlow { get; init; }

    /// <summary>Whether a vehicle that waits at the stop line extends the phase.</summary>
    public bool CoversStopLine { get; init; }
}
