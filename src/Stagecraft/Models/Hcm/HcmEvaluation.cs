namespace Stagecraft.Hcm;

/// <summary>What the HCM's formulas make of a timing. Every figure is finite.</summary>
/// <param name="Junctions">In the network's order.</param>
public sealed record HcmEvaluation(ValueList<JunctionService> Junctions)
{
    /// <summary>The lane groups of all junctions with signals, taken together.</summary>
    public Service AtSignals => Service.Of(
        Junctions.Where(junction => junction.Signalled).SelectMany(junction => junction.LaneGroups), signalled: true);
}
