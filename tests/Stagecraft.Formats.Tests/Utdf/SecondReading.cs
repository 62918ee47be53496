using System.Globalization;

namespace Stagecraft.Formats.Tests.Utdf;

/// <summary>
/// Finds yellow traps in a UTDF file with none of the product's code, from <c>Start</c>, <c>Yield</c> and the columns
/// that name each movement's phases. Times are tenths of a second.
/// </summary>
internal sealed class SecondReading
{
    private readonly Dictionary<(string Section, string Record, string Node, string Column), string> cells = [];

    public SecondReading(string text)
    {
        var (section, header) = ("", Array.Empty<string>());
        foreach (var row in text.ReplaceLineEndings("\n").Split('\n').Select(line => line.Split(',')))
        {
            section = row[0].StartsWith('[') ? row[0] : section;
            header = row[0] == "RECORDNAME" ? row : header;
            foreach (var (column, cell) in header.Zip(row).Skip(2).Where(each => each.Second != ""))
            {
                cells[(section, row[0], row[1], column)] = cell;
            }
        }
    }

    /// <summary>For each permitted left turn, the most seconds by which the oncoming green outlasts its own.</summary>
    public Dictionary<string, double> Traps()
    {
        var controllers = cells.Where(cell => cell.Key.Section == "[Timeplans]")
            .Where(cell => cell.Key.Record.StartsWith("Node ", StringComparison.Ordinal) && cell.Value != "0")
            .ToDictionary(cell => cell.Value, cell => cell.Key.Node);
        return (
            from key in cells.Keys
            where key is { Section: "[Lanes]", Record: "PermPhase1" } && key.Column[2..] is "L" or "L2" or "U"
            where controllers.ContainsKey(key.Node)
            select (Name: $"{key.Node}.{key.Column}", Seconds: TrapOf(controllers[key.Node], key.Node, key.Column)))
            .ToDictionary();
    }

    private double TrapOf(string controller, string node, string turn)
    {
        var permitted = GreenOf(controller, node, turn, "PermPhase");
        var any = GreenOf(controller, node, turn, "PermPhase", "Phase");
        var oncoming = GreenOf(controller, node, $"{Opposite(turn[..2])}T", "PermPhase", "Phase");
        var cycle = any.Length;
        return (
            from time in Enumerable.Range(0, cycle)
            where permitted[time] && oncoming[time] && !any[(time + 1) % cycle]
            select Enumerable.Range(time + 1, cycle).TakeWhile(later => oncoming[later % cycle]).Count() / 10.0)
            .DefaultIfEmpty().Max();
    }

    private bool[] GreenOf(string controller, string node, string movement, params string[] records)
    {
        var green = new bool[Tenths(cells[("[Timeplans]", "Cycle Length", controller, "DATA")])];
        var phases =
            from record in records
            from number in Enumerable.Range(1, 4)
            select $"D{cells.GetValueOrDefault(("[Lanes]", $"{record}{number}", node, movement))}";
        foreach (var phase in phases.Where(phase => cells.ContainsKey(("[Phases]", "Start", controller, phase))))
        {
            var end = Tenths(cells[("[Phases]", "Yield", controller, phase)]) % green.Length;
            for (var time = Tenths(cells[("[Phases]", "Start", controller, phase)]); time % green.Length != end; time++)
            {
                green[time % green.Length] = true;
            }
        }

        return green;
    }

    /// <summary>Such as SB for NB, or SW for NE.</summary>
    private static string Opposite(string direction) =>
        string.Concat(direction.Select(letter => "SNWEB"["NSEWB".IndexOf(letter, StringComparison.Ordinal)]));

    private static int Tenths(string seconds) =>
        (int)Math.Round(10 * double.Parse(seconds, CultureInfo.InvariantCulture));
}
