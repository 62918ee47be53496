namespace Stagecraft.Formats.Sumo.Simulation;

/// <summary>One file of a scenario, whose content is fetched when it is saved.</summary>
internal sealed record ScenarioFile(Func<byte[]> Content, bool IsZipped = false)
{
    /// <summary>Where it came from, which is where the paths in it start; null if we made it.</summary>
    public string? Path { get; init; }

    public static ScenarioFile Of(byte[] content) => new(() => content);
}
