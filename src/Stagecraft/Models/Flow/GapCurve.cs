namespace Stagecraft.Flow;

/// <summary>The share of a movement's saturation flow that finds gaps in an opposing flow v: (1 − k·v)².</summary>
/// <param name="Seconds">The k: seconds for which each vehicle of a foe holds it up.</param>
/// <param name="Caution">The further share, from 0 to 1, that it loses while there is any opposing traffic.</param>
internal readonly record struct GapCurve(double Seconds, double Caution = 0)
{
    /// <summary>From 0 to 1, how far an opposing flow of PCU a second counts as being there at all.</summary>
    public static double Presence(double opposing) => Math.Min(1, opposing / OpposedTurn.LeastOpposing);

    /// <summary>The share against so many PCU a second.</summary>
    public double At(double opposing)
    {
        var free = Math.Max(0, 1 - Seconds * opposing);
        return free * free * (1 - Caution * Presence(opposing));
    }
}
