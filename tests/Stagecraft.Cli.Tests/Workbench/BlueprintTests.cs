using Stagecraft.Editing;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;
using Stagecraft.Workbench.Building;

namespace Stagecraft.Cli.Tests.Workbench;

public class BlueprintTests
{
    private static readonly Blueprint Empty = new("Test", LeftHand: false, []);
    private static readonly JunctionTemplate Plain = new(Stem: null, Bays: false, Crossings: false);

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_crossroads_has_the_sixteen_crossings_and_twelve_merges_of_the_textbooks(int kerb)
    {
        var design = Empty.WithNew(Plain, default).Junctions[0];
        var paths =
            design.Arms.SelectMany(arm => design.TurnsFrom(arm.Side), (arm, turn) => new JunctionPath(arm, turn));

        var meetings =
            paths.SelectMany(one => paths.Where(other => one.Meets(other, kerb)), (one, other) => (one, other));

        // Three movements into one exit are three pairs, though they make only two merging points.
        Assert.Equal(2 * 12, meetings.Count(pair => pair.one.Exit == pair.other.Exit));
        Assert.Equal(2 * 16, meetings.Count(pair => pair.one.Exit != pair.other.Exit));
    }

    [Theory]
    [InlineData(false, "WL", "left")]
    [InlineData(true, "WR", "right")]
    public void An_arrow_conflicts_with_all_that_the_round_green_gives_way_to(bool leftHand, string arrow, string turn)
    {
        var blueprint = (Empty with { LeftHand = leftHand }).WithNew(new JunctionTemplate(null, true, true), default);
        var west = blueprint.Junctions[0].Arms[0] with { BaySignal = BaySignal.Both };

        var network = NetworkBuilder.Build(blueprint.WithChanged("J1", null, default, [west]));

        var (conflicts, exit) = (network.Controllers[0].Conflicts, leftHand ? "PS" : "PN");
        Assert.Equal(["E", "N", exit, "PW", "S"], FoesOf(arrow, permitted: false));
        Assert.Equal(["N", "PE", "PW", "S"], FoesOf("W", permitted: false));
        Assert.Equal(["E", "PN", "PS"], FoesOf("W", permitted: true));
        Assert.Equal($"J1-west.{turn}", network.Junctions[0].Approaches[0].LaneGroups[1].Movements[0].Id);

        IEnumerable<string> FoesOf(string group, bool permitted) => conflicts
            .Where(conflict => conflict.Ending == group && conflict.Permitted == permitted)
            .Select(conflict => conflict.Starting).Order();
    }

    [Fact]
    public void Intergreens_are_the_time_to_clear_less_the_time_to_arrive()
    {
        var design = Empty.WithNew(new JunctionTemplate(null, false, true), default).Junctions[0];
        var clearance = new GeometricIntergreens(design, Turn.Left);
        var (west, south) =
            (new JunctionPath(design.Arms[0], Turn.Through), new JunctionPath(design.Arms[3], Turn.Through));

        // Stop lines lie 11.5 m from the middle, and lanes 1.75 m beside it: 3 + (13.25 + 6) / 10 - 9.75 / 11.1.
        Assert.Equal(5, clearance.Intergreen(west, south));

        // People need 7 m at 1.2 m/s, and drivers reach them after 2 m.
        Assert.Equal(6, clearance.Intergreen(west with { Turn = Turn.Crossing }, west));

        // The far crossing lies 21 m on: 3 + (21 + 6) / 10.
        Assert.Equal(6, clearance.Intergreen(west, new JunctionPath(design.Arms[1], Turn.Crossing)));
    }

    [Fact]
    public void A_confirmation_outlasts_new_flows_but_not_new_lanes()
    {
        var confirmed = Empty.WithNew(Plain, default).WithIntergreen("J1", "W", "N", 9).Confirmed("J1");
        var arm = confirmed.Junctions[0].Arms[0];

        var counted = confirmed.WithChanged("J1", null, default, [arm with { Through = 500 }]);
        var widened = confirmed.WithChanged("J1", null, default, [arm with { Lanes = 3 }]);

        Assert.True(counted.Junctions[0].IsConfirmed);
        Assert.Contains(new Conflict("W", "N", 9), NetworkBuilder.Build(counted).Controllers[0].Conflicts);
        Assert.False(widened.Junctions[0].IsConfirmed);
        Assert.Contains(new Conflict("W", "N", 9), NetworkBuilder.Build(widened).Controllers[0].Conflicts);
        Assert.Throws<EditException>(() => confirmed.WithIntergreen("J1", "W", "N", 2));
    }

