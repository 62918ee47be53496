using Stagecraft.Plans;
using Stagecraft.Search;

namespace Stagecraft.Formats.Tests.Utdf;

public class OddControllerTests
{
    private readonly Corridor corridor = new();

    [Theory]
    [InlineData("MaxGreen,2,20.5,49.5,,35,,74.5,,", "MaxGreen,2,,,,,,,,", "No phase has a green")]
    [InlineData("MaxGreen,2,20.5,49.5,,35,,74.5,,", "", "'MaxGreen', node 2: This record is missing")]
    [InlineData("Cycle Length,2,120.0", "Cycle Length,2,", "'Cycle Length', node 2: It is blank")]
    [InlineData("Cycle Length,2,120.0", "Cycle Length,2,0", "'Cycle Length', node 2: It is '0'")]
    [InlineData("Yellow,2,3.5,4", "Yellow,2,3.5,", "'Yellow', node 2, column D2: It is blank")]
    [InlineData("BRP,2,111", "BRP,2,112", "Another phase also has 112")]
    [InlineData("Yield,2,90.5", "Yield,2,70", "do not fit the cycle")]
    [InlineData("Referenced To,2,3", "Referenced To,2,7", "'Referenced To', node 2: It is '7'")]
    [InlineData("Phase1,2,4,,,,,,,2", "Phase1,2,4,,,,,,,", "column EBT: The movement has traffic but no phase")]
    public void One_that_cannot_be_used_is_named_and_written_back_as_it_came(string sound, string odd, string reason)
    {
        var input = corridor.Replacing(sound, odd);

        var file = input.Read();
        var later = new Timing([.. file.Scenario.Existing.Controllers.Select(each => each with { Offset = 9 })]);

        Assert.Equal(["1", "3"], file.Scenario.Network.Controllers.Select(controller => controller.Id));
        Assert.Equal(["1", "3"], file.Scenario.Network.Junctions.Select(junction => junction.Id));
        Assert.Single(file.Warnings);
        file.AssertWarns("Controller 2 is left as it is", "Line ", reason);
        Assert.Equal(RecordsOf(2, input), RecordsOf(2, Corridor.Written(file, later)));
    }

    [Fact]
    public void A_signal_with_no_timing_is_named_and_no_platoon_passes_it()
    {
        var file = corridor.WithoutTimingOf(2).Read();

        file.AssertWarns("no timing", "node 2");
        Assert.Null(file.Movement("1.EBT").Exit);
    }

    [Fact]
    public void A_node_in_two_controllers_keeps_both_as_they_are()
    {
        var input = corridor.Plan("Node 1", 1, 3);

        var file = input.Read(new() { KeepLocks = false });
        var written = Corridor.Written(file, Optimizer.Optimize(file.Scenario, new() { Effort = 0.2 }).Timing);

        file.AssertWarns("node 3 (controllers 1 and 3)");
        Assert.Equal(["1", "2", "1"], file.Scenario.Network.Junctions.Select(junction => junction.Controller));
        Assert.Equal(RecordsOf(1, input), RecordsOf(1, written));
        Assert.Equal(RecordsOf(3, input), RecordsOf(3, written));
        Assert.NotEqual(RecordsOf(2, input), RecordsOf(2, written));
    }

    [Fact]
    public void One_that_also_runs_a_node_with_no_lanes_keeps_its_timing()
    {
        var file = corridor.Replacing("Node 1,1,0", "Node1,1,99").Read();

        Assert.True(file.Controller(1).Locked);
        file.AssertWarns("no Lanes record", "1 (node 99)");
    }

    [Fact]
    public void A_file_with_none_that_can_be_used_is_refused_with_each_reason()
    {
        var faults = corridor.Without("Yellow,").Faults();

        Assert.Equal(3, faults.Count(fault => fault.Problem.Contains("'Yellow'", StringComparison.Ordinal)));
    }

    private static List<string> RecordsOf(int node, Corridor file) =>
        file.Lines.FindAll(line => line.Split(',').ElementAtOrDefault(1) == $"{node}");
}
