namespace Stagecraft.Workflows;

/// <summary>A file cannot be written where it was asked for.</summary>
/// <param name="message">Says what is wrong and what would be right.</param>
public sealed class OutputException(string message) : Exception(message);
