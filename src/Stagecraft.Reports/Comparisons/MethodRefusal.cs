using Stagecraft.Search;

namespace Stagecraft.Reports.Comparisons;

/// <summary>Why a method gave no plan in some runs.</summary>
/// <param name="Method">The method.</param>
/// <param name="Seeds">The seeds of those runs.</param>
/// <param name="Reason">What the search said, on one line.</param>
public sealed record MethodRefusal(Method Method, IReadOnlyList<int> Seeds, string Reason);
