using System.Globalization;

namespace Stagecraft.TestSupport;

/// <summary>Seconds of delay for each vehicle under today's tools, from the scenarios' own table.</summary>
public sealed record Peers(string Scenario, double OwnPlan, double BestScript, double Actuated)
{
    public double BestFixed => Math.Min(OwnPlan, BestScript);

    public static List<Peers> All() =>
    [
        .. from line in File.ReadLines(Path.Combine(TestEnvironment.Data, "targets.md"))
           where line.StartsWith("| `", StringComparison.Ordinal)
           let cells = line.Split('|', StringSplitOptions.TrimEntries)
           select new Peers(cells[1].Trim('`'), Number(cells[3]), Number(cells[4]), Number(cells[5])),
    ];

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);
}
