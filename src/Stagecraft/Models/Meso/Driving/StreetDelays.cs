using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;

namespace Stagecraft.Meso.Driving;

/// <summary>How slow each street has been in the last minutes. Drivers who have a choice of routes go by it.</summary>
/// <remarks>A street's mean speed falls with the share of the time in which its worst lane has stood.</remarks>
internal sealed class StreetDelays(MesoNetwork network, Traffic traffic)
{
    /// <summary>Seconds between updates.</summary>
    private const double Interval = 20;

    /// <summary>The mean age of what drivers go by, in seconds.</summary>
    private const double Memory = 90;

    /// <summary>The share of its speed that a street loses while one of its lanes stands. Fitted to SUMO.</summary>
    private const double SpeedLost = 0.85;

    /// <summary>For each street, that share of the time.</summary>
    private readonly double[] standing = new double[network.Streets.Count];

    /// <summary>For each street, the seconds by which that slows a trip along it.</summary>
    private readonly double[] delays = new double[network.Streets.Count];

    private double updated = network.Start;

    public MesoRoute Fastest(MesoRoute[] routes, double now)
    {
        if (routes is [var only])
        {
            return only;
        }

        if (now >= updated + Interval)
        {
            Update(now);
        }

        var (fastest, least) = (routes[0], double.PositiveInfinity);
        foreach (var route in routes)
        {
            var seconds = route.Seconds;
            foreach (var street in route.Streets)
            {
                seconds += delays[street];
            }

            (fastest, least) = seconds < least ? (route, seconds) : (fastest, least);
        }

        return fastest;
    }

    private void Update(double now)
    {
        var (elapsed, kept) = (now - updated, Math.Exp((updated - now) / Memory));
        for (var street = 0; street < standing.Length; street++)
        {
            var (lanes, seconds) = (network.Streets[street], 0.0);
            foreach (var lane in lanes)
            {
                seconds = Math.Max(seconds, traffic[lane].TakeStandingTime(now));
            }

            standing[street] = double.Lerp(seconds / elapsed, standing[street], kept);
            var share = SpeedLost * Math.Min(1, standing[street]);
            delays[street] = lanes.Length == 0 ? 0 : lanes[0].Length / lanes[0].Limit * share / (1 - share);
        }

        updated = now;
    }
}
