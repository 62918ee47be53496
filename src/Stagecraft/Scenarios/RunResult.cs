namespace Stagecraft.Scenarios;

/// <summary>What one run of a simulation found.</summary>
/// <param name="Vehicles">How many were due to set off.</param>
/// <param name="All">What they lost, in total.</param>
/// <param name="ByMovement">
/// What was lost on the way through each signalled movement, by its id. A trip's last also gets what is lost after it.
/// </param>
public sealed record RunResult(int Vehicles, DelayAndStops All, IReadOnlyDictionary<string, DelayAndStops> ByMovement)
{
    /// <summary>Seconds a trip.</summary>
    public double MeanDelay => All.Delay / Math.Max(1, Vehicles);

    /// <summary>The work that the run took: a step for each vehicle in each second.</summary>
    internal long Steps { get; init; }
}
