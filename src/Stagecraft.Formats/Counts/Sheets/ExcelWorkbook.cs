using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Stagecraft.Formats.Counts.Sheets;

/// <summary>Reads Excel's <c>.xls</c> and <c>.xlsx</c> files.</summary>
internal static class ExcelWorkbook
{
    /// <summary>Excel holds a time of day as a moment of its first days.</summary>
    private const int LastYearOfTimes = 1904;

    // An .xls file names its code page.
    static ExcelWorkbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private static ReadOnlySpan<byte> ZipMark => [0x50, 0x4B, 0x03, 0x04];

    private static ReadOnlySpan<byte> CompoundFileMark => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>Goes by the content, because programs also save text under the name <c>.xls</c>.</summary>
    public static bool Is(ReadOnlySpan<byte> file) => file.StartsWith(ZipMark) || file.StartsWith(CompoundFileMark);

    public static List<CountSheet> Read(string path, byte[] file)
    {
        try
        {
            if (file.AsSpan().StartsWith(ZipMark))
            {
                RequireSmallUnzipped(path, file);
            }

            using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file));
            return Sheets(path, reader);
        }
        catch (InvalidPasswordException)
        {
            throw InputFile.Refusal(path, "The workbook has a password.", "Save a copy without one.");
        }
        catch (Exception error) when (error is not InputException)
        {
            // ExcelDataReader throws exceptions of every kind on a damaged file.
            throw InputFile.Refusal(
                path, "This is not an Excel workbook, or it is damaged.", "Save it again as .xlsx or as CSV.");
        }
    }

    /// <summary>An entry is never unzipped beyond the length that it states.</summary>
    private static void RequireSmallUnzipped(string path, byte[] file)
    {
        using var savedWork = new ZipArchive(new MemoryStream(file));
        if (savedWork.Entries.Sum(entry => (double)(ulong)entry.Length) > CountLimits.Megabytes << 20)
        {
            throw InputFile.Refusal(
                path,
                $"Unzipped, the file holds more than the limit of {CountLimits.Megabytes} MB.",
                CountLimits.Remedy);
        }
    }

    private static List<CountSheet> Sheets(string path, IExcelDataReader reader)
    {
        var sheets = new List<CountSheet>();
        var (rowCount, cellCount) = (0L, 0L);
        do
        {
            rowCount += reader.RowCount;
            cellCount += (long)reader.RowCount * reader.FieldCount;
            CountLimits.Require(path, rowCount, reader.FieldCount, cellCount);
            var rows = new List<SheetRow>();
            while (rows.Count < reader.RowCount && reader.Read())
            {
                var cells = Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue).Select(TextOf);
                rows.Add(new SheetRow(rows.Count + 1, [.. cells]));
            }

            sheets.Add(new CountSheet(path, CountSheet.Tidy(reader.Name ?? ""), rows.FindAll(row => !row.IsBlank)));
        }
        while (reader.NextResult());

        return sheets;
    }

    private static string TextOf(object? cell) => cell switch
    {
        null => "",
        DateTime { Year: <= LastYearOfTimes } time => $"{time.AddSeconds(0.5):HH:mm:ss}",
        DateTime moment => $"{moment.AddSeconds(0.5):yyyy-MM-dd HH:mm:ss}",
        TimeSpan time => $"{time.Add(TimeSpan.FromSeconds(0.5)):hh\\:mm\\:ss}",
        var value => CountSheet.Tidy(FormattableString.Invariant($"{value}")),
    };
}
