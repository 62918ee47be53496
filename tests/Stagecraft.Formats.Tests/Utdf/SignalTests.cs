using Stagecraft.Formats.Utdf;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Tests.Utdf;

public class SignalTests
{
    private readonly Corridor corridor = new();

    [Theory]
    [InlineData(0, 95)]
    [InlineData(1, 24.5)]
    [InlineData(2, 30)]
    [InlineData(3, 70)]
    [InlineData(4, 13.5)]
    public void An_offset_is_read_and_written_under_its_own_reference(int referencedTo, double offset)
    {
        // At node 2, phase 6 starts at 70 and phase 2 at 95. Both end at 30, after 11 s of don't walk and 5.5 s more.
        var file = corridor.Plan("Referenced To", 2, referencedTo).Plan("Offset", 2, offset).Read();
        var later = new Timing([file.Scenario.Existing.At(2) with { Offset = offset + 7 }]);

        var written = Corridor.Written(file, later);

        Assert.Equal(offset, file.Scenario.Existing.At(2).Offset);
        Assert.DoesNotContain(file.Warnings, warning => warning.Contains("Offset", StringComparison.Ordinal));
        Assert.Equal(offset + 7, written.Get("Timeplans", "Offset", 2));
        Assert.Equal(102, written.Get("Phases", "Start", 2, "D2"));
        Assert.Equal(file.Scenario.Existing, corridor.Without("Start,").Read().Scenario.Existing);
    }

    [Fact]
    public void Start_wins_over_an_offset_that_disagrees()
    {
        var file = corridor.Plan("Offset", 2, 50).Read();

        Assert.Equal(70, file.Scenario.Existing.At(2).Offset);
        file.AssertWarns("Offset disagrees", "node 2");
    }

    [Fact]
    public void A_short_ring_is_stretched_to_the_barrier() => Assert.Equal(
        74.5,
        corridor.Without("Start,").Phases("MaxGreen", 2, "D6=20").Read().Scenario.Existing.At(2)
            .GreensOf("6")[0].Length);

    [Fact]
    public void Phases_conflict_unless_they_are_side_by_side()
    {
        var conflicts = corridor.Read().Controller(1).Conflicts.Where(conflict => conflict.Ending == "2");

        Assert.Equal(["1", "3", "4", "7", "8"], conflicts.Select(conflict => conflict.Starting).Order());
        Assert.All(conflicts, conflict => Assert.Equal(4 + 1.5, conflict.Intergreen));
    }

    [Fact]
    public void An_overlap_keeps_its_green_from_one_phase_into_the_next()
    {
        // Phase 4 runs from 30, and phase 1 from 70 until its yellow at 90.5. The cycle starts at 70.
        var file = corridor.Lanes("Phase1", 2, "NBR=4").Lanes("Phase2", 2, "NBR=1").Read();

        Assert.Equal(["1+4"], file.Movement("2.NBR").Signals);
        Assert.Equal([new GreenWindow(80, 60.5, 3.5, 0)], file.Scenario.Existing.At(2).GreensOf("1+4"));
        Assert.Empty(SafetyCheck.Breaches(file.Scenario, file.Scenario.Existing));
    }

    [Fact]
    public void One_controller_runs_several_nodes()
    {
        var network = corridor.WithoutTimingOf(3).Plan("Node 1", 1, 3).Read().Scenario.Network;

        Assert.Equal(["1", "2", "1"], network.Junctions.Select(junction => junction.Controller));
    }

    [Theory]
    [InlineData("MinSplit", "D4=33", 28, null)]
    [InlineData("DontWalk", "D4=20", 27, null)]
    [InlineData("MinSplit", "D4=50", 35, "minimum split")]
    [InlineData("DontWalk", "D4=40", 35, "don't walk")]
    public void The_least_green_holds_every_minimum_that_holds_today(
        string record, string cell, double least, string? broken)
    {
        var file = corridor.Phases(record, 2, cell).Read();

        Assert.Equal(least, file.Controller(2).Groups.Single(group => group.Id == "4").MinGreen);
        Assert.Equal(
            broken is null ? 0 : 1, file.Warnings.Count(each => each.EndsWith(" 2/4.", StringComparison.Ordinal)));
        Assert.True(broken is null || file.Warnings.Any(each => each.Contains(broken, StringComparison.Ordinal)));
    }

    [Fact]
    public void Crossing_movements_that_never_run_together_today_never_will()
    {
        // Phase 3 ends as phase 8 starts, but their rings would let them meet.
        var file = corridor.Lanes("Phase1", 1, "WBL=3").Lanes("PermPhase1", 1, "WBL=").Read();

        Assert.Contains(new Conflict("3", "8", 4.5), file.Controller(1).Conflicts);
        Assert.DoesNotContain(new Conflict("3", "8", 4.5), new Corridor().Read().Controller(1).Conflicts);
    }

    [Theory]
    [InlineData("2", null, "2")]
    [InlineData("1 2 3", null, "")]
    [InlineData("1 2 3", true, "1 2 3")]
    [InlineData("2", false, "")]
    public void Locks_hold_unless_they_would_leave_nothing_to_do(string inFile, bool? keep, string locked)
    {
        foreach (var node in inFile.Split(' '))
        {
            corridor.Plan("Lock Timings", node[0] - '0', 1);
        }

        var controllers = corridor.Read(new UtdfOptions { KeepLocks = keep }).Scenario.Network.Controllers;

        Assert.Equal(locked, string.Join(' ', controllers.Where(each => each.Locked).Select(each => each.Id)));
    }

    [Fact]
    public void Uncoordinated_control_is_said_to_get_no_offset() =>
        corridor.Plan("Control Type", 3, 1).Read().AssertWarns("get no offset", ": 3.");

    [Theory]
    [InlineData("6", 3, "splits of ring 2 in barrier 1")]
    [InlineData("1+4", 3, "Overlap '1+4'")]
    [InlineData("6", null, "exactly one green")]
    public void A_timing_that_the_rings_cannot_run_is_a_breach(string group, int? shorter, string message)
    {
        var scenario = corridor.Lanes("Phase1", 2, "NBR=4").Lanes("Phase2", 2, "NBR=1").Read().Scenario;
        var today = scenario.Existing.At(2);
        var green = today.GreensOf(group)[0];
        var changed = new GroupTiming(group, shorter is { } by ? [green with { Length = green.Length - by }] : []);
        var timing = today with { Groups = [.. today.Groups.Select(each => each.Group == group ? changed : each)] };

        var breach =
            Assert.Single(SafetyCheck.Breaches(scenario, new([timing])), each => each.Rule == SafetyRule.Rings);

        Assert.Contains(message, breach.Message, StringComparison.Ordinal);
    }
}
