namespace Stagecraft.Flow;

/// <summary>How well a timing serves a whole network, by the flow model.</summary>
/// <param name="TotalDelay">PCU-hours lost in an hour.</param>
/// <param name="MeanDelay">Seconds lost on a trip.</param>
/// <param name="Stops">Stops an hour.</param>
/// <param name="MaxSaturation">The largest ratio of flow to capacity in any lane group; above 1 is overload.</param>
public sealed record Measures(double TotalDelay, double MeanDelay, double Stops, double MaxSaturation)
{
    /// <summary>Person-hours lost in vehicles in an hour: the total delay, weighted by occupancy.</summary>
    public double PersonDelay { get; init; } = TotalDelay;

    /// <summary>Person-hours lost at crossings in an hour. It is part of no other figure.</summary>
    public double PedestrianDelay { get; init; }
}
