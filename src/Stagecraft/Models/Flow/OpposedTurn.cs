using Stagecraft.Networks;

namespace Stagecraft.Flow;

/// <summary>The HCM's saturation flow of a turn that goes in gaps. Flows are PCU a second.</summary>
internal static class OpposedTurn
{
    /// <summary>Seconds in the shortest gap that a driver takes.</summary>
    public const double CriticalGap = 4.5;

    /// <summary>Seconds between two drivers who take the same gap.</summary>
    public const double FollowUp = 2.5;

    /// <summary>Below this opposing flow the formula fades out, so that a protected turn is not slowed by it.</summary>
    public const double LeastOpposing = 0.01;

    /// <summary>Seconds of gap that a turn on red needs, as at a stop sign.</summary>
    private const double GapOnRed = 6.2;

    /// <summary>The flow that finds gaps in a random opposing flow, which is above 0.</summary>
    public static double InGaps(double opposing, double criticalGap, double followUp) =>
        opposing * Math.Exp(-criticalGap * opposing) / (1 - Math.Exp(-followUp * opposing));

    /// <summary>The share of a lane's saturation flow that finds gaps in an opposing flow.</summary>
    public static double Share(
        double opposing, double laneSaturation, double criticalGap = CriticalGap, double followUp = FollowUp)
    {
        var opposed = InGaps(Math.Max(opposing, LeastOpposing), criticalGap, followUp);
        return 1 - Math.Min(1, opposing / LeastOpposing) * Math.Max(0, 1 - opposed / laneSaturation);
    }

    /// <summary>The flow of a movement that turns on red, into a lane with a conflicting flow.</summary>
    public static double OnRed(Movement movement, double conflicting)
    {
        var (criticalGap, followUp) = HeadwaysOnRed(movement);
        return InGaps(Math.Max(conflicting, FlowConstants.LeastFlow), criticalGap, followUp);
    }

    /// <summary>The seconds of gap that such a movement needs, and those between its drivers.</summary>
    public static (double CriticalGap, double FollowUp) HeadwaysOnRed(Movement movement) =>
        movement.FollowUpTime is { } stated ? (movement.CriticalGap, stated) : (GapOnRed, FlowConstants.HeadwayOnRed);
}
