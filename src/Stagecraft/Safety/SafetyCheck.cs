using Stagecraft.Safety;

namespace Stagecraft.Plans;

/// <summary>The one check that every plan passes before it is written.</summary>
/// <remarks>It reads the green windows, and trusts nothing about how the search arrived at them.</remarks>
public static class SafetyCheck
{
    /// <summary>Everything that is unsafe at the controllers that the timing holds; empty if it is safe.</summary>
    /// <param name="scenario">
    /// The network, which sets the rules, and the existing timing, which some compare with.
    /// </param>
    /// <param name="timing">The timing to check. It may be the existing one.</param>
    public static ValueList<Breach> Breaches(Scenario scenario, Timing timing) =>
        SafetyFindings.Of(scenario, timing).Breaches;

    /// <summary>
    /// The flaws that are no breach only because the existing timing has them too, and no smaller: a yellow trap, say.
    /// </summary>
    /// <inheritdoc cref="Breaches" path="/param"/>
    public static ValueList<Breach> ExcusedFlaws(Scenario scenario, Timing timing) =>
        SafetyFindings.Of(scenario, timing).ExcusedFlaws;

    /// <summary>Both of those, in the time that one takes.</summary>
    /// <inheritdoc cref="Breaches" path="/param"/>
    public static (ValueList<Breach> Breaches, ValueList<Breach> ExcusedFlaws) Findings(
        Scenario scenario, Timing timing)
    {
        var (breaches, flaws) = SafetyFindings.Of(scenario, timing);
        return (breaches, flaws);
    }
}
