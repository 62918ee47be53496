using Stagecraft.Formats.Counts;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Tests.Counts;

public class ClassTests : CountsFolder
{
    private const string Cars = "Time,NBL,NBT\n7:00,10,30\n7:30,20,40\n";
    private const string Trucks = "Time,NBL,NBT\n7:00,1,3\n7:30,2,4\n";
    private const string Sum = "Time,NBL,NBT\n7:00,11,33\n7:30,22,44\n";

    /// <summary>In each, 30 cars and 3 others turn left in the hour, and 70 and 7 go through.</summary>
    [Theory]
    [InlineData($"Site,J\nLights\n{Cars}\nSingle-Unit Trucks\n{Trucks}")]
    [InlineData($"Site,J\nCars\n{Cars}Total,30,70\nHeavies\n{Trucks}Total,3,7\nAll Vehicles\n{Sum}")]
    [InlineData($"Cars\nSite,J\n{Cars}Class: Tractors\nSite,J\n{Trucks}Bicycles on Road\n{Trucks}")]
    [InlineData("Site,Time,s_appr_cars_l,s_appr_cars_t,s_appr_bus_l,s_appr_bus_t,s_appr_peds\n" +
        "J,7:00,10,30,1,3,9\nJ,7:30,20,40,2,4,9")]
    [InlineData("Site,Time,NBL (Cars),NBL (HGV),NBL Total,NBTCars,NBTTrucks\nJ,7:00,10,1,11,30,3\nJ,7:30,20,2,22,40,4")]
    [InlineData("Site,J\n,NB Cars,,NB Vans\nTime,L,T,L,T\n7:00,10,30,1,3\n7:30,20,40,2,4")]
    [InlineData("Site,J\n,Cars,,Buses\nTime,NBL,NBT,NBL,NBT\n7:00,10,30,1,3\n7:30,20,40,2,4")]
    [InlineData("Site,J\n,Northbound\nTime,Left,,,Thru\n,Car,OGV1,PCL,Car,OGV1\n7:00,10,1,5,30,3\n7:30,20,2,5,40,4")]
    [InlineData("Site,Time,Class,NBL,NBT\nJ,7:00,Cars,10,30\nJ,7:00,7,1,3\nJ,7:30,Cars,20,40\nJ,7:30,7,2,4")]
    [InlineData("Site,J\n,Van Ness Northbound\nTime,L,T\n7:00,11,33\n7:30,22,44")]
    public void Classes_of_motor_vehicle_are_added_up_once(string text)
    {
        var loaded = Hour(text);

        Assert.Equal((33, 77), (Flow(loaded, "J.NBL"), Flow(loaded, "J.NBT")));
        Assert.DoesNotContain(loaded.Warnings, warning => warning.Contains("counts1.csv", StringComparison.Ordinal));
    }

    [Fact]
    public void The_sheets_of_a_workbook_are_added_up_by_their_names()
    {
        var path = Folder.PathOf("J.xlsx");
        TinyWorkbook.Save(path, ("Lights", Cars), ("Buses", Trucks), ("Pedestrians", Trucks));

        var loaded = Apply(new CountOptions { Files = [path], PeakHourFactor = 1 });

        Assert.Equal(77, Flow(loaded, "J.NBT"));
        AssertNotes("sum of the classes 'lights', 'buses'", loaded);
    }

    [Fact]
    public void Counts_with_no_class_are_taken_as_the_total_with_a_warning()
    {
        var loaded = Hour($"Site,J\n{Sum}Trucks\n{Trucks}");

        Assert.Equal(77, Flow(loaded, "J.NBT"));
        AssertSays("no class are taken to include 'trucks'", loaded);
    }

    [Theory]
    [InlineData("*")]
    [InlineData("")]
    public void A_gap_in_one_class_is_a_gap_in_the_sum(string cell)
    {
        var loaded = Hour($"Site,J\nCars\n{Cars.Replace("40", cell)}Trucks\n{Trucks.Replace(",2,", ",0,")}");

        // The first half hour has 33, which stands for the second too.
        Assert.Equal(66, Flow(loaded, "J.NBT"));
        AssertSays("only part of the period is counted for NBT", loaded);
    }

    [Fact]
    public void A_class_that_was_counted_for_less_time_is_named() => AssertSays(
        "'trucks' has no row in some intervals", Hour($"Site,J\nCars\n{Cars}Trucks\nTime,NBL,NBT\n7:00,1,3"));

    [Fact]
    public void Two_tables_that_do_not_say_what_they_count_are_refused() =>
        Assert.Contains("name each in a row above its table", Refusal(Files($"Site,J\n{Cars}{Trucks}")).Message);

    [Fact]
    public void A_column_that_numbers_the_rows_is_not_the_junction()
    {
        var loaded = Hour("_id,location_name,latitude,start_time,NBT\n501,J,43.7,7:00,30\n502,J,43.7,7:30,40");

        Assert.Equal(70, Flow(loaded, "J.NBT"));
        Assert.DoesNotContain("latitude", string.Concat(loaded.Warnings));
    }

    private Loaded<Network> Hour(string text) =>
        Apply(Files(text) with { Period = CountPeriod.Parse("07:00-08:00"), PeakHourFactor = 1 });
}
