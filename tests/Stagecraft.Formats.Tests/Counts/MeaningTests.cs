using Stagecraft.Networks;

namespace Stagecraft.Formats.Tests.Counts;

/// <summary>Words that change what a table means. Each file has 77 through and 33 right in 16:00-17:00.</summary>
public class MeaningTests : CountsFolder
{
    private const string Cars = "Time,NBT,NBR\n16:00,30,10\n16:30,40,20\n";
    private const string Trucks = "Time,NBT,NBR\n16:00,3,1\n16:30,4,2\n";
    private const string Sum = "Time,NBT,NBR\n16:00,33,11\n16:30,44,22\n";
    private const string Ends = "NBT,NBR\n16:30,33,11\n17:00,44,22\n";
    private const string AtFour = "Time,NBT,NBR\n4:00,33,11\n4:30,44,22\n";

    [Theory]
    [InlineData($"Groups Printed- Cars\n{Cars}Groups Printed- Trucks\n{Trucks}Groups Printed- Cars - Trucks\n{Sum}")]
    [InlineData($"Cars & Trucks\n{Sum}Trucks\n{Trucks}")]
    [InlineData($"Cars\n{Cars}Trucks\n{Trucks}Class: Motorised\n{Sum}")]
    [InlineData($"Cars\n{Cars}HGV\n{Trucks}PCU\nTime,NBT,NBR\n16:00,36,12\n16:30,48,24")]
    [InlineData($"Cars\n{Sum}Bikes\n{Trucks}Cars & Bikes\nTime,NBT,NBR\n16:00,36,12\n16:30,48,24")]
    [InlineData($"PCU\n{Sum}")]
    [InlineData($"Cars\n{Cars}M/C\n{Trucks}Class: P/C\n{Trucks}")]
    public void No_vehicle_counts_twice(string text) => AssertRead(text);

    [Fact]
    public void An_unknown_class_gets_a_warning() =>
        AssertSays("'horses' is no known class", AssertRead($"Cars\n{Cars}Class: Horses\n{Trucks}"));

    [Theory]
    [InlineData($"Time (end),{Ends}")]
    [InlineData($"30 min ending,{Ends}")]
    [InlineData($"Times are period ending\nTime,{Ends}")]
    [InlineData($"Survey period ending 17:00\n{Sum}")]
    public void Times_may_end_their_intervals(string text) => AssertRead(text);

    [Theory]
    [InlineData("Time,AM/PM,NBT,NBR\n4:00,PM,33,11\n4:30,PM,44,22")]
    [InlineData($"PM Peak Period\n{AtFour}")]
    [InlineData($"AM Peak\nTime,NBT,NBR\n4:00,1,1\n4:30,1,1\nPM Peak\n{AtFour}")]
    public void A_stated_afternoon_is_kept(string text) => AssertRead(text);

    [Fact]
    public void A_row_that_equals_those_before_it_by_chance_is_no_summary()
    {
        var text = "Site,J\nPM Peak\nTime,NBT\n4:00,5\n4:30,5\n5:00,10\n5:30,15";

        AssertNotes("17:00-18:00, with 25", Apply(Files(text)));
    }

    [Fact]
    public void Rows_of_lanes_are_added_up_and_a_missing_one_is_named()
    {
        var loaded = AssertRead("Time,Movement,Lane,Count\n16:00,NBT,1,30\n16:00,NBT,2,3\n16:00,NBR,1,11\n" +
            "16:30,NBT,1,44\n16:30,NBR,1,22");

        AssertSays("a lane or part of NBT has no row", loaded);
    }

    [Fact]
    public void A_title_of_both_peaks_leaves_the_morning_alone() =>
        AssertNotes("04:00-05:00", Apply(Files($"Site,J\nAM and PM peaks\n{AtFour}")));

    [Theory]
    [InlineData("Units: veh/h\nTime,NBT,NBR\n16:00,66,22\n16:30,88,44")]
    [InlineData($"{Trucks}Hourly rates\nTime,NBT,NBR\n16:00,6,2\nClass: Total\n{Sum}")]
    [InlineData($"Busiest hour: 110 veh/h\n{Sum}")]
    public void A_title_may_give_the_unit(string text) => AssertRead(text);

    [Theory]
    [InlineData(",NB\nTime,Thru,Right,RTOR\n16:00,33,10,1\n16:30,44,11,11")]
    [InlineData("Time,NBT,NBR,NB Right on Red\n16:00,33,10,1\n16:30,44,11,11")]
    [InlineData(",NB\nTime,Thru 1,Thru 2,Right\n16:00,30,3,11\n16:30,22,22,22")]
    [InlineData(",NB\nTime,S,R\n16:00,33,11\n16:30,44,22")]
    public void Every_part_of_a_turn_is_counted(string text) => AssertRead(text);

    [Theory]
    [InlineData($"{Sum}Peak hour begins at 04:00 PM\n16:00,33,11\n16:30,44,22\nPHF,.875,.75")]
    [InlineData($"{Sum}Hourly totals\n16:00-17:00,77,33")]
    [InlineData($"{Sum}Rolling hour\nTime,NBT,NBR\n16:00,77,33")]
    [InlineData($"{Sum}Rolling hour\nTime,NBT,NBR\n17:00,77,33")]
    public void A_summary_under_the_table_is_passed_over(string text) =>
        AssertNotes("The summary from row", AssertRead(text));

    [Theory]
    [InlineData("Time,NBT,NBR\n16,20,9\n16.15,20,9\n16.3,20,9\n16.45,17,6")]
    [InlineData("Hour,Minute,NBT,NBR\n16,0,33,11\n16,30,44,22")]
    [InlineData("Time,Leg,Turn,Count\n16:00,S,T,33\n16:00,S,R,11\n16:30,S,T,44\n16:30,S,R,22")]
    [InlineData("Time,Movement,Cars,Trucks\n16:00,NBT,30,3\n16:00,NBR,10,1\n16:30,NBT,40,4\n16:30,NBR,20,2")]
    public void Times_legs_and_classes_may_have_their_own_columns(string text) => AssertRead(text);

    [Theory]
    [InlineData($"Cumulative counts\n{Sum}", "are cumulative")]
    [InlineData($"Times are period ending\nStart time,{Ends}", "their heading says")]
    [InlineData($"{Sum}Peak hour\n{Trucks}", "second, different count")]
    public void What_has_two_readings_is_refused(string text, string words) =>
        Assert.Contains(words, Refusal(Files($"Site,J\n{text}")).Message, StringComparison.Ordinal);

    private Loaded<Network> AssertRead(string text)
    {
        var loaded = Apply(Files($"Site,J\n{text}") with { PeakHourFactor = 1 });

        AssertNotes("peak hour is 16:00-17:00", loaded);
        Assert.Equal((77, 33), (Flow(loaded, "J.NBT"), Flow(loaded, "J.NBR")));
        return loaded;
    }
}
