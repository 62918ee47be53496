namespace Stagecraft.Formats.Files;

/// <summary>The names in an output folder that decide what a later run keeps.</summary>
internal static class OutputNames
{
    public const string Plan = "plan.json", Signals = "signals.add.xml", Utdf = "utdf.csv", Report = "report.html";

    public static IReadOnlyList<string> ExportFolders { get; } = ["tables", "pictures"];

    public static bool BelongsToPlan(string name) => name is Plan or Signals or Utdf;
}
