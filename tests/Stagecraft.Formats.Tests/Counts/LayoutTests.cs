using System.IO.Compression;
using Stagecraft.Formats.Counts;

namespace Stagecraft.Formats.Tests.Counts;

public class LayoutTests : CountsFolder
{
    /// <summary>Each holds 10 left and 30 through in the quarter from 16:30, and twice that in the next.</summary>
    [Theory]
    [InlineData("Turning Movement Count,\n15 Minute Counts,\nDATE,TIME,INTID,NBL,NBT,NBR\n" +
        "03/04/2025,=\"1630\",J,10,30,*,\n03/04/2025,=\"1645\",J,20,60,*,")]
    [InlineData("nbt;nbl;time;junction\r\n30,0;10;16.30;J\r\n\r\n60,0;20;16.45;J\r\n;;;")]
    [InlineData("Site\tStart Time\tNB Left\tNorthbound Thru\tTotal\nJ\t4:30 PM\t10\t30\t40\n\t4:45 PM\t20\t60\t80")]
    [InlineData("Node,Timestamp,NB_LT,NB_TH\nJ,2025-03-04T16:30:00-07:00,10,30\nJ,2025-03-04T16:45:00-07:00,20,60")]
    [InlineData("Node,Time,NBL,NBT\nJ,0.6875,10,30\nJ,0.697916666666667,20,60\nTotal,,30,90\nCars,,28,85")]
    [InlineData("Node,Time,NBL,NBT\nJ,45720.6875,10,30\nJ,45720.6979166667,20,60")]
    [InlineData("Node,Period ending,NBL,NBT\nJ,16:45,10,30\nJ,17:00,20,60")]
    [InlineData("Node,Interval,NBL,NBT\nJ,4:45 - 5:00 pm,20,60\nJ,4:30 - 4:45 pm,10,30")]
    [InlineData("Location: J\n\n,\"Mill Lane\nFrom South\",,,\nStart,Left,Thru,Peds,App. Total\n" +
        "16:30,10,30,7,47\n16:45,20,60,9,89")]
    [InlineData("Intersection,J\n,NB,,Unassigned\n,L,T,T\n16:30,10,30,99\n16:45,20,60,99")]
    [InlineData("J,Intersection\n,SB,,NB\nT,L,T,L\n1,1,30,10,16:30\n2,2,60,20,16:45")]
    [InlineData("Site,J\n,,SB,,,NB\nTime,L,T,R,L,T,R\n16:30,1,0,1,10,30,0\n16:45,2,0,2,20,60,0")]
    [InlineData("Id,Time,Approach,Left,Through\nJ,16:30,NB,10,30\nJ,16:45,NB,20,60")]
    [InlineData("Signal Id,Time,Direction,Movement,Volume\nJ,16:30,Northbound,Left,10\nJ,16:45,Northbound,Left,20\n" +
        "J,16:30,Northbound,Thru,30\nJ,16:45,Northbound,Thru,60")]
    [InlineData("Id,Time,Movement,Count\nJ,16:30,NBL,10\nJ,16:30,NBT,30\nJ,16:45,NBL,20\nJ,16:45,NBT,60")]
    public void Columns_are_found_by_their_meaning(string text)
    {
        var loaded = Apply(Files(text) with { Period = CountPeriod.Parse("16:30-17:00") });

        // 60 and 180 an hour, with a factor of 120 / (2 × 80).
        Assert.Equal(80, Flow(loaded, "J.NBL"), 6);
        Assert.Equal(240, Flow(loaded, "J.NBT"), 6);
    }

    [Theory]
    [InlineData("camera.xls")]
    [InlineData("camera.xlsx")]
    public void A_workbook_is_read_without_its_unassigned_traffic(string name)
    {
        var options = new CountOptions { Files = [Sample(name)] };

        var loaded = Apply(options, NetworkOf(Crossroads("J", "High Street and Mill Lane")));

        // From 07:30 the quarters have 178, 205, 165 and 149 vehicles, of which 510 go east.
        AssertNotes("peak hour is 07:30-08:30 on 2025-03-18, with 697 vehicles", loaded);
        Assert.Equal(510 / (697.0 / 820), Flow(loaded, "J.EBT"), 6);
        AssertSays("'Unassigned'", loaded);
        AssertNotes("no table of counts in sheet 'Diagram'", loaded);
    }

