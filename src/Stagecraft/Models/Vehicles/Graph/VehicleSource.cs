using Stagecraft.Demand;

namespace Stagecraft.Vehicles.Graph;

/// <summary>One vehicle, or a flow of them.</summary>
/// <typeparam name="TTrip">How a simulation describes a trip.</typeparam>
/// <param name="First">When the first sets off, on the common clock.</param>
/// <param name="Headway">Mean seconds from one to the next.</param>
/// <param name="Count">How many; the expected number, if that is not whole or they come at random.</param>
/// <param name="AtRandom">Whether they come at random, and not evenly spaced.</param>
/// <param name="Trips">What each may be. The shares add up to at most 1, and the rest never sets off.</param>
internal sealed record VehicleSource<TTrip>(
    double First, double Headway, double Count, bool AtRandom, (TTrip Trip, double Share)[] Trips)
{
    /// <summary>The same departures, with their trips described in another way.</summary>
    public VehicleSource<TOther> Convert<TOther>(Func<TTrip, TOther> describe) =>
        new(First, Headway, Count, AtRandom, [.. Trips.Select(each => (describe(each.Trip), each.Share))]);

    /// <summary>Draws the departures between two times.</summary>
    /// <param name="begin">Seconds on the common clock.</param>
    /// <param name="end">Likewise.</param>
    /// <param name="random">Decides them.</param>
    /// <param name="setOff">Takes each trip, its time, and random numbers for its driver alone.</param>
    public void Draw(double begin, double end, SeededRandom random, Action<TTrip, double, SeededRandom> setOff)
    {
        var skipped = Math.Max(0, (begin - First) / Headway);
        var count = AtRandom ? skipped + Wait() : Math.Ceiling(skipped - 1e-9);
        for (; count < Count && First + count * Headway < end; count += Wait())
        {
            var pick = random.Next() / (AtRandom ? 1 : Math.Min(1, Count - count));
            foreach (var (trip, share) in Trips)
            {
                if ((pick -= share) < 0)
                {
                    setOff(trip, First + count * Headway, random.Split());
                    break;
                }
            }
        }

        double Wait() => AtRandom ? -Math.Log(1 - random.Next()) : 1;
    }
}

/// <summary>A type of vehicle with the routes that it may take.</summary>
/// <param name="Type">The vehicle.</param>
/// <param name="Routes">One or more. It takes the one that seems fastest as it sets off.</param>
/// <param name="Speed">Metres a second at which it starts, as far as that is safe.</param>
internal sealed record RoutedTrip(VehicleType Type, Route[] Routes, double Speed);
