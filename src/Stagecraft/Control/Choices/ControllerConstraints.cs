using Stagecraft.Search;

namespace Stagecraft.Plans.Choices;

/// <summary>What a search starts from at one controller, and what it may do there.</summary>
/// <param name="Existing">The timing to start from, if there is one.</param>
/// <param name="Vary">What may change; nothing if the controller is locked.</param>
/// <param name="Forbidden">The kinds of change that must not be made.</param>
/// <param name="Limits">How many stages and sequences are considered.</param>
internal sealed record ControllerConstraints(
    ControllerTiming? Existing, Vary Vary, Liberty Forbidden, SequenceLimits Limits)
{
    /// <summary>The input's own timing, if the existing one is another. Its walks keep their leads too.</summary>
    public ControllerTiming? Replaced { get; init; }
}
