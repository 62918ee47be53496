namespace Stagecraft.Search;

/// <summary>The settings of CENEO and ENEO. The defaults are the paper's.</summary>
public sealed record Annealing
{
    /// <summary>External iterations, each with a temperature and new greens and offsets. Up to a million.</summary>
    public int Iterations { get; init; } = 24;

    /// <summary>The combinations of sequences that CENEO tries at each temperature. Up to 1,000.</summary>
    public int InnerIterations { get; init; } = 5;

    /// <summary>The ratio of each temperature to the one before; above 0 and at most 1.</summary>
    public double Cooling { get; init; } = 0.95;

    /// <summary>Whether CENEO lists every plan that it tries in <see cref="SearchResult.Trace"/>.</summary>
    public bool KeepTrace { get; init; }
}
