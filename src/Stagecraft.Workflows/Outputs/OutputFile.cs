namespace Stagecraft.Workflows;

/// <summary>A file that is yet to be written.</summary>
/// <param name="Path">Where it goes.</param>
/// <param name="Write">Writes its content, and leaves the stream open.</param>
public sealed record OutputFile(string Path, Action<Stream> Write);
