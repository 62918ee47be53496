namespace Stagecraft.Demand;

/// <summary>One vehicle, or a flow of them.</summary>
/// <param name="First">When the first sets off, in seconds on the common clock.</param>
/// <param name="Headway">Mean seconds from one departure to the next; above 0.</param>
/// <param name="Count">How many departures; the expected number, if that is not whole or they come at random.</param>
/// <param name="Trips">What may set off at each departure.</param>
public sealed record VehicleFlow(double First, double Headway, double Count, ValueList<Trip> Trips)
{
    /// <summary>Whether departures come at random (a Poisson process), and not evenly spaced.</summary>
    public bool AtRandom { get; init; }

    /// <summary>The departures between two times, without rounding to whole ones.</summary>
    internal double CountBetween(double begin, double end) =>
        Math.Clamp((end - First) / Headway, 0, Count) - Math.Clamp((begin - First) / Headway, 0, Count);
}
