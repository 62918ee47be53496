using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>Finds the column of junctions' ids. A database's export also has an id for each row.</summary>
internal static class IdColumn
{
    private const int SampleRows = 20;

    public static int? Of(Sheet sheet, Header header)
    {
        var byLine = Comparer<Row>.Create((one, other) => one.Line.CompareTo(other.Line));
        var sample = sheet.Rows.Skip(sheet.Rows.BinarySearch(header.Row, byLine) + 1).Take(SampleRows).ToList();
        var others = header.All(Role.Name).Concat(header.All(Role.Street)).Concat(header.All(Role.Id)).ToList();
        return header.All(Role.Id).Select(column => (int?)column).FirstOrDefault(column => !NumbersRows(column));

        // It differs in every row, while another column shows that some of those rows are of one junction.
        bool NumbersRows(int? column)
        {
            var numbered = sample.FindAll(row => row[column].Length > 0);
            return !Repeats(column, numbered) && others.Exists(other => Repeats(other, numbered));
        }
    }

    private static bool Repeats(int? column, List<Row> rows) =>
        rows.Where(row => row[column].Length > 0).CountBy(row => row[column]).Any(value => value.Value > 1);
}
