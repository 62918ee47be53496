using System.ComponentModel;
using Stagecraft.Formats.Native;
using Stagecraft.Networks;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Native;

public sealed class JsonRecordFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_record_that_is_written_is_read_back()
    {
        Stop[] stops = [new("Öl & Co", new Point(1.5, -2), DayOfWeek.Friday, 0.1), new("B", default, default, null)];
        using (var file = File.Create(folder.PathOf("line.json")))
        {
            JsonRecordFile.Write(new Line(7, IsExpress: false, stops), file);
        }

        var read = JsonRecordFile.Read<Line>(folder.PathOf("line.json"));

        Assert.Equal((7, false), (read.Number, read.IsExpress));
        Assert.Equal(stops, read.Stops);
        Assert.StartsWith("{\n  \"formatVersion\": 1,\n  \"number\": 7,", File.ReadAllText(folder.PathOf("line.json")));
    }

    [Fact]
    public void All_faults_are_reported_together_with_their_lines()
    {
        var path = folder.Write("line.json", """
            { "formatVersion": 1, "number": 1.5,
              "isExpres": true,
              "stops": [ { "place": [1, 2],
                           "closed": "never" } ] }
            """);

        var faults = Assert.Throws<InputException>(() => JsonRecordFile.Read<Line>(path)).Faults;

        Assert.Equal([1, 2, 3, 4], faults.Select(fault => fault.Line));
        Assert.Equal("'number' cannot be '1.5'.", faults[0].Problem);
        Assert.Equal("Did you mean 'isExpress'?", faults[1].Remedy);
        Assert.Equal("The bus stop has no 'name'.", faults[2].Problem);
        Assert.StartsWith("Use one of: sunday, monday", faults[3].Remedy);
    }

    private sealed record Line(int Number, bool IsExpress, Stop[] Stops);

    [DisplayName("bus stop")]
    private sealed record Stop(string Name, Point Place, DayOfWeek Closed, double? Dwell);
}
