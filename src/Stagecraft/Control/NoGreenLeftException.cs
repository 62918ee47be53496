namespace Stagecraft.Plans;

/// <summary>An edit would shorten a stage or a phase to nothing.</summary>
/// <param name="part">Such as "stage 2".</param>
internal sealed class NoGreenLeftException(string part) : Exception($"That would leave no green for {part}.");
