namespace Stagecraft.Plans.Rings.Running;

/// <summary>The time of a controller's present decision, and the earliest for which another has been asked.</summary>
internal sealed class DecisionClock(double start)
{
    /// <summary>Seconds between looks at the detectors while a controller waits for a call.</summary>
    public const double PollInterval = 1;

    public double Now { get; private set; }

    public double Next { get; private set; } = start;

    public void MoveOn() => (Now, Next) = (CycleClock.Tidy(Next), double.PositiveInfinity);

    /// <summary>Whether a time has come. If not, it asks for a decision then.</summary>
    public bool HasReached(double time)
    {
        if (time <= Now + CycleClock.Tolerance)
        {
            return true;
        }

        Next = Math.Min(Next, time);
        return false;
    }

    public void Poll() => Next = Math.Min(Next, Now + PollInterval);
}
