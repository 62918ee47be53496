namespace Stagecraft.Hcm;

/// <summary>The HCM's grade for control delay, from best to worst.</summary>
public enum LevelOfService
{
    /// <summary>Up to 10 s.</summary>
    A,

    /// <summary>Up to 20 s at signals, and 15 s without.</summary>
    B,

    /// <summary>Up to 35 s at signals, and 25 s without.</summary>
    C,

    /// <summary>Up to 55 s at signals, and 35 s without.</summary>
    D,

    /// <summary>Up to 80 s at signals, and 50 s without.</summary>
    E,

    /// <summary>Longer, or a lane group in overload.</summary>
    F,
}

/// <summary>The delays at which the levels end.</summary>
internal static class Levels
{
    private static readonly double[] AtSignals = [10, 20, 35, 55, 80];
    private static readonly double[] WithoutSignals = [10, 15, 25, 35, 50];

    public static LevelOfService Of(double delay, bool signalled) =>
        (LevelOfService)(signalled ? AtSignals : WithoutSignals).Count(limit => delay > limit);
}
