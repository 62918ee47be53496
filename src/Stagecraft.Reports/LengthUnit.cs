using Stagecraft.Networks;

namespace Stagecraft.Reports;

/// <summary>The unit in which people read a network's lengths.</summary>
/// <param name="Symbol">"m" or "ft".</param>
/// <param name="Metres">Its length in metres.</param>
public sealed record LengthUnit(string Symbol, double Metres)
{
    /// <summary>Feet for imperial units, and otherwise metres.</summary>
    public static LengthUnit Of(Units units) => units == Units.Imperial ? new("ft", 0.3048) : new("m", 1);

    /// <summary>A length in this unit, to six decimals.</summary>
    public double From(double metres) => Math.Round(metres / Metres, 6);

    internal string Text(double metres) => Wording.Number(From(metres));
}
