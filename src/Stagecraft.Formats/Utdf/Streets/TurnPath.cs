using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>A movement's way across its node, between two of eight legs that are numbered from north.</summary>
/// <remarks>Legs run clockwise where traffic keeps right, and the other way where it keeps left.</remarks>
internal readonly record struct TurnPath(int From, int To)
{
    private const int Legs = 8;

    /// <summary>The direction of travel on arrival by each leg, clockwise.</summary>
    private static readonly string[] Arrivals = ["SB", "SW", "WB", "NW", "NB", "NE", "EB", "SE"];

    /// <param name="turn">The movement.</param>
    /// <param name="neighbours">The node from which each direction of travel arrives.</param>
    /// <param name="leftHand">Whether traffic keeps left.</param>
    public static TurnPath Of(TurnColumn turn, Dictionary<string, string> neighbours, bool leftHand)
    {
        var from = Array.IndexOf(Arrivals, turn.Direction);
        var named =
            Array.FindIndex(Arrivals, way => neighbours.TryGetValue(way, out var node) && node == turn.Destination);
        var onward = turn.Name[2..] switch { "L2" => 1, "L" => 2, "T" => 4, "R" => 6, "R2" => 7, _ => 0 };
        var to = named >= 0 && turn.Turn != Turn.UTurn ? named : (from + onward) % Legs;
        return leftHand ? new((Legs - from) % Legs, (Legs - to) % Legs) : new(from, to);
    }

    /// <summary>Whether the two come by different legs, and cross or join.</summary>
    public bool Meets(TurnPath other) => Crosses(other) || (From != other.From && To == other.To);

    /// <summary>Round the node's edge, each leg's way in comes just before its way out.</summary>
    public bool Crosses(TurnPath other) =>
        From != other.From && To != other.To && Encloses(2 * other.From) != Encloses(2 * other.To + 1);

    /// <summary>Whether the other comes from across the node, or nearly so.</summary>
    public bool Faces(TurnPath other) => (other.From - From + Legs) % Legs is 3 or 4 or 5;

    /// <summary>Whether the other comes along the near side of the road that this one enters.</summary>
    public bool MeetsFirst(TurnPath other) => (other.From - From + Legs) % Legs is 1 or 2 or 3;

    /// <summary>Whether, on a roundabout, it passes in front of the other's entry.</summary>
    public bool Circles(TurnPath other) =>
        From != other.From && (From - other.From + Legs) % Legs < (From - To + Legs - 1) % Legs + 1;

    private bool Encloses(int point) =>
        (point - 2 * From + 2 * Legs) % (2 * Legs) < (2 * To + 1 - 2 * From + 2 * Legs) % (2 * Legs);
}
