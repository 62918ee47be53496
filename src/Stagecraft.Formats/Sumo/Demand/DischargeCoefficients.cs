using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>
/// How a queue leaves under one of SUMO's car-following models. Its headway is <c>Lag + TauShare · tau + SpaceShare ·
/// (length + minGap) / speed</c>. The figures are fitted to queues on single lanes in SUMO 1.15.
/// </summary>
/// <param name="Lag">Seconds.</param>
/// <param name="TauShare">Some models take little or no notice of <c>tau</c>.</param>
/// <param name="SpaceShare">Above 1 where the queue leaves more slowly than the limit.</param>
/// <param name="StartShare">The share of a longer time to reach the limit that is lost at the start of green.</param>
internal sealed record DischargeCoefficients(double Lag, double TauShare, double SpaceShare, double StartShare)
{
    /// <summary>With SUMO's default driver. <see cref="DriverParameters"/> corrects it for any other.</summary>
    public static DischargeCoefficients Krauss { get; } = new(0.3, 1, 1.2, 0.28);

    /// <summary>One that has not been measured counts as Krauss, with a warning.</summary>
    public static DischargeCoefficients Named(string name, SumoElement user)
    {
        DischargeCoefficients? measured = name switch
        {
            "Krauss" or "KraussPS" or "KraussOrig1" => Krauss,
            "IDM" => new(0.64, 0.74, 1.1, 0.45),
            "IDMM" => new(0.68, 0.74, 1.11, 0.48),
            "EIDM" => new(1.15, 0.48, 1, 0.81),
            "W99" => new(1.67, 0, 1.25, 0),
            "Wiedemann" => new(2.9, 0.19, 1.2, 0.76),
            "ACC" => new(1.4, 0.47, 1.45, 0.74),
            "CACC" => new(1.39, 0.22, 0.94, 0.45),
            _ => null,
        };
        if (measured is null)
        {
            user.Ignore($"carFollowModel '{name}', because its queues have not been measured; it counts as Krauss");
        }

        return measured ?? Krauss;
    }
}
