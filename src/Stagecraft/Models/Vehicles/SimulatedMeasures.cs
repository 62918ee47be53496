using Stagecraft.Scenarios;

namespace Stagecraft.Vehicles;

/// <summary>How well a timing serves a whole network, by the vehicle simulation.</summary>
/// <param name="MeanDelay">
/// Seconds lost on a trip. Unlike the flow model's, it includes waiting to enter and all driving below the limit.
/// </param>
/// <param name="MeanStops">Stops on a trip.</param>
/// <param name="Runs">How many runs these are the means of.</param>
public sealed record SimulatedMeasures(double MeanDelay, double MeanStops, int Runs)
{
    /// <summary>That of the mean trip.</summary>
    internal DelayAndStops Loss { get; init; }
}