    [Fact]
    public void On_the_other_side_of_the_road_a_T_has_its_bay_on_the_opposite_arm()
    {
        var tee = Empty.WithNew(new JunctionTemplate(ArmSide.South, Bays: true, Crossings: false), default);

        Assert.Equal([0, 40, 40], tee.Junctions[0].Arms.Select(arm => arm.Bay));
        Assert.Equal([40, 0, 40], tee.WithSideOfRoad(leftHand: true).Junctions[0].Arms.Select(arm => arm.Bay));
    }

    [Fact]
    public void Changing_the_side_of_the_road_twice_loses_nothing() =>
        Assert.All(Enum.GetValues<ArmSide>().Cast<ArmSide?>().Append(null), stem =>
        {
            var placed = Empty.WithNew(new JunctionTemplate(stem, Bays: true, Crossings: false), default);
            var arms = placed.Junctions[0].Arms.Where(arm => arm.Bay > 0)
                .Select((arm, place) => arm with { Bay = 25 + place, BaySignal = (BaySignal)(1 + place % 2) });
            var blueprint = placed.WithChanged("J1", null, default, arms);

            Assert.Equal(blueprint, blueprint.WithSideOfRoad(leftHand: true).WithSideOfRoad(leftHand: false));
        });

    [Fact]
    public void A_network_is_found_again_at_any_speed()
    {
        var (placed, random) = (Empty.WithNew(Plain with { Stem = ArmSide.South }, default), new Random(1));
        var drawn = Enumerable.Range(0, 100).Select(_ => 10 + 90 * random.NextDouble());

        Assert.All([33.33333333, 100 / 3.0, Math.BitIncrement(50), Math.BitIncrement(60), .. drawn], speed =>
        {
            var west = placed.Junctions[0].Arms[0] with { Speed = speed };
            var network = NetworkBuilder.Build(placed.WithChanged("J1", null, default, [west]));
            var found = BlueprintRecovery.BlueprintOf(network);
            Assert.Equal(speed, found!.Junctions[0].Arms[0].Speed, tolerance: 1e-13);
        });
    }

    [Fact]
    public void A_street_joins_the_arms_that_face_each_other()
    {
        var two = Empty.WithNew(Plain, default).WithNew(Plain with { Stem = ArmSide.South }, new Point(30, 400));

        var network = NetworkBuilder.Build(two.WithStreet("J1", "J2"));

        var into = new NetworkIndex(network).Movements.Where(placed => placed.Movement.Exit == "J2-south");
        Assert.Equal(["J1-west.left", "J1-east.right", "J1-south.through"], into.Select(placed => placed.Movement.Id));
        Assert.Equal(401, network.Junctions[1].Approaches[2].Length);
        Assert.Equal(two.Without("J1"), two.WithStreet("J1", "J2").Without("J1"));
        Assert.Throws<EditException>(() => two.WithNew(Plain, new Point(30, 800)).WithStreet("J2", "J3"));
    }

    [FactWith(Needs.Time)]
    public void Every_template_has_a_safe_timing_and_is_found_again_in_its_network()
    {
        var blueprints =
            from leftHand in (bool[])[false, true]
            from stem in Enum.GetValues<ArmSide>().Cast<ArmSide?>().Append(null)
            from crossings in (bool[])[false, true]
            from signal in Enum.GetValues<BaySignal>()
            let placed = (Empty with { LeftHand = leftHand }).WithNew(new(stem, true, crossings), default)
            let arms = placed.Junctions[0].Arms.Where(arm => arm.Bay > 0).Select(arm => arm with { BaySignal = signal })
            select placed.WithChanged("J1", "Cross", default, arms).Confirmed("J1");

        Assert.All(blueprints, blueprint =>
        {
            var network = NetworkBuilder.Build(blueprint);
            Assert.Empty(SafetyCheck.Breaches(new(network, Timing.None), FirstTiming.Complete(network, Timing.None)));
            Assert.Equal(blueprint, BlueprintRecovery.BlueprintOf(network));
        });
    }

    [Fact]
    public void No_other_network_is_taken_for_a_built_one()
    {
        var built = NetworkBuilder.Build(Empty.WithNew(Plain, default));

        Assert.Null(BlueprintRecovery.BlueprintOf(built.WithLaneGroups(lanes => lanes with { SaturationFlow = 1700 })));
        Assert.All(Generated.Networks.Seeded(10), network => Assert.Null(BlueprintRecovery.BlueprintOf(network)));
    }
}
