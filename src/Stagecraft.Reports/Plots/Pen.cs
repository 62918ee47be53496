namespace Stagecraft.Reports.Plots;

/// <summary>How a line is drawn.</summary>
/// <param name="Colour">As in CSS.</param>
/// <param name="Width">Pixels.</param>
/// <param name="Dashes">The lengths of dashes and gaps in turn; null for a solid line.</param>
/// <param name="Opacity">From 0, unseen, to 1.</param>
internal sealed record Pen(string Colour, double Width = 1, string? Dashes = null, double Opacity = 1)
{
    public const string Paper = "#fff";
    public const string Ink = "#1a1a1a";
    public const string Grey = "#595959";

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
    public const string Blue = "#0072b2", Orange = "#d55e00", Green = "#009e73", Amber = "#e69f00", Pink = "#cc79a7";

    /// <summary>A signal's red, dark enough to tell from its green without colour.</summary>
    public const string Red = "#7f1515";

    public static Pen Grid { get; } = new("#e8e8e8");

    /// <summary>For a value that the others are held against.</summary>
    public static Pen Reference { get; } = new(Grey, Dashes: "4 3");

    /// <summary>From a mark to its label.</summary>
    public static Pen Leader { get; } = new("#999", Dashes: "1 3");
}
