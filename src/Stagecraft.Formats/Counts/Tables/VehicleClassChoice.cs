namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Chooses which counts of a classified file add up to the traffic, so that no vehicle counts twice.</summary>
/// <remarks>
/// For each turn and hour, a total is used if there is one; else the counts with no class; else all motor classes;
/// else the PCU.
/// </remarks>
internal static class VehicleClassChoice
{
    public static JunctionRows Apply(JunctionRows junction, CountLog log)
    {
        if (!junction.HasClasses)
        {
            return junction;
        }

        var best = new Dictionary<(CountedTurn, int?, int), int>();
        foreach (var (row, cell) in CellsOf(junction.Rows).Where(each => each.Cell.Count is not null))
        {
            best[KeyOf(row, cell)] = Math.Max(best.GetValueOrDefault(KeyOf(row, cell)), Rank(cell));
        }

        var used = junction.Keeping(IsUsed);
        Report(junction.Sheet.File, ClassesIn(junction.Rows), ClassesIn(used.Rows), log);
        return used;

        bool IsUsed(CountRow row, CountCell cell) =>
            Rank(cell) > 0 && Rank(cell) >= best.GetValueOrDefault(KeyOf(row, cell));
    }

    private static (CountedTurn, int?, int) KeyOf(CountRow row, CountCell cell) =>
        (cell.Turn, row.Time.Day, row.Time.Minute / CountTimes.Hour);

    private static int Rank(CountCell cell) => cell.Class?.Kind switch
    {
        ClassKind.NotMotor => 0,
        ClassKind.Weighted => 1,
        ClassKind.Motor => 2,
        null => 3,
        _ => 4,
    };

    private static IEnumerable<(CountRow Row, CountCell Cell)> CellsOf(List<CountRow> rows) =>
        rows.SelectMany(row => row.Cells.Select(cell => (row, cell)));

    private static List<VehicleClass?> ClassesIn(List<CountRow> rows) =>
        [.. CellsOf(rows).Where(each => each.Cell.Count is not null).Select(each => each.Cell.Class).Distinct()];

    private static void Report(string path, List<VehicleClass?> all, List<VehicleClass?> used, CountLog log)
    {
        var file = Path.GetFileName(path);
        var added = used.OfType<VehicleClass>().Where(each => each.Kind == ClassKind.Motor).ToList();
        var unused = all.Except(used).OfType<VehicleClass>().ToLookup(each => each.Kind);
        if (added.Count > 0)
        {
            log.Note($"In {file}, a turn's count is the sum of the classes {Listed(added)}.");
        }

        if (added.FindAll(each => each.IsUnknown) is [_, ..] unknown)
        {
            log.Warn($"In {file}, {Listed(unknown)} is no known class, and is counted as motor traffic. " +
                "If it is not, name it Bicycles, Pedestrians or Total.");
        }

        if (unused[ClassKind.Weighted].Any())
        {
            log.Note($"In {file}, the counts of vehicles are used in place of {Listed(unused[ClassKind.Weighted])}.");
        }

        if (added.Count > 2 && added.Find(each => each.MayBeSubtotal) is { } subtotal)
        {
            log.Warn($"In {file}, {subtotal} is added to the other classes. If it includes some, take it out.");
        }

        if (unused[ClassKind.Motor].Any() && used.Contains(null))
        {
            log.Warn($"In {file}, the counts with no class are taken to include {Listed(unused[ClassKind.Motor])}. " +
                "If they do not, name their class, such as Cars.");
        }
        else if (unused[ClassKind.Motor].Any())
        {
            log.Note($"In {file}, the totals are used in place of {Listed(unused[ClassKind.Motor])}.");
        }

        if (unused[ClassKind.NotMotor].Any())
        {
            log.Note($"In {file}, {Listed(unused[ClassKind.NotMotor])} are no motor vehicles, so they are left out.");
        }
    }

    private static string Listed(IEnumerable<VehicleClass> classes) =>
        MessageText.List(classes.Select(each => $"{each}"));
}
