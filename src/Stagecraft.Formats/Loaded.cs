namespace Stagecraft.Formats;

/// <summary>What was read from a file.</summary>
/// <typeparam name="T">What the file holds.</typeparam>
/// <param name="Value">The content.</param>
/// <param name="Warnings">Each thing ignored or assumed that the user may need to act on, with the reason.</param>
public sealed record Loaded<T>(T Value, ValueList<string> Warnings)
{
    /// <summary>Routine facts of the reading, such as the peak hour that was found. They need nothing done.</summary>
    public ValueList<string> Notes { get; init; } = [];
}
