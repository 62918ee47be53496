using Counted = System.Collections.Generic.Dictionary<(Stagecraft.Formats.Counts.CountedTurn, int?, int), double>;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Finds classes that include others, by their names or their counts, and takes those others out.</summary>
internal static class VehicleClassSubtotals
{
    /// <summary>Every choice of classes is tried. The FHWA's scheme has 13.</summary>
    private const int MostClasses = 16;

    /// <summary>Fewer counts than this may equal a sum by chance.</summary>
    private const int FewestCounts = 4;

    public static JunctionRows Apply(JunctionRows junction, CountLog log)
    {
        var counts = CountsByClass(junction);
        var file = Path.GetFileName(junction.Sheet.File);
        var notMotor = junction.Rows.SelectMany(row => row.Cells).Select(cell => cell.Class).OfType<VehicleClass>()
            .Where(each => each.Kind == ClassKind.NotMotor).Distinct().ToList();

        // The smallest first, so that a subtotal has taken its parts' place before a total is tried.
        foreach (var whole in counts.Keys.OrderBy(each => counts[each].Values.Sum()).ToList())
        {
            if (!counts.TryGetValue(whole, out var own))
            {
                continue;
            }

            if (notMotor.Find(whole.Names) is { } people && counts.Keys.Any(whole.Names))
            {
                log.Warn($"In {file}, {whole} includes {people}, so it is left out and the other classes are used.");
                junction = junction.Keeping((_, cell) => cell.Class != whole);
                counts.Remove(whole);
                continue;
            }

            var others = counts.Keys.Where(other => other != whole && other.Kind == whole.Kind).ToList();
            var named = others.FindAll(whole.Names);
            var parts = PartsBySum(own, others, counts) ?? named;
            if (parts.Count == 0)
            {
                continue;
            }

            var listed = MessageText.List(parts.Select(part => $"{part}"));
            Action<string> tell = named.Count > 0 || whole.MayBeSubtotal ? log.Note : log.Warn;
            tell($"In {file}, {whole} is taken as a total that includes {listed}, and is used in their place.");
            junction = Without(junction, parts, own);
            parts.ForEach(part => counts.Remove(part));
        }

        return junction;
    }

    private static (CountedTurn, int?, int) KeyOf(CountRow row, CountCell cell) =>
        (cell.Turn, row.Time.Day, row.Time.TitledMinute);

    private static Dictionary<VehicleClass, Counted> CountsByClass(JunctionRows junction) => (
        from row in junction.Rows
        from cell in row.Cells
        where cell is { Count: >= 0, Class.Kind: ClassKind.Motor or ClassKind.Weighted }
        group (Key: KeyOf(row, cell), Count: cell.Count!.Value) by cell.Class!).ToDictionary(
            cells => cells.Key,
            cells => cells.AggregateBy(cell => cell.Key, 0.0, (sum, cell) => sum + cell.Count).ToDictionary());

    /// <summary>Two or more classes that add up to the whole in each of its counts; null if there are none.</summary>
    private static List<VehicleClass>? PartsBySum(
        Counted whole, List<VehicleClass> others, Dictionary<VehicleClass, Counted> counts)
    {
        var busy = whole.Where(count => count.Value > 0).ToList();
        var possible = others.FindAll(other => counts[other].Values.Any(count => count > 0)
            && whole.All(count => counts[other].GetValueOrDefault(count.Key) <= count.Value));
        if (busy.Count < FewestCounts || possible.Count > MostClasses)
        {
            return null;
        }

        return Enumerable.Range(1, (1 << possible.Count) - 1)
            .Select(choice => possible.Where((_, place) => (choice >> place & 1) == 1).ToList())
            .FirstOrDefault(parts => parts.Count > 1 && AddUp(parts));

        bool AddUp(List<VehicleClass> parts) => busy.TrueForAll(
            count => Math.Abs(count.Value - parts.Sum(part => counts[part].GetValueOrDefault(count.Key))) < 1e-6);
    }

    /// <summary>The parts stay where the whole has no count.</summary>
    private static JunctionRows Without(JunctionRows junction, List<VehicleClass> parts, Counted whole) =>
        junction.Keeping((row, cell) => !(parts.Contains(cell.Class!) && whole.ContainsKey(KeyOf(row, cell))));
}
