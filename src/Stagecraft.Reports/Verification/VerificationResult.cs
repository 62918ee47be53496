namespace Stagecraft.Reports.Verification;

/// <summary>What SUMO measured for the existing timing and for a plan, in words.</summary>
public sealed class VerificationResult
{
    private VerificationResult(int seeds, PairedFigure delay, PairedFigure stops, TextTable table) =>
        (Seeds, Delay, Stops, Table) = (seeds, delay, stops, table);

    /// <summary>A line to put above the table, which says how many runs there were.</summary>
    public string Method => $"Means over {Wording.Count(Seeds, "seed")}, with their 95% confidence intervals:";

    /// <summary>Each figure before and after, and its change, with their 95% confidence intervals.</summary>
    public TextTable Table { get; }

    /// <summary>Says whether the runs show that the delay changed.</summary>
    public string Verdict => VerdictOn(Delay);

    internal int Seeds { get; }

    internal PairedFigure Delay { get; }

    internal PairedFigure Stops { get; }

    /// <summary>Words the results of paired runs.</summary>
    /// <param name="seeds">How many runs each timing had.</param>
    /// <param name="delay">Seconds a trip.</param>
    /// <param name="stops">Stops a trip.</param>
    /// <param name="rows">The rows of the table, each with the number of decimals to show.</param>
    public static VerificationResult Of(
        int seeds,
        PairedFigure delay,
        PairedFigure stops,
        IEnumerable<(string Heading, int Decimals, PairedFigure Figure)> rows)
    {
        var table = new TextTable(
            [Column.Text("In SUMO"), Column.Number("Before"), Column.Number("After"), Column.Number("Change")],
            [.. rows.Select(row => Row(row.Heading, row.Decimals, row.Figure))]);
        return new(seeds, delay, stops, table);
    }

    private static string VerdictOn(PairedFigure delay) => delay.Change switch
    {
        { Margin: null } => "One seed cannot tell a change from chance.",
        var (mean, margin) when Math.Abs(mean) <= margin => "The change in delay is within chance. Try more seeds.",
        var (mean, _) => $"The plan has {Wording.Percentage(Math.Abs(mean) / delay.Before.Mean)} "
            + $"{(mean < 0 ? "less" : "MORE")} delay, which is beyond chance.",
    };

    private static string[] Row(string heading, int decimals, PairedFigure figure) =>
    [
        heading, Wording.WithMargin(figure.Before, decimals), Wording.WithMargin(figure.After, decimals),
        Wording.WithMargin(figure.Change, decimals),
    ];
}
