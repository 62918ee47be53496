namespace Stagecraft.Search.Pipeline;

/// <summary>The work that one round gives each of its plans, in the order in which it is done.</summary>
internal sealed record RoundWorkload
{
    /// <summary>The round's share of the whole search, for reports of progress.</summary>
    public required double Share { get; init; }

    /// <summary>Sweeps of sequences after a rough fit of splits and offsets; null for no rough fit.</summary>
    public int? RoughFit { get; init; }

    public DescentLimits FirstDescent { get; init; }

    /// <summary>Whether zones may take their settings from the plans of other cycles.</summary>
    public bool Zones { get; init; }

    public int AnnealingSweeps { get; init; }

    /// <summary>Whether the moves that are tried only once are tried.</summary>
    public bool RareMoves { get; init; }

    public DescentLimits LastDescent { get; init; }
}
