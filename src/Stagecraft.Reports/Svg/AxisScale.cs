namespace Stagecraft.Reports.Svg;

/// <summary>A range of values with round ends, and the ticks that mark it.</summary>
internal sealed record AxisScale(double Low, double High, IReadOnlyList<Tick> Ticks, bool IsLogarithmic = false)
{
    private const int MostSteps = 7;

    /// <summary>Beyond this ratio of largest to smallest, a linear scale squashes the small values.</summary>
    private const double WidestLinearRatio = 10;

    private static readonly double[] RoundFactors = [1, 2, 5];

    /// <summary>Linear, unless the values differ so much that only a logarithmic scale tells them apart.</summary>
    public static AxisScale Fitting(IReadOnlyCollection<double> values)
    {
        var (least, most) = (values.Min(), values.Max());
        return least > 0 && most > least * WidestLinearRatio ? Logarithmic(least, most) : Linear(least, most);
    }

    public static AxisScale Linear(double least, double most)
    {
        // Values that are all but equal would otherwise have their rounding errors spread over the whole plot.
        var span = Math.Max(most - least, Math.Max(Math.Abs(most) / 100, 0.01));
        var step = RoundNumbersFrom(span / MostSteps).First(round => round * MostSteps >= span);
        var first = Math.Floor(least / step);
        var steps = Math.Max(1, (int)(Math.Ceiling(most / step) - first));
        var decimals = DecimalsOf(step);
        var ticks = Enumerable.Range(0, steps + 1).Select(place => Tick.At((first + place) * step, decimals)).ToList();
        return new AxisScale(ticks[0].Value, ticks[^1].Value, ticks);
    }

    /// <summary>From one power of ten to another. Both values must be above 0.</summary>
    public static AxisScale Logarithmic(double least, double most)
    {
        var first = (int)Math.Floor(Math.Log10(least));
        var decades = Math.Max(1, (int)Math.Ceiling(Math.Log10(most)) - first);
        var (low, high) = (Math.Pow(10, first), Math.Pow(10, first + decades));
        var values = decades <= 2
            ? RoundNumbersFrom(low).TakeWhile(round => round <= high)
            : Enumerable.Range(first, decades + 1).Select(power => Math.Pow(10, power));
        return new AxisScale(low, high, [.. values.Select(value => Tick.At(value, DecimalsOf(value)))], true);
    }

    /// <summary>A place for each name, at 0, 1, 2 and so on.</summary>
    public static AxisScale Named(IEnumerable<string> names)
    {
        var ticks = names.Select((name, place) => new Tick(place, name)).ToList();
        return new AxisScale(-0.5, ticks.Count - 0.5, ticks);
    }

    /// <summary>The same scale, run the other way.</summary>
    public AxisScale Reversed() => this with { Low = High, High = Low };

    /// <summary>How far along a value lies: 0 at the low end, and 1 at the high one.</summary>
    public double ShareOf(double value) =>
        IsLogarithmic ? Math.Log(value / Low) / Math.Log(High / Low) : (value - Low) / (High - Low);

    /// <summary>1, 2, 5, 10, 20 and so on, from the power of ten at or below the value.</summary>
    public static IEnumerable<double> RoundNumbersFrom(double value) =>
        from power in Enumerable.InfiniteSequence((int)Math.Floor(Math.Log10(value)), 1)
        from factor in RoundFactors
        select factor * Math.Pow(10, power);

    private static int DecimalsOf(double round) => Math.Max(0, -(int)Math.Floor(Math.Log10(round)));
}

/// <summary>A labelled place on a scale.</summary>
internal sealed record Tick(double Value, string Label)
{
    public static Tick At(double value, int decimals) => new(value, Wording.Number(value, decimals));
}
