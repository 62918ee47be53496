namespace Stagecraft.Vehicles.Graph;

/// <summary>The place where two tracks of a junction part, cross or join.</summary>
/// <param name="Other">The other track.</param>
/// <param name="Kind">What they do there.</param>
/// <param name="At">Metres along this track.</param>
/// <param name="OtherAt">Metres along the other.</param>
internal readonly record struct ConflictPoint(Track Other, ConflictKind Kind, double At, double OtherAt)
{
    /// <summary>Metres on each side of a crossing point that a vehicle on the other track takes up.</summary>
    public const double HalfWidth = 1.6;
}

internal enum ConflictKind
{
    Fork,
    Crossing,
    Merge,
}
