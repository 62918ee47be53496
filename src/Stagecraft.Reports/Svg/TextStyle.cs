namespace Stagecraft.Reports.Svg;

/// <summary>How text is drawn.</summary>
internal sealed record TextStyle(double Size, string Colour, bool Bold = false, Anchor Anchor = Anchor.Start)
{
    public static TextStyle Title { get; } = new(17, Colours.Black, Bold: true);

    public static TextStyle Label { get; } = new(12, Colours.Black);

    public static TextStyle Note { get; } = new(12, Colours.Grey);

    public static TextStyle Small { get; } = new(11, Colours.Grey);

    public static TextStyle Heading { get; } = new(13, Colours.Black, Bold: true);

    public TextStyle Centred => this with { Anchor = Anchor.Middle };

    public TextStyle RightAligned => this with { Anchor = Anchor.End };

    /// <summary>A generous guess in pixels, as the font is the reader's.</summary>
    public double WidthOf(string text) => Size * (Bold ? 1.13 : 1) * text.Sum(Ems);

    /// <summary>The text, cut short if it could be wider than this.</summary>
    public string Within(double width, string text)
    {
        if (WidthOf(text) <= width)
        {
            return text;
        }

        var used = WidthOf("…");
        var fitting = text.EnumerateRunes().TakeWhile(letter => (used += WidthOf(letter.ToString())) <= width);
        return $"{string.Concat(fitting).TrimEnd()}…";
    }

    /// <summary>The text in one line, or broken at a space into two, of which the second may be cut short.</summary>
    public string[] Wrapped(double width, string text)
    {
        var space = WidthOf(text) > width ? text.LastIndexOf(' ', Within(width, text).Length - 1) : -1;
        return space > 0 ? [Within(width, text[..space]), Within(width, text[(space + 1)..])] : [Within(width, text)];
    }

    /// <summary>After DejaVu Sans, which is the widest of the usual fonts.</summary>
    private static double Ems(char letter) => letter switch
    {
        ' ' or '.' or ',' or ':' or '\'' or 'i' or 'j' or 'l' or 'I' => 0.32,
        'f' or 'r' or 't' or '-' or '/' or '(' or ')' => 0.41,
        'm' or 'w' or 'M' or 'W' or '%' or '@' or '#' or '+' or '<' or '>' or '=' or '&' or > '\u2013' => 1,
        _ => char.IsUpper(letter) ? 0.75 : 0.64,
    };
}

/// <summary>The part of a text that lies at its given place.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}
