using Stagecraft.Networks;

namespace Stagecraft.Formats.Tests.Counts;

/// <summary>The ways in which times, turns and numbers are written.</summary>
public class CellTests : CountsFolder
{
    /// <summary>The last two half hours are the busiest.</summary>
    [Theory]
    [InlineData("11:30 12:00 12:30 1:00", "12:30-13:30")]
    [InlineData("12:00 12:30 01:00 01:30", "13:00-14:00")]
    [InlineData("11:30-12:00 12:00-12:30 12:30-1:00 1:00-1:30", "12:30-13:30")]
    [InlineData("1130 1200 1230 0100", "12:30-13:30")]
    [InlineData("3:30PM 4:00 4:30 5:00", "16:30-17:30")]
    [InlineData("7:00 7:30 4:00 4:30", "16:00-17:00")]
    [InlineData("8:30 8:00 7:30 7:00", "07:00-08:00")]
    [InlineData("7:00AM 7:30AM 4:00AM 4:30AM", "04:00-05:00")]
    [InlineData("16:00 16:30 4:00 4:30", "04:00-05:00")]
    public void Times_without_AM_or_PM_go_on_into_the_afternoon(string times, string peak)
    {
        var rows = times.Split(' ').Select((time, i) => $"J,{time},{(i < 2 ? 10 : 50)}");

        AssertNotes($"peak hour is {peak}, with 100", Apply(Files($"Id,Time,NBT\n{string.Join('\n', rows)}")));
    }

    [Fact]
    public void A_whole_day_without_AM_or_PM_starts_at_midnight()
    {
        var rows = Enumerable.Range(0, 24).Select(hour => $"J,{(hour + 11) % 12 + 1}:00,{(hour == 17 ? 90 : 9)}");

        AssertNotes("peak hour is 17:00-18:00, with 90", Apply(Files($"Id,Time,NBT\n{string.Join('\n', rows)}")));
    }

    [Fact]
    public void An_afternoon_that_only_the_order_of_rows_shows_gets_a_warning() =>
        AssertSays("4:00 is read as 16:00", Apply(Files("Id,Time,NBT\nJ,7:00,1\nJ,7:30,1\nJ,4:00,5\nJ,4:30,5")));

    [Theory]
    [InlineData("Bear Left,Left", "5,20", 5, 20)]
    [InlineData("Left,Hard Left", "5,20", 5, 20)]
    [InlineData("Slight Left,Left,Sharp Left", "2,3,20", 5, 20)]
    [InlineData("Bear Left,Left,Hard Left", "0,5,20", 5, 20)]
    public void The_sharpest_of_several_left_turns_is_L2(string turns, string counts, double left, double second)
    {
        Movement[] lefts = [new("NBL") { Turn = Turn.Left, Flow = 1 }, new("NBL2") { Turn = Turn.Left, Flow = 1 }];
        var approach = new Approach("J.NB") { LaneGroups = [new("a") { Movements = [.. lefts] }] };
        var options = Files($"Site,J\n,Northbound\nTime,{turns}\n7:00-8:00,{counts}");

        var loaded = Apply(options, NetworkOf(new Junction("J") { Approaches = [approach] }));

        Assert.Equal((left, second), (Flow(loaded, "NBL"), Flow(loaded, "NBL2")));
        Assert.Equal(25, Flow(Apply(options), "J.NBL"));
    }

    /// <summary>Each is 100 vehicles in each half hour.</summary>
    [Theory]
    [InlineData("NBT", "100 veh")]
    [InlineData("NBT", "100PCU")]
    [InlineData("NBT", "200 veh/h")]
    [InlineData("NBT (vph)", "200")]
    [InlineData("NBT\n,,veh/h", "200")]
    [InlineData("NBT (veh)", "100")]
    [InlineData("NBT", "<b>100</b>&nbsp;")]
    [InlineData("NBT", "100\0")]
    public void A_count_may_have_its_unit(string heading, string cell) =>
        Assert.Equal(200, Flow(Apply(Files($"Id,Time,{heading}\nJ,7:00,{cell}\nJ,7:30,{cell}")), "J.NBT"));

    [Fact]
    public void A_name_that_is_typed_in_each_row_may_vary() =>
        Assert.Equal(12, Flow(Apply(Files("Site,Time,NBT\nj.,7:00,6\nJ,7:30,6")), "J.NBT"));

    [Fact]
    public void A_time_that_comes_twice_is_not_taken_for_midnight_and_noon() => Assert.Contains(
        "second, different count", Refusal(Files("Id,Time,NBT\nJ,12:30,1\nJ,12:30,2\nJ,1:00,2")).Message);

    [Fact]
    public void A_unit_of_another_kind_is_refused() =>
        Assert.Contains("NBT has '30 s'", Refusal(Files("Id,Time,NBT\nJ,7:00-8:00,30 s")).Message);

    [Theory]
    [InlineData("Id,Time,NBT\nJ,7:00-8:00,1.080")]
    [InlineData("Id\tTime\tNBT\nJ\t7:00-8:00\t1.080")]
    [InlineData("Id;Time;NBT\nJ;7:00-8:00;1,080")]
    public void A_fraction_that_may_be_thousands_gets_a_warning(string text) =>
        AssertSays("is read as 1.08. If it means 1,080", Apply(Files(text)));
}
