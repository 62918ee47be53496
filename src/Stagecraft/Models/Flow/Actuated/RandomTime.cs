namespace Stagecraft.Actuated;

/// <summary>A time that varies from cycle to cycle. Wherever its shape matters, it is taken to be normal.</summary>
/// <param name="Mean">Seconds.</param>
/// <param name="Variance">Square seconds.</param>
internal readonly record struct RandomTime(double Mean, double Variance = 0)
{
    /// <summary>Standard deviations beyond which nothing lies.</summary>
    private const double Tail = 5;

    /// <summary>The sum of two that are independent.</summary>
    public static RandomTime operator +(RandomTime a, RandomTime b) => new(a.Mean + b.Mean, a.Variance + b.Variance);

    public static RandomTime operator +(RandomTime time, double seconds) => time with { Mean = time.Mean + seconds };

    /// <summary>One time in a share of the cycles, and another in the rest.</summary>
    public static RandomTime Either(double chance, RandomTime one, RandomTime other)
    {
        var apart = one.Mean - other.Mean;
        var variance = chance * one.Variance + (1 - chance) * (other.Variance + chance * apart * apart);
        return new(other.Mean + chance * apart, variance);
    }

    /// <summary>The later of two that are independent, by Clark's formulas.</summary>
    public static RandomTime Max(RandomTime a, RandomTime b)
    {
        var lead = new RandomTime(a.Mean - b.Mean, a.Variance + b.Variance);
        var (chance, excess, _) = lead.Beyond(0);
        var square = lead.Mean * excess + chance * a.Variance + (1 - chance) * b.Variance;
        return new(b.Mean + excess, Math.Max(0, square - excess * excess));
    }

    /// <summary>This time kept between two limits, and the chances that each of those sets it.</summary>
    public (RandomTime Time, double AtLeast, double AtMost) Clamp(double least, double most)
    {
        var (low, high) = (Beyond(least), Beyond(most));
        var above = low.Excess - high.Excess;
        var square = low.Square - high.Square - 2 * (most - least) * high.Excess;
        return (new(least + above, Math.Max(0, square - above * above)), 1 - low.Chance, high.Chance);
    }

    /// <summary>The chance that it passes a level, and the mean and mean square of its excess over that.</summary>
    private (double Chance, double Excess, double Square) Beyond(double level)
    {
        var (lead, deviation) = (Mean - level, Math.Sqrt(Variance));
        if (Math.Abs(lead) >= Tail * deviation)
        {
            return lead >= 0 ? (1, lead, lead * lead + Variance) : default;
        }

        // Abramowitz and Stegun, 26.2.17.
        var z = lead / deviation;
        var (density, t) = (Math.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI), 1 / (1 + 0.2316419 * Math.Abs(z)));
        var series = 0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429)));
        var chance = z > 0 ? 1 - density * t * series : density * t * series;
        var excess = lead * chance + deviation * density;
        return (chance, excess, lead * excess + Variance * chance);
    }
}
