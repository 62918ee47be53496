namespace Stagecraft.Flow;

/// <summary>Robertson's platoon dispersion: out(t) = F·in(t − lag) + (1 − F)·out(t − 1).</summary>
internal static class PlatoonDispersion
{
    /// <summary>The part α·β of a travel time that is spread out. β = 1 / (1 + α) keeps the mean travel time.</summary>
    public static double Spread(double alpha, double travelTime) => alpha / (1 + alpha) * travelTime;

    /// <summary>F, for a spread in steps.</summary>
    public static double Factor(double spread) => 1 / (1 + spread);

    /// <summary>
    /// What turns the last value of a first lap from nothing into that of the profile which repeats for ever, so that
    /// the recurrence needs no warm-up.
    /// </summary>
    public static double PeriodicGain(double factor, int steps) => 1 / (1 - Math.Pow(1 - factor, steps));

    /// <summary>The cyclic profile that leaves when this one enters in every cycle.</summary>
    public static double[] Apply(double[] profile, double factor)
    {
        var flow = profile.Aggregate(0.0, (before, entering) => factor * entering + (1 - factor) * before);
        flow *= PeriodicGain(factor, profile.Length);

        var dispersed = new double[profile.Length];
        for (var step = 0; step < profile.Length; step++)
        {
            dispersed[step] = flow = factor * profile[step] + (1 - factor) * flow;
        }

        return dispersed;
    }
}
