namespace Stagecraft.Search.Moves;

/// <summary>The moves of the default search.</summary>
internal static class MoveList
{
    /// <summary>In the order in which a sweep makes them at each controller.</summary>
    public static IReadOnlyList<Move> All { get; } =
    [
        new OffsetMove(),
        new SplitMove(),
        new SequenceMove(),
        new SecondGreenMove(),
        new ClusterOffsetMove(),
    ];
}
