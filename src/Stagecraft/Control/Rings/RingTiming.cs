using Stagecraft.Plans.Rings;

namespace Stagecraft.Plans;

/// <summary>The timing of a ring-barrier controller, read as one green for each phase.</summary>
public sealed class RingTiming
{
    private readonly RingStructure rings;
    private readonly Interval[] greens;
    private readonly double cycle;

    private RingTiming(RingStructure rings, Interval[] greens, double cycle)
    {
        (this.rings, this.greens, this.cycle) = (rings, greens, cycle);
        Phases = [.. rings.Phases.Select(place => new PhaseGreen(place, rings.Rules.Groups[place], greens[place]))];
    }

    /// <summary>In the order in which the controller lists them.</summary>
    public ValueList<PhaseGreen> Phases { get; }

    /// <summary>Seconds on the common clock of the moment to which the controller refers its offset.</summary>
    public double Reference => rings.ReferenceIn(greens);

    /// <summary>Null unless the controller has rings, and the timing gives each phase exactly one green.</summary>
    public static RingTiming? Of(ControllerTiming timing, SignalRules rules) =>
        new RingStructure(rules) is { Phases.Length: > 0 } rings && rings.GreensIn(timing) is { } greens
            ? new RingTiming(rings, greens, timing.Cycle)
            : null;

    /// <summary>The whole timing, with overlaps, yellows and protected turns. It starts at the reference.</summary>
    public ControllerTiming ToTiming() => rings.TimingOf(greens, cycle);
}
