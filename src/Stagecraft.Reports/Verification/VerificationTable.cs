namespace Stagecraft.Reports.Verification;

/// <summary>What a simulation found, before and after.</summary>
internal static class VerificationTable
{
    public static TextTable Of(IEnumerable<(string Heading, int Decimals, PairedFigure Figure)> rows) => new(
        [Column.Text("In SUMO"), Column.Number("Before"), Column.Number("After"), Column.Number("Change")],
        [
            .. from row in rows
               let estimates = new[] { row.Figure.Before, row.Figure.After, row.Figure.Change }
               select (string[])[row.Heading, .. estimates.Select(estimate => Cell(estimate, row.Decimals))],
        ]);

    /// <summary>Whether the runs show that the delay changed.</summary>
    public static string Verdict(PairedFigure delay) => delay.Change switch
    {
        { Margin: null } => "One seed cannot tell a change from chance.",
        var (mean, margin) when Math.Abs(mean) <= margin => "The change in delay is within chance. Try more seeds.",
        var (mean, _) => $"The plan has {Wording.Percentage(Math.Abs(mean) / delay.Before.Mean)} "
            + $"{(mean < 0 ? "less" : "MORE")} delay, which is beyond chance.",
    };

    private static string Cell(MeanWithMargin estimate, int decimals) => Wording.Number(estimate.Mean, decimals)
        + (estimate.Margin is { } margin ? $" ± {Wording.Number(margin, decimals)}" : "");
}
