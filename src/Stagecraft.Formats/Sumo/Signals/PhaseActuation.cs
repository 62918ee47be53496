using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Signals;

/// <summary>What a phase of an <c>actuated</c> or <c>delay_based</c> programme has besides its duration.</summary>
/// <param name="Minimum">Seconds.</param>
/// <param name="Maximum">Seconds; at least the minimum.</param>
/// <param name="Next">The places of the phases that may follow; empty for the one that is listed next.</param>
/// <param name="EarliestEnd">A second of the cycle.</param>
/// <param name="LatestEnd">Likewise.</param>
internal sealed record PhaseActuation(
    double Minimum, double Maximum, int[] Next, double? EarliestEnd, double? LatestEnd)
{
    public bool IsExtensible => Minimum != Maximum;

    /// <summary>As in SUMO, a minimum alone has no maximum, and a maximum below the minimum is passed over.</summary>
    public static PhaseActuation Read(SumoElement phase)
    {
        var duration = phase.Time("duration") ?? 0;
        var minimum = phase.Time("minDur") ?? duration;
        var maximum = phase.Time("maxDur") ?? (phase["minDur"] is null ? duration : Limits.ExistingCycle);
        return new PhaseActuation(
            Seconds(minimum),
            Seconds(maximum < minimum ? Math.Max(minimum, duration) : maximum),
            NextOf(phase),
            phase.Time("earliestEnd"),
            phase.Time("latestEnd"));
    }

    /// <summary>The numbers in a phase's <c>next</c>, with -1 for a word that is none.</summary>
    public static int[] NextOf(SumoElement phase) =>
        Array.ConvertAll(phase.Words("next"), word => (int)(SumoElement.ParseNumber(word) ?? -1));

    private static double Seconds(double time) => Math.Round(Math.Clamp(time, 0, Limits.ExistingCycle), 3);
}