    [Theory]
    [InlineData(',', "\"1,200\"", 1200)]
    [InlineData(',', "1.250", 1.25)]
    [InlineData(';', "1.200", 1200)]
    [InlineData(';', "1 200,5", 1200.5)]
    public void The_separator_says_which_mark_is_the_decimal_one(char separator, string cell, double flow)
    {
        var text = "60 Minute Counts\nINTID,TIME,NBT\nJ,1700,".Replace(',', separator) + cell;

        Assert.Equal(flow, Flow(Apply(Files(text)), "J.NBT"), 6);
    }

    [Theory]
    [InlineData("3/4/2025", "2025-03-04")]
    [InlineData("14/3/25", "2025-03-14")]
    [InlineData("03.04.2025", "2025-04-03")]
    [InlineData("4 Mar 2025", "2025-03-04")]
    [InlineData("45720", "2025-03-04")]
    public void Dates_are_read_in_their_usual_forms(string cell, string date) =>
        AssertNotes($"17:00-18:00 on {date}", Apply(Files($"Id,Date,Time,NBT\nJ,{cell},17:00-18:00,5")));

    [Fact]
    public void All_faults_are_given_with_their_lines()
    {
        var text = "Title\n\n" + Morning.Replace("J,07:15,20", "J,07:15,-3").Replace("07:45", "25:45")
            .Replace("15,60", "15,1,060");

        var faults = Refusal(Files(text)).Faults;

        Assert.Equal([5, 7, 9], faults.Select(fault => fault.Line));
        Assert.Equal("NBL has '-3'.", faults[0].Problem);
    }

    [Theory]
    [InlineData("", "no turning counts")]
    [InlineData("Id,Time,NBT\nJ,07:00,5", "only one time")]
    [InlineData("Id,Time,NBT\nJ,07:00,5\nJ,07:15,5\nJ,07:15,6", "second, different count")]
    [InlineData("Id,Time,NBT\nJ,07:00,5\nJ,07:15,5\nJ,07:30,5\nJ,07:50,5", "out of step")]
    [InlineData("Id,Time,NBT\nJ,07:00,5\nJ,07:15,5001", "limit is 20,000")]
    [InlineData("Id,Time,NBT\nJ,07:00,5\nJ,07:15,5", "no whole hour")]
    [InlineData(",NB\nTime,L,T,L,T\n07:00,1,2,3,4", "which direction each turn belongs to")]
    public void What_cannot_be_read_surely_is_refused(string text, string words) =>
        Assert.Contains(words, Refusal(Files(text)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("1\n", 200_001, "200,000 rows")]
    [InlineData("1,", 501, "500 columns")]
    [InlineData(",", 5_000_001, "5,000,000 cells")]
    public void A_file_past_a_limit_is_refused(string piece, int times, string words) => Assert.Contains(
        words, Refusal(Files(string.Concat(Enumerable.Repeat(piece, times)))).Message, StringComparison.Ordinal);

    [Fact]
    public void A_workbook_that_is_too_large_once_unzipped_is_refused()
    {
        File.Copy(Sample("camera.xlsx"), Folder.PathOf("large.xlsx"));
        using (var savedWork = ZipFile.Open(Folder.PathOf("large.xlsx"), ZipArchiveMode.Update))
        {
            using var entry = savedWork.CreateEntry("xl/worksheets/sheet3.xml").Open();
            entry.Write(new byte[33 << 20]);
        }

        var refusal = Refusal(new CountOptions { Files = [Folder.PathOf("large.xlsx")] });

        Assert.Contains("Unzipped, the file holds more than", refusal.Message, StringComparison.Ordinal);
    }
}
