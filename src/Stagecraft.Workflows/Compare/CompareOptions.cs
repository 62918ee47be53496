using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>The options of <see cref="CompareWorkflow"/>.</summary>
public sealed record CompareOptions
{
    /// <summary>The methods, in the order in which they are shown. If there are none, all run.</summary>
    public ValueList<Method> Methods { get; init; } = [];

    /// <summary>Runs of each method, with seeds from <see cref="SearchOptions.Seed"/> up; from 1 to 1,000.</summary>
    public int Seeds { get; init; } = 5;

    /// <summary>What every run may do. Its method is ignored, and no run is tuned by simulation.</summary>
    public SearchOptions Search { get; init; } = new();

    /// <summary>A folder for the tables as CSV and the plots as SVG; null to write none.</summary>
    public string? OutputFolder { get; init; }
}
