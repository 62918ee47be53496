namespace Stagecraft.Flow;

/// <summary>How well a timing serves the people who cross on one signal group.</summary>
/// <param name="Controller">The id of the group's controller.</param>
/// <param name="Group">The group's id.</param>
/// <param name="Flow">People an hour; 0 if the network gives none.</param>
/// <param name="MeanWait">Seconds that someone who comes at a random moment waits for green.</param>
/// <param name="LongestWait">Seconds that someone who just misses a green waits, at most.</param>
public sealed record CrossingMeasures(string Controller, string Group, double Flow, double MeanWait, double LongestWait)
{
    /// <summary>Person-hours lost in an hour.</summary>
    public double TotalDelay => Flow * MeanWait / 3600;
}
