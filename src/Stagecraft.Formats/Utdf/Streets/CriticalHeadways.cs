namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>How a movement's drivers use gaps.</summary>
/// <param name="Critical">Seconds in the shortest gap that they accept.</param>
/// <param name="FollowUp">Seconds between two who take the same gap.</param>
internal readonly record struct CriticalHeadways(double Critical, double FollowUp)
{
    /// <summary>Along the kerb, from a stop sign into a road of one lane each way, by the HCM.</summary>
    public static CriticalHeadways JoiningFromStop => new(6.2, 3.3);

    /// <summary>Into a roundabout of one lane: the only yield sign for which the HCM has figures.</summary>
    public static CriticalHeadways JoiningFromYield => new(4.98, 2.61);

    public CriticalHeadways Plus(double critical, double followUp) =>
        new(Math.Round(Critical + critical, 6), Math.Round(FollowUp + followUp, 6));

    /// <summary>The same movement from a yield sign, taken to save as much as a turn along the kerb does.</summary>
    public CriticalHeadways WithoutStopping() => Plus(
        JoiningFromYield.Critical - JoiningFromStop.Critical, JoiningFromYield.FollowUp - JoiningFromStop.FollowUp);
}
