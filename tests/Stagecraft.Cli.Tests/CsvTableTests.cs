using System.Text;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Cli.Tests;

public class CsvTableTests
{
    [Fact]
    public void Numbers_are_plain_and_a_missing_one_is_empty() =>
        Assert.Equal("a,b,c,d\n-1234.5,1000,,\n", Written(["a", "b", "c", "d"], -1234.5, 1000L, null, double.NaN));

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-12#3", "'-12#3")]
    [InlineData("\t@home", "'\t@home")]
    [InlineData("High St, \"north\"", "\"High St, \"\"north\"\"\"")]
    public void A_name_stays_one_cell_of_text(string name, string cell) =>
        Assert.Equal($"{cell}\n{cell}\n", Written([name], name));

    [Fact]
    public void A_very_long_row_is_written_whole()
    {
        var name = new string('x', 100_000);

        Assert.Equal($"a\n{name}\n", Written(["a"], name));
    }

    private static string Written(string[] headings, params object?[] row)
    {
        using var stream = new MemoryStream();
        new CsvTable(headings, [row]).Write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
