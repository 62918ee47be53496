namespace Stagecraft.Scenarios;

/// <summary>The delay and stops of some vehicles. Weighted figures count each by its people, or else its PCU.</summary>
/// <param name="Delay">Seconds in total, on the road and in waiting to enter.</param>
/// <param name="Stops">How often they came to a stand.</param>
/// <param name="WeightedDelay">Seconds.</param>
/// <param name="WeightedStops">Stops.</param>
public readonly record struct DelayAndStops(double Delay, double Stops, double WeightedDelay, double WeightedStops)
{
    /// <summary>Seconds that a search charges for near lock-ups. They are no part of the delay.</summary>
    internal double Risk { get; init; }

    /// <summary>How many times a stop line was passed, where that is counted.</summary>
    internal double Passages { get; init; }

    /// <summary>That of vehicles which all have the same weight.</summary>
    public static DelayAndStops Of(double delay, double stops, double weight) =>
        new(delay, stops, weight * delay, weight * stops);

    /// <summary>The sum of each figure.</summary>
    public static DelayAndStops operator +(DelayAndStops one, DelayAndStops other) => new(
        one.Delay + other.Delay,
        one.Stops + other.Stops,
        one.WeightedDelay + other.WeightedDelay,
        one.WeightedStops + other.WeightedStops)
    {
        Risk = one.Risk + other.Risk,
        Passages = one.Passages + other.Passages,
    };

    /// <summary>Each figure multiplied.</summary>
    public static DelayAndStops operator *(DelayAndStops loss, double factor) => new(
        loss.Delay * factor, loss.Stops * factor, loss.WeightedDelay * factor, loss.WeightedStops * factor)
    {
        Risk = loss.Risk * factor,
        Passages = loss.Passages * factor,
    };

    /// <summary>What a search makes small, in seconds.</summary>
    internal double Cost(double stopPenalty) => WeightedDelay + Risk + stopPenalty * WeightedStops;
}
