using Stagecraft.Formats.Counts;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Counts;

public class PeakTests : CountsFolder
{
    [Fact]
    public void A_flow_is_the_peak_hours_volume_over_its_factor()
    {
        var loaded = Apply(Files(Morning));

        AssertNotes("peak hour is 07:15-08:15, with 500 vehicles an hour and a peak hour factor of 0.833", loaded);
        Assert.Equal(120, Flow(loaded, "J.NBL"), 6);
        Assert.Equal(480, Flow(loaded, "J.NBT"), 6);
    }

    [Fact]
    public void Junctions_share_the_hour_and_keep_their_own_factors()
    {
        // Alone, J peaks from 07:15 and K from 07:30. Together, 07:00 has 835, 07:15 has 1,000 and 07:30 has 1,075.
        var other = Quarters("K", 100, 100, 100, 100, 200, 200);

        var loaded = Apply(Files(Morning, other), NetworkOf(Crossroads("J"), Crossroads("K")));

        AssertNotes("peak hour is 07:30-08:30, with 1,075 vehicles", loaded);
        Assert.Equal(380 / (475.0 / 600), Flow(loaded, "J.NBT"), 6);
        Assert.Equal(800, Flow(loaded, "K.NBT"), 6);
    }

    [Fact]
    public void A_given_period_and_factor_are_used()
    {
        var loaded = Apply(Files(Morning) with { Period = CountPeriod.Parse("7:00-8:00"), PeakHourFactor = 0.5 });

        Assert.Equal(700, Flow(loaded, "J.NBT"), 6);
    }

    [Fact]
    public void The_peak_is_sought_where_asked() =>
        AssertNotes("07:30-08:30", Apply(Files(Morning) with { PeakWithin = CountPeriod.Parse("07:30-12:00") }));

    [Fact]
    public void Five_minute_counts_give_the_factor_of_the_busiest_fifteen()
    {
        var rows = Enumerable.Range(0, 12).Select(i => $"J,7:{i * 5:00},{(i is 4 or 5 or 6 ? 20 : 10)}");

        var loaded = Apply(Files($"Id,Time,NBT\n{string.Join('\n', rows)}"));

        AssertNotes("150 vehicles an hour and a peak hour factor of 0.625", loaded);
    }

    [Fact]
    public void Hourly_counts_have_no_factor_and_say_so()
    {
        var loaded = Apply(Files("Id,Hour,NBT\nJ,7,300\nJ,8,500") with { Period = CountPeriod.Parse("07:00-08:00") });

        Assert.Equal(300, Flow(loaded, "J.NBT"), 6);
        AssertSays("Give one with --phf", loaded);
    }

    [Fact]
    public void The_busiest_day_is_used_unless_one_is_named()
    {
        var options = Files("Id,Date,Hour,NBT\nJ,2025-03-04,7,300\nJ,,8,400\nJ,2025-03-05,7,450\nJ,,8,350");

        AssertNotes("07:00-08:00 on 2025-03-05", Apply(options));
        AssertNotes("08:00-09:00 on 2025-03-04", Apply(options with { Date = new DateOnly(2025, 3, 4) }));
    }

    [Fact]
    public void Junctions_counted_on_different_days_share_a_time_of_day()
    {
        var text = "Id,Date,Hour,NBT\nJ,2025-03-04,7,300\nJ,,8,400\nK,2025-04-15,7,900\nK,,8,350";

        var loaded = Apply(Files(text), NetworkOf(Crossroads("J"), Crossroads("K")));

        AssertNotes("peak hour is 07:00-08:00, with 1,200", loaded);
        AssertNotes("'K' on 2025-04-15", loaded);
    }

    [Fact]
    public void A_peak_may_run_past_midnight() => AssertNotes(
        "23:30-00:30, with 200",
        Apply(Files("Id,Time,NBT\nJ,23:15,9\nJ,23:30,50\nJ,23:45,50\nJ,0:00,50\nJ,0:15,50\nJ,0:30,9")));

    [Theory]
    [InlineData("J,07:45,*,*\n")]
    [InlineData("J,07:45,,\n")]
    [InlineData("J,07:45,0,0\n")]
    [InlineData("")]
    public void A_gap_in_a_given_period_is_filled_and_listed(string row)
    {
        var options = Files(Morning.Replace("J,07:45,25,100\n", row));

        var loaded = Apply(options with { Period = CountPeriod.Parse("07:15-08:15") });

        // The other three quarters average just what is missing.
        Assert.Equal(480, Flow(loaded, "J.NBT"), 6);
        AssertNotes("gaps, which are not taken as zeros: all turns 07:45-08:00", loaded);
        AssertSays("only part of the period is counted for NBL NBT", loaded);
    }

    [Fact]
    public void A_small_gap_does_not_move_the_peak()
    {
        var loaded = Apply(Files(Morning.Replace("J,08:00,25", "J,08:00,")));

        AssertNotes("07:15-08:15, with 500", loaded);
        AssertNotes("NBL 08:00-08:15", loaded);
    }

    [Fact]
    public void An_hour_with_a_large_gap_is_named_but_not_chosen()
    {
        var loaded = Apply(Files(Quarters("J", 50, 50, 50, 50, null, 90, 90, 90)));

        AssertNotes("peak hour is 07:00-08:00", loaded);
        AssertSays("08:00-09:00 may be busier", loaded);
    }

    [Theory]
    [InlineData("2", "peak hour is 07:00-08:00, with 208")]
    [InlineData("0", "NBL 07:15-07:30")]
    public void A_quiet_blank_is_a_zero_only_in_a_file_that_leaves_zeros_blank(string last, string words) =>
        AssertNotes(words, Apply(Files($"Id,Time,NBL,NBT\nJ,7:00,3,50\nJ,7:15,,50\nJ,7:30,3,50\nJ,7:45,{last},50")));

    /// <summary>The figures are from a separate script, which adds up every run of four quarters.</summary>
    [TheoryWith(Needs.Data)]
    [InlineData("amin.xlsx", "12:00-13:00", "2,199", "0.935")]
    [InlineData("gunbarrel.xls", "17:00-18:00", "3,508", "0.963")]
    [InlineData("flat.csv", "17:00-18:00", "19,046", "0.981")]
    public void Real_counts_have_the_peak_hour_worked_out_separately(
        string file, string hour, string volume, string factor)
    {
        var options = new CountOptions { Files = [Path.Combine(TestEnvironment.Data, "counts", file)] };
        var log = new CountLog();
        var names = CountFile.Read(options.Files[0], log).Select(junction => junction.Label.Name);

        var loaded = Apply(options, NetworkOf([.. names.Select((name, i) => Crossroads($"{i}", name))]));

        var notes = string.Join('\n', loaded.Notes);
        Assert.Matches($"peak hour is {hour}.*, with {volume} vehicles .* factor of {factor},", notes);
    }

    private static string Quarters(string id, params int?[] counts) => "Id,Time,NBT\n" + string.Join(
        '\n', counts.Select((count, i) => $"{id},{7 + i / 4}:{i % 4 * 15:00},{(count is null ? "*" : $"{count}")}"));
}
