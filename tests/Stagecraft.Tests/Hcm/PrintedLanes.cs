using System.Globalization;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Hcm;

/// <summary>One column of a signalised junction's page in Synchro's HCM 6 text report.</summary>
/// <param name="Name">The junction's number and the column's heading, such as "3 NBT".</param>
/// <param name="Cycle">Seconds.</param>
/// <param name="Lanes">How many lanes the column's figures are for.</param>
/// <param name="Figure">The number in the row whose label starts so.</param>
internal sealed record PrintedLanes(string Name, double Cycle, int Lanes, Func<string, double> Figure)
{
    public double Flow => Figure("Grp Volume");

    public double SaturationFlow => Figure("Grp Sat Flow");

    public double Capacity => Figure("Lane Grp Cap");

    /// <summary>A protected left turn flows at saturation from the first second of its green to the last.</summary>
    public bool IsProtected => !Name.EndsWith('L')
        || Figure("Q Serve") == Figure("Cycle Q Clear")
        && Math.Abs(Capacity / (Lanes * SaturationFlow) - Figure("Arrive On Green")) < 0.006;

    /// <summary>Every column with traffic.</summary>
    public static List<PrintedLanes> ReadAll()
    {
        var text = File.ReadAllText(Path.Combine(TestEnvironment.Data, "utdf", "hcm-report-wissahickon.txt"));
        var pages = text.Split(".syn").Where(page => page.Contains("Uniform Delay", StringComparison.Ordinal));
        return [.. pages.SelectMany(On).Where(lanes => lanes.Flow > 0)];
    }

    private static IEnumerable<PrintedLanes> On(string page)
    {
        var rows = page.Trim().Split('\n').Select(line => line.Split('\t', StringSplitOptions.TrimEntries)).ToList();
        var junction = rows[1][0].Split(':')[0];
        var firstRing = Row("Timer").Zip(Row("Phs Duration")).Where(phase => phase.First is "1" or "2" or "3" or "4");
        var cycle = firstRing.Sum(phase => Number(phase.Second));
        return
            from column in Enumerable.Range(2, Row("Movement").Length - 2)
            let name = $"{junction} {Row("Movement")[column]}"
            select new PrintedLanes(name, cycle, LanesIn(column), label => Number(Row(label)[column]));

        string[] Row(string label) => rows.First(row => row[0].StartsWith(label, StringComparison.Ordinal));

        // A lane that is shared with the right turn has its figures in that turn's column.
        int LanesIn(int column)
        {
            var layout = Row("Lane Configurations")[column];
            var shared = layout.EndsWith('>') && Number(Row("Grp Volume")[column + 1]) > 0 ? 1 : 0;
            return Math.Max(1, (int)Number(layout.Trim('<', '>')) - shared);
        }
    }

    private static double Number(string cell) => cell == "" ? 0 : double.Parse(cell, CultureInfo.InvariantCulture);
}
