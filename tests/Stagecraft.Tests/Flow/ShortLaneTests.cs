using Stagecraft.Flow;
using Stagecraft.Flow.Vectors;
using Stagecraft.Networks;
using Stagecraft.Plans;
using static Stagecraft.Tests.Hcm.Rated;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Flow;

/// <summary>
/// The through lane has 40 s of green in 90, and so passes 800 PCU an hour alone. SUMO's figures are what version 1.15
/// passed in 45 minutes of overload on the converted network.
/// </summary>
public class ShortLaneTests
{
    private static readonly ControllerTiming Together = new("J", 90, 0, [Shows("A", (0, 40)), Shows("B", (0, 40))]);
    private static readonly ControllerTiming Leading = new("J", 90, 0, [Shows("A", (20, 40)), Shows("B", (0, 15))]);

    [Theory]
    [InlineData(6, 0.15, 814)]
    [InlineData(60, 0.15, 896)]
    [InlineData(6, 0.45, 828)]
    [InlineData(15, 0.45, 858)]
    [InlineData(30, 0.45, 911)]
    [InlineData(60, 0.45, 1018)]
    public void A_flare_adds_as_much_as_in_SUMO(double metres, double turning, double sumo) =>
        new BothModels(Flared(metres, 1100, turning), Together).AssertCapacity(sumo, 0.06, "bay", "through");

    [Theory]
    [InlineData(6, 113, 288)]
    [InlineData(15, 180, 361)]
    [InlineData(30, 224, 512)]
    [InlineData(60, 268, 643)]
    public void A_bay_with_its_own_stage_and_the_through_lane_block_each_other(double metres, double left, double ahead)
    {
        var rated = new BothModels(Flared(metres, 1100, 0.3), Leading);

        rated.AssertCapacity(left, 0.12, "bay");
        rated.AssertCapacity(ahead, 0.12, "through");
    }

    [Fact]
    public void A_bay_blocks_only_the_lane_beside_it() =>
        new BothModels(Flared(30, 2200, 0.25, lanes: 2), Together).AssertCapacity(1726, 0.06, "bay", "through");

    [Fact]
    public void A_bay_that_holds_a_cycles_traffic_costs_nothing()
    {
        var rated = new BothModels(Flared(150, 800, 0.25), Leading);

        rated.AssertCapacity(300, 1e-6, "bay");
        rated.AssertCapacity(800, 1e-6, "through");
        Assert.Equal(1, rated.ByHcm("through").ShortLaneFactor, 9);
    }

    [Fact]
    public void An_overloaded_bay_holds_the_through_lane_to_its_own_pace()
    {
        // Nobody can overtake, so as only four in five turners get through, so do four in five of the others.
        var network = Flared(100, 500, 0.75) with { Period = 1_000_000 };

        var rated = new BothModels(network, Leading);

        rated.AssertCapacity(100, 0.02, "through");
        rated.AssertSimilarDelay("through");
        rated.AssertSimilarDelay("bay");
    }

    [Fact]
    public void The_queue_behind_a_flare_is_counted_once()
    {
        // 1,100 come and 828 leave, so the mean wait is (1100/828 − 1) · 1800 s, besides half the red.
        var rated = new BothModels(Flared(6, 1100, 0.45), Together);

        Assert.All(["bay", "through"], id => Assert.InRange(rated.ByFlow(id).MeanDelay / (591 + 25), 0.9, 1.2));
    }

    [Fact]
    public void A_flare_at_a_stop_sign_follows_Wus_formula()
    {
        var turn = new Movement("left") { Turn = Turn.Left, Flow = 400, FollowUpTime = 3.6 };
        var bay = new LaneGroup("bay") { Storage = 5.6, Movements = [turn] };
        var ahead = new LaneGroup("through") { Movements = [turn with { Id = "ahead", Turn = Turn.Through }] };
        var junction = new Junction("J") { Approaches = [new Approach("in") { LaneGroups = [bay, ahead] }] };

        // Either lane passes 1,000 an hour, and its second vehicle blocks the other.
        Assert.Equal(1000 / Math.Sqrt(2), Of(junction).Under().At("bay").Capacity, 0.1);
    }

    [Theory]
    [InlineData(6, 1)]
    [InlineData(30, 1)]
    [InlineData(30, 2)]
    public void The_search_sees_the_same_loss(double metres, int lanes)
    {
        var (network, timing) = (Flared(metres, 700 * lanes, 0.3, lanes), new Timing([Leading]));
        var scorer = VectorWidth.Scorer(VectorWidth.Widest, FlowNetwork.Of(network, timing), stopPenalty: 0);
        var reference = FlowModel.Evaluate(network, timing);

        Assert.True(reference.LaneGroups[1].Capacity < 0.9 * 800 * lanes);
        Assert.Equal(1, scorer.Reset(FlowModel.GreensOf(network, timing)) / reference.Measures.TotalDelay, 0.001);
    }

    private static Network Flared(double metres, double flow, double turning, int lanes = 1)
    {
        var left = Go("left", flow * turning, "B") with { Turn = Turn.Left };
        var bay = new LaneGroup("bay") { Storage = metres, Movements = [left] };
        var through = new LaneGroup("through") { Lanes = lanes, Movements = [Go("ahead", flow - left.Flow, "A")] };
        return Of(Signalled("J", new Approach("in") { LaneGroups = [bay, through] }));
    }
}
