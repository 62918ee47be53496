namespace Stagecraft.Reports.Svg;

/// <summary>How a line is drawn.</summary>
/// <param name="Colour">As in CSS.</param>
/// <param name="Width">Pixels.</param>
/// <param name="Dashes">The lengths of dashes and gaps in turn; null for a solid line.</param>
/// <param name="Opacity">From 0, unseen, to 1.</param>
internal sealed record LineStyle(string Colour, double Width = 1, string? Dashes = null, double Opacity = 1)
{
    public static LineStyle Grid { get; } = new("#e8e8e8");

    /// <summary>For a value that the others are compared with.</summary>
    public static LineStyle Reference { get; } = new(Colours.Grey, Dashes: "4 3");

    /// <summary>From a mark to its label.</summary>
    public static LineStyle Leader { get; } = new("#999", Dashes: "1 3");
}
