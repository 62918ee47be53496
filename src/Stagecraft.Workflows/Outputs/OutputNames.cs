namespace Stagecraft.Workflows;

/// <summary>The names in an output folder.</summary>
public static class OutputNames
{
    /// <summary>The plan, for any input.</summary>
    public const string Plan = "plan.json";

    /// <summary>The plan as SUMO's signal programmes, for SUMO input.</summary>
    public const string Signals = "signals.add.xml";

    /// <summary>A copy of a UTDF input with the plan put in.</summary>
    public const string Utdf = "utdf.csv";

    /// <summary>The report.</summary>
    public const string Report = "report.html";

    /// <summary>The folders that <see cref="ReportOptions.Export"/> fills.</summary>
    public static IReadOnlyList<string> ExportFolders { get; } = ["tables", "pictures"];

    internal static bool BelongsToPlan(string name) => name is Plan or Signals or Utdf;
}
