namespace Stagecraft.Vehicles;

/// <summary>What one run of a simulation found.</summary>
/// <param name="Vehicles">How many were due to set off.</param>
/// <param name="All">What they lost.</param>
/// <param name="ByMovement">
/// What was lost on the way through each signalled movement, by its id. A trip's last also gets what is lost after it.
/// </param>
internal sealed record RunResult(int Vehicles, Loss All, IReadOnlyDictionary<string, Loss> ByMovement)
{
    /// <summary>The work that the run took: a step for each vehicle in each second.</summary>
    public long Steps { get; init; }

    /// <summary>Seconds a trip.</summary>
    public double MeanDelay => All.Delay / Math.Max(1, Vehicles);
}

/// <summary>What some vehicles lost. The weighted figures count each by its people, or else by its PCU.</summary>
/// <param name="Delay">Seconds, on the road and in waiting to enter.</param>
/// <param name="Stops">How often they came to a stand.</param>
/// <param name="WeightedDelay">Seconds.</param>
/// <param name="WeightedStops">Stops.</param>
internal readonly record struct Loss(double Delay, double Stops, double WeightedDelay, double WeightedStops)
{
    /// <summary>Seconds that were not lost, but might have been.</summary>
    public double Risk { get; init; }

    public static Loss Of(double delay, double stops, double weight) =>
        new(delay, stops, weight * delay, weight * stops);

    public static Loss operator +(Loss one, Loss other) => new(
        one.Delay + other.Delay,
        one.Stops + other.Stops,
        one.WeightedDelay + other.WeightedDelay,
        one.WeightedStops + other.WeightedStops)
    {
        Risk = one.Risk + other.Risk,
    };

    public static Loss operator *(Loss loss, double factor) => new(
        loss.Delay * factor, loss.Stops * factor, loss.WeightedDelay * factor, loss.WeightedStops * factor)
    {
        Risk = loss.Risk * factor,
    };

    /// <summary>What a search makes small, in seconds.</summary>
    public double Cost(double stopPenalty) => WeightedDelay + Risk + stopPenalty * WeightedStops;
}
