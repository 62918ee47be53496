namespace Stagecraft.Reports.Svg;

/// <summary>The colours that drawings share, as in CSS.</summary>
internal static class Colours
{
    public const string White = "#fff";
    public const string Black = "#1a1a1a";
    public const string Grey = "#595959";

    /// <summary>Okabe and Ito's colours, which colour-blind readers can tell apart.</summary>
    public const string Blue = "#0072b2", Orange = "#d55e00", Green = "#009e73", Amber = "#e69f00", Pink = "#cc79a7";

    /// <summary>A signal's red, dark enough to tell from its green without colour.</summary>
    public const string Red = "#7f1515";
}
