namespace Stagecraft.Formats.Native.Demand;

/// <summary>Where a share of an approach's traffic goes.</summary>
/// <param name="To">The number of the next approach with shares, or null if there is none.</param>
/// <param name="Share">From 0 to 1. Those of an approach add up to 1.</param>
internal readonly record struct TurningShare(int? To, double Share)
{
    public static TurningShare Out { get; } = new(null, 1);
}
