namespace Stagecraft.Reports;

/// <summary>A column of a <see cref="TextTable"/>.</summary>
/// <param name="Heading">With the unit, if there is one.</param>
/// <param name="Numeric">Whether its cells are figures, which line up on the right.</param>
public sealed record Column(string Heading, bool Numeric)
{
    private const int LongestUnbrokenWord = 18;

    /// <summary>Whether its cells name controllers, so that a page can link each to that controller.</summary>
    public bool NamesControllers { get; private init; }

    /// <summary>A column that names controllers.</summary>
    public static Column Controller { get; } = Text("Controller") with { NamesControllers = true };

    /// <summary>A column of words.</summary>
    public static Column Text(string heading) => new(heading, Numeric: false);

    /// <summary>A column of figures.</summary>
    public static Column Number(string heading) => new(heading, Numeric: true);

    /// <summary>
    /// The class that the report's style sheet has for a cell of this column; null for none. It keeps figures on one
    /// line, and lets a very long id break anywhere.
    /// </summary>
    public string? CssClassOf(string cell) => cell switch
    {
        "" => null,
        _ when Numeric => "n",
        _ when cell.Contains(" → ") => "pair",
        _ when cell.Split(' ').Any(word => word.Length > LongestUnbrokenWord) => "long",
        _ => null,
    };
}
