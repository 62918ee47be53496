using Stagecraft.Editing;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Editing;

public class TimingEditorTests
{
    [Theory]
    [InlineData(0, 10, new[] { 25.0, 25, 40 })]
    [InlineData(2, 15, new[] { 15.0, 30, 45 })]
    public void A_stage_grows_at_the_cost_of_the_next_and_other_changes_keep_their_time(
        int stage, double offset, double[] lengths)
    {
        var editor = EditorOf(Staged());

        var timing = editor.WithLength("J", stage, editor.PartsOf("J")[stage].Length + 5).Controllers[0];

        Assert.Equal(offset, timing.Offset);
        Assert.Equal(lengths, timing.Stages.Select(each => each.Length));
    }

    [Theory]
    [InlineData(9, 10)] // 5 s of green and 5 s of intergreen
    [InlineData(0, 10)]
    [InlineData(41, 40)]
    [InlineData(600, 40)]
    public void A_length_that_leaves_too_little_green_is_stopped_with_its_limit(double seconds, double limit)
    {
        var refusal = Assert.Throws<EditException>(() => EditorOf(Staged()).WithLength("J", 0, seconds));

        Assert.Equal((SafetyRule.MinGreen, limit), (refusal.Rule, refusal.Limit));
    }

    [Fact]
    public void An_offset_comes_round_by_one_cycle_at_most()
    {
        Assert.Equal(89, EditorOf(Staged()).WithOffset("J", -1).Controllers[0].Offset);
        Assert.Throws<EditException>(() => EditorOf(Staged()).WithOffset("J", 5820));
    }

    [Theory]
    [InlineData(180, new[] { 40.0, 60, 80 })]
    [InlineData(30, new[] { 10.0, 10, 10 })]
    public void Stages_keep_their_shares_of_a_new_cycle_as_far_as_minimum_greens_allow(int cycle, double[] lengths) =>
        Assert.Equal(
            lengths, EditorOf(Staged()).WithCycle(null, cycle).Controllers[0].Stages.Select(each => each.Length));

    [Fact]
    public void A_cycle_that_is_too_short_is_stopped_with_the_one_that_is_needed() =>
        Assert.Contains(
            "a cycle of 30 s", Assert.Throws<EditException>(() => EditorOf(Staged()).WithCycle("J", 29)).Message);

    [Fact]
    public void Swapped_stages_keep_their_lengths() => Assert.Equal(
        [new(["A"], 20), new(["C"], 40), new Stage(["B"], 30)],
        EditorOf(Staged()).WithSwap("J", 1).Controllers[0].Stages);

    [Fact]
    public void What_the_input_locks_stays()
    {
        var (network, timing) = Staged();
        var controller = network.Controllers[0];
        var locked = new Scenario(network with { Controllers = [controller with { Locked = true }] }, timing);
        var master = new Scenario(network with { Controllers = [controller with { KeepsOffset = true }] }, timing);

        Assert.Throws<EditException>(() => EditorOf(locked).WithLength("J", 0, 25));
        Assert.Equal(timing, EditorOf(locked).WithCycle(null, 60));
        Assert.Throws<EditException>(() => EditorOf(master).WithOffset("J", 5));
        Assert.Equal(10, EditorOf(master).WithLength("J", 2, 45).Controllers[0].Offset);
    }

    [Theory]
    [InlineData(0, "1:25 2:35 4:30 6:60 8:30")]
    [InlineData(1, "1:20 2:45 4:25 6:65 8:25")]
    [InlineData(4, "1:15 2:40 4:35 6:55 8:35")]
    public void A_phase_that_ends_at_a_barrier_moves_it_in_every_ring(int phase, string splits)
    {
        var scenario = Ringed();
        var editor = EditorOf(scenario);

        var timing = editor.WithLength("J", phase, editor.PartsOf("J").Single(part => part.Place == phase).Length + 5);

        var parts = new TimingEditor(scenario, timing).PartsOf("J");
        Assert.Equal(splits, string.Join(' ', parts.Select(part => $"{part.Groups[0]}:{part.Length}")));
    }

    [Fact]
    public void A_lagging_phase_starts_when_the_other_s_split_is_over()
    {
        var timing = EditorOf(Ringed()).WithSwap("J", 0).Controllers[0];

        Assert.Equal((0, 40), (timing.GreensOf("2")[0].Start, timing.GreensOf("1")[0].Start));
    }

    [Fact]
    public void Any_run_of_edits_ends_in_a_safe_timing()
    {
        var (random, made) = (new Random(1), 0);
        foreach (var scenario in Generated.Scenarios.Seeded(30).Concat(Enumerable.Repeat(Ringed(), 5)))
        {
            var timing = scenario.Existing;
            for (var step = 0; step < 20; step++)
            {
                var edited = AtRandom(new TimingEditor(scenario, timing), timing, random);
                (timing, made) = (edited ?? timing, made + (edited is null ? 0 : 1));
            }

            Assert.Empty(SafetyCheck.Breaches(scenario, timing));
        }

        Assert.InRange(made, 250, 650);
    }

    private static Timing? AtRandom(TimingEditor editor, Timing timing, Random random)
    {
        var id = timing.Controllers[random.Next(timing.Controllers.Count)].Controller;
        var part = random.GetItems<StageOrPhase>([.. editor.PartsOf(id)], 1)[0];
        try
        {
            return random.Next(4) switch
            {
                0 => editor.WithOffset(id, random.Next(-20, 60)),
                1 => editor.WithLength(id, part.Place, part.Length + random.Next(-200, 200) / 10.0),
                2 => editor.WithSwap(id, part.Place),
                _ => editor.WithCycle(id, random.Next(20, 150)),
            };
        }
        catch (EditException)
        {
            return null;
        }
    }

    private static TimingEditor EditorOf(Scenario scenario) => new(scenario, scenario.Existing);

    /// <summary>Three groups in turn for 20, 30 and 40 s, with intergreens of 5 s and an offset of 10 s.</summary>
    private static Scenario Staged()
    {
        string[] ids = ["A", "B", "C"];
        var conflicts = ids.SelectMany(one => ids.Except([one]), (one, other) => new Conflict(one, other, 5));
        var network = new Network
        {
            Controllers =
                [new("J") { Groups = [.. ids.Select(id => new SignalGroup(id))], Conflicts = [.. conflicts] }],
        };
        return new(
            network, Timing.FromPlans(network, [new("J", 10, [new(["A"], 20), new(["B"], 30), new(["C"], 40)])]));
    }

    /// <summary>Splits of 20 and 40 s beside one of 60 s, and after the barrier 30 s in both rings.</summary>
    private static Scenario Ringed()
    {
        (string Id, int Barrier, int Ring, int Start, int Split)[] phases =
            [("1", 1, 1, 0, 20), ("2", 1, 1, 20, 40), ("4", 2, 1, 60, 30), ("6", 1, 2, 0, 60), ("8", 2, 2, 60, 30)];
        var conflicts =
            from one in phases
            from other in phases
            where one != other && (one.Barrier != other.Barrier || one.Ring == other.Ring)
            select new Conflict(one.Id, other.Id, 3);
        var controller = new Controller("J")
        {
            Groups = [.. phases.Select(phase => new SignalGroup(phase.Id) { Phase = new(phase.Barrier, phase.Ring) })],
            Conflicts = [.. conflicts],
        };
        var greens = phases.Select(phase => new GroupTiming(phase.Id, [new(phase.Start, phase.Split - 3, 3, 0)]));
        return new(new Network { Controllers = [controller] }, new Timing([new("J", 90, 0, [.. greens])]));
    }
}
