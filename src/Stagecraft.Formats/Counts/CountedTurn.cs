using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts;

/// <summary>What one column of a count stands for, such as the northbound left.</summary>
/// <param name="Heading">The way that its traffic arrives.</param>
/// <param name="Turn">The way that it goes on.</param>
/// <param name="Sharpness">Which it is of an approach's turns to that side.</param>
internal readonly record struct CountedTurn(TravelDirection Heading, Turn Turn, Sharpness Sharpness)
{
    public override string ToString() => $"{Heading}{Turn.ToString()[0]}" + Sharpness switch
    {
        Sharpness.Bear => "(bear)",
        Sharpness.Hard => "2",
        _ => "",
    };
}

/// <summary>How far traffic turns, where an approach has several exits to one side.</summary>
internal enum Sharpness
{
    Bear,
    Plain,

    /// <summary>UTDF's L2 or R2.</summary>
    Hard,
}
