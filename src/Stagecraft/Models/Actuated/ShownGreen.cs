namespace Stagecraft.Actuated;

/// <summary>One green that a phase shows. Times are seconds on the common clock.</summary>
internal sealed class ShownGreen(ActuatedPhase phase, double start, double end, bool isMaxedOut)
{
    public ActuatedPhase Phase => phase;

    public double Start => start;

    /// <summary>It is put off where the phase waits in green for the other rings, or for a call.</summary>
    public double End { get; set; } = end;

    public bool IsMaxedOut => isMaxedOut;

    /// <summary>When its yellow and all-red are over.</summary>
    public double Cleared => End + phase.Group.Clearance;
}
