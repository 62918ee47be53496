namespace Stagecraft.Formats.Files;

/// <summary>A file cannot be written where it was asked for.</summary>
/// <param name="message">Says what is wrong and what would be right.</param>
internal sealed class OutputException(string message) : Exception(message);
