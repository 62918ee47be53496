namespace Stagecraft.Workflows;

/// <summary>What the options of all workflows that write a report have in common.</summary>
public abstract record ReportOptions
{
    private protected ReportOptions()
    {
    }

    /// <summary>
    /// The folder for <c>report.html</c> and any plan's files; null to write none. It is created if need be. Files of
    /// an earlier run that are out of date, and that nobody has changed, are deleted from it.
    /// </summary>
    public string? OutputFolder { get; init; }

    /// <summary>
    /// Corridors to show in place of the busiest. Each is a street's name, or the junctions at its ends, as <c>3,9</c>.
    /// </summary>
    public ValueList<string> Corridors { get; init; } = [];

    /// <summary>Whether to also write the report's tables as CSV files, and its pictures as SVG files.</summary>
    public bool Export { get; init; }
}
