using System.IO.Compression;
using System.Text;
using Stagecraft.Formats.Counts;
using Stagecraft.Formats.Native;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Counts;

/// <summary>However a count file is damaged, it gives a sound network or an <see cref="InputException"/>.</summary>
public class MutationTests : CountsFolder
{
    private const int Copies = 300;
    private const string SheetEntry = "xl/worksheets/sheet1.xml";

    private static readonly string[] Scraps =
    [
        "", "0", "-1", "1e308", "1e-320", "NaN", "0.5", "*", "24:00", "00:00", "9999-12-31", "45720.5", "Total", "NBL",
        "Date", "Time", "End", "Hour", "Movement", "Left", "Southbound", ",", ";", "\"", "\n", "\0", "-", "&", ":",
    ];

    [Fact]
    public void A_damaged_flat_file_is_read_or_refused() => AssertReadOrRefused(
        "arterial.yaml",
        Damage.Words(File.ReadAllText(TestEnvironment.Example("arterial-counts.csv")), Scraps, Copies)
            .Select(Encoding.UTF8.GetBytes));

    [Fact]
    public void A_damaged_utdf_volume_file_is_read_or_refused() => AssertReadOrRefused(
        "arterial.yaml",
        Damage.Words(File.ReadAllText(Sample("volumes.csv")), Scraps, Copies).Select(Encoding.UTF8.GetBytes));

    [Theory]
    [InlineData("camera.xls")]
    [InlineData("camera.xlsx")]
    public void A_workbook_with_damaged_bytes_is_read_or_refused(string name) =>
        AssertReadOrRefused("junction.yaml", Damage.Bytes(File.ReadAllBytes(Sample(name)), Copies));

    [Fact]
    public void A_workbook_with_a_damaged_sheet_is_read_or_refused()
    {
        using var savedWork = ZipFile.OpenRead(Sample("camera.xlsx"));
        using var sheet = new StreamReader(savedWork.GetEntry(SheetEntry)!.Open());

        AssertReadOrRefused("junction.yaml", Damage.Words(sheet.ReadToEnd(), Scraps, Copies).Select(WorkbookWith));
    }

    private static byte[] WorkbookWith(string sheet)
    {
        using var file = new MemoryStream();
        file.Write(File.ReadAllBytes(Sample("camera.xlsx")));
        using (var savedWork = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            savedWork.GetEntry(SheetEntry)!.Delete();
            using var entry = savedWork.CreateEntry(SheetEntry).Open();
            entry.Write(Encoding.UTF8.GetBytes(sheet));
        }

        return file.ToArray();
    }

    private void AssertReadOrRefused(string example, IEnumerable<byte[]> files)
    {
        var network = NativeFile.Read(TestEnvironment.Example(example)).Value.Network;
        Damage.AssertReadOrRefused(files, file =>
        {
            File.WriteAllBytes(Folder.PathOf("counts"), file);
            var loaded = Apply(new CountOptions { Files = [Folder.PathOf("counts")] }, network);
            Assert.DoesNotContain("factor of NaN", string.Concat(loaded.Notes.Concat(loaded.Warnings)));
        });
    }
}
