using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Finds the column of junctions' ids. A database's export also has an id for each row.</summary>
internal static class IdColumn
{
    private const int SampleRows = 20;

    public static int? Of(CountSheet sheet, CountHeader header)
    {
        var byLine = Comparer<SheetRow>.Create((one, other) => one.Line.CompareTo(other.Line));
        var sample = sheet.Rows.Skip(sheet.Rows.BinarySearch(header.Row, byLine) + 1).Take(SampleRows).ToList();
        var others = header.All(ColumnRole.Name).Concat(header.All(ColumnRole.Street)).Concat(header.All(ColumnRole.Id))
            .ToList();
        return header.All(ColumnRole.Id).Select(column => (int?)column).FirstOrDefault(column => !NumbersRows(column));

        // It differs in every row, while another column shows that some of those rows are of one junction.
        bool NumbersRows(int? column)
        {
            var numbered = sample.FindAll(row => row[column].Length > 0);
            return !Repeats(column, numbered) && others.Exists(other => Repeats(other, numbered));
        }
    }

    private static bool Repeats(int? column, List<SheetRow> rows) =>
        rows.Where(row => row[column].Length > 0).CountBy(row => row[column]).Any(value => value.Value > 1);
}
