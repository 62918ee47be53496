using System.Numerics;

namespace Stagecraft.Staging;

/// <summary>A count that can be too large to finish.</summary>
/// <param name="Value">The count, or as far as it got.</param>
/// <param name="Exact">Whether it was finished. If not, the true count is at least <paramref name="Value"/>.</param>
public readonly record struct Tally(BigInteger Value, bool Exact)
{
    internal static Tally Product(IReadOnlyList<Tally> factors)
    {
        var product = factors.Aggregate(BigInteger.One, (all, factor) => all * factor.Value);
        return new Tally(product, factors.All(factor => factor.Exact) || factors.Contains(new Tally(0, Exact: true)));
    }
}
