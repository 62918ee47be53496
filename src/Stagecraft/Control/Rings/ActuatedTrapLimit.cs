namespace Stagecraft.Plans.Rings;

/// <summary>How far the latest end of an oncoming green may lie beyond the earliest end of a turn's.</summary>
/// <param name="Oncoming">The oncoming phase, by its place in the controller.</param>
/// <param name="Latest">The last phase whose split it can fill: itself, or one that may be skipped.</param>
/// <param name="Earliest">The turn's phase if that ends on time, and otherwise the first of its ring.</param>
/// <param name="EndsOnTime">Whether the time counts from the end of that phase's green, and not from its start.</param>
internal readonly record struct ActuatedTrapLimit(int Oncoming, int Latest, int Earliest, bool EndsOnTime)
{
    /// <summary>Seconds: 0, or the length of today's yellow trap.</summary>
    public double Excess { get; init; }
}
