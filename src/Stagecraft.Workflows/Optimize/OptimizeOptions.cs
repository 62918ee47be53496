using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>The options of <see cref="OptimizeWorkflow"/>.</summary>
public sealed record OptimizeOptions : ReportOptions
{
    /// <summary>What the search may do. <see cref="SearchOptions.Explain"/> is set if there is a report.</summary>
    public SearchOptions Search { get; init; } = new();

    /// <summary>For <see cref="Method.Ceneo"/>, the path of a CSV file for every plan that it tries; or null.</summary>
    public string? TraceFile { get; init; }
}
