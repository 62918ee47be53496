using Stagecraft.Formats.Utdf;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Utdf;

public class PhaseSafetyTests
{
    private readonly Corridor corridor = new();

    /// <summary>Without the copy that Excel saved, which another test shows to be the same network.</summary>
    private static IEnumerable<string> AgencyFiles => Directory
        .GetFiles(Path.Combine(TestEnvironment.Data, "utdf"), "*.csv")
        .Where(path => !path.EndsWith("-excel.csv", StringComparison.Ordinal));

    [FactWith(Needs.Data)]
    public void A_second_reading_of_each_agency_file_finds_no_trap_longer_than_the_inputs() =>
        Assert.All(AgencyFiles, path =>
        {
            var file = UtdfFile.Read(path);

            var timing = Optimizer.Optimize(file.Scenario, new SearchOptions { Rehearse = false }).Timing;

            Assert.NotEqual(file.Scenario.Existing, timing);
            Assert.Empty(LongerTraps(File.ReadAllText(path), Corridor.Written(file, timing).Text));
        });

    [Fact]
    public void The_second_reading_sees_a_trap()
    {
        var lagged = corridor.Without("Start,").Phases("BRP", 1, "D1=112 D2=111").Read().Scenario.Existing;
        var sound = new Corridor();

        Assert.NotEmpty(LongerTraps(sound.Text, Corridor.Written(sound.Read(), lagged).Text));
    }

    [Theory]
    [InlineData(0, ControlType.Pretimed)]
    [InlineData(1, ControlType.ActuatedUncoordinated)]
    [InlineData(2, ControlType.SemiActuatedUncoordinated)]
    [InlineData(3, ControlType.ActuatedCoordinated)]
    public void The_control_type_is_read(int code, ControlType expected) =>
        Assert.Equal(expected, corridor.Plan("Control Type", 2, code).Read().Controller(2).Control);

    [Fact]
    public void The_minimum_green_to_key_in_is_kept_beside_the_one_that_covers_the_walk()
    {
        var file =
            corridor.Phases("MinGreen", 2, "D2=6").Phases("Walk", 2, "D2=9").Phases("DontWalk", 2, "D2=13").Read();

        var phase = file.Controller(2).Groups.Single(group => group.Id == "2");

        Assert.Equal((22, 6), (phase.MinGreen, phase.ControllerMinGreen));
    }

    [Theory]
    [InlineData("4")]
    [InlineData("")]
    public void A_phase_that_starts_a_walk_ahead_of_the_side_street_gets_no_shorter(string walk)
    {
        // Phase 3 is put before phase 4, and 7 before 8. They serve no movement.
        var file = corridor.Without("Start,").Phases("BRP", 3, "D3=211 D7=221").Phases("MaxGreen", 3, "D3=5 D7=5")
            .Phases("MinGreen", 3, "D3=1 D7=1").Phases("Yellow", 3, "D3=2 D7=2").Phases("AllRed", 3, "D3=0 D7=0")
            .Phases("Walk", 3, $"D3={walk}").Read();

        var timing = Optimizer.Optimize(file.Scenario, new SearchOptions { Effort = 0.1 }).Timing.At(3);

        Assert.NotEqual(file.Scenario.Existing.At(3), timing);
        Assert.InRange(timing.GreensOf("3")[0].Length, 5, 6);
    }

    [Theory]
    [InlineData(Liberty.None)]
    [InlineData(Liberty.All)]
    public void So_does_one_that_does_so_in_one_ring(Liberty forbidden)
    {
        var file = corridor.Without("Start,").Phases("BRP", 3, "D3=211").Phases("MaxGreen", 3, "D3=5")
            .Phases("MinGreen", 3, "D3=1").Phases("Yellow", 3, "D3=2").Phases("AllRed", 3, "D3=0")
            .Phases("Walk", 3, "D3=3").Read();

        var result = Optimizer.Optimize(file.Scenario, new SearchOptions { Effort = 0.1, Forbidden = forbidden });

        Assert.InRange(result.Timing.At(3).GreensOf("3")[0].Length, 5, 6);
    }

    [Theory]
    [InlineData("Walk")]
    [InlineData("DontWalk")]
    [InlineData("MinGreen")]
    public void A_plan_whose_file_shortens_a_setting_is_refused(string record)
    {
        using var folder = new ScratchFolder();
        var plan = folder.Write("plan.csv", new Corridor().Phases(record, 2, "D2=2").Text);

        var refusal = Assert.Throws<InputException>(() => corridor.Read().ReadTiming(plan));

        Assert.Contains($"{record} of 2 s", Assert.Single(refusal.Faults).Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void Protected_movements_that_cross_and_overlap_for_a_moment_are_parted()
    {
        // The westbound turn, now phase 5, has green until 18 s. The eastbound through, phase 2, has from 15 s.
        var file = corridor.Without("Start,").Lanes("Phase1", 2, "WBL=5").Phases("MinGreen", 2, "D5=5")
            .Phases("MaxGreen", 2, "D1=10 D2=60 D5=18 D6=52").Phases("Yellow", 2, "D1=3 D2=3 D5=3 D6=3")
            .Phases("AllRed", 2, "D1=2 D2=2 D5=2 D6=2").Read();

        var timing = Optimizer.Optimize(file.Scenario, new SearchOptions { Effort = 0.1 }).Timing.At(2);

        var (turn, oncoming) = (timing.GreensOf("5")[0], timing.GreensOf("2")[0]);
        Assert.Contains(SafetyCheck.Breaches(file.Scenario, file.Scenario.Existing), each => each.Controller == "2");
        Assert.InRange((oncoming.Start - turn.End + 2 * timing.Cycle) % timing.Cycle, 5 - 1e-6, timing.Cycle / 2);
    }

    private static IEnumerable<string> LongerTraps(string input, string written)
    {
        var (before, after) = (new SecondReading(input).Traps(), new SecondReading(written).Traps());
        return
            from trap in after
            where trap.Value > before[trap.Key] + 0.05
            select $"{trap.Key}: {before[trap.Key]} s to {trap.Value} s";
    }
}
