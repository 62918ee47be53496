namespace Stagecraft.Plans.Rings.Running;

/// <summary>A movement that gives way at a running controller, and whether it has the right of way just now.</summary>
internal sealed class RunningTurn(YieldingMovement yielding, SignalRules rules)
{
    private readonly (int Group, double Clearance)[] foes =
        [.. yielding.Foes.Members.Select(foe => (foe, TurnProtection.ClearanceAfter(foe, yielding, rules)))];

    public bool IsProtected { get; private set; }

    /// <summary>It is protected in its green while all that it gives way to is clear, and not about to start.</summary>
    /// <param name="lights">The controller's.</param>
    /// <param name="imminent">The groups that can get green without a whole clearance going before.</param>
    /// <param name="clock">The controller's.</param>
    /// <returns>Whether that changed.</returns>
    public bool Update(RingLights lights, GroupSet imminent, DecisionClock clock)
    {
        var was = IsProtected;
        IsProtected = yielding.IsProtectedIn(lights.Green) && !imminent.Overlaps(yielding.Foes)
            && clock.HasReached(FoesClearAt(lights));
        return IsProtected != was;
    }

    private double FoesClearAt(RingLights lights)
    {
        var time = double.NegativeInfinity;
        foreach (var (group, clearance) in foes)
        {
            time = Math.Max(time, lights.GreenEnd(group) + clearance);
        }

        return time;
    }
}
