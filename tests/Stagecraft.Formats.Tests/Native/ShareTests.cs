using Stagecraft.Formats.Native.Demand;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Tests.Native;

public class ShareTests : DemandFolder
{
    /// <summary>Out and back are a loop: out = 600 + back / 2 and back = out / 2, so out is 800 and back 400.</summary>
    private const string Loop = """
        formatVersion: 1
        junctions:
          - id: J
            approaches:
              - id: entry
                entryFlow: 1000
                laneGroups:
                  - movements: {turn: through, share: 60%, exit: out}
                  - movements: {turn: left, share: 0.4}
              - id: back
                laneGroups:
                  - movements:
                      - {turn: uTurn, share: 50%, exit: out}
                      - {turn: right, share: 50 %}
          - id: K
            approaches:
              - id: out
                length: 250
                laneGroups:
                  - movements:
                      - {turn: uTurn, share: 0.5, exit: back}
                      - {turn: through, share: 0.5}
        """;

    [Fact]
    public void Shares_split_an_entry_flow_and_all_that_comes_round_a_loop()
    {
        var network = Read(Loop).Network;

        Assert.Equal(400, FlowOf(network, "entry.left"), 9);
        Assert.Equal(400, FlowOf(network, "out.through"), 9);
        Assert.Equal(200, FlowOf(network, "back.right"), 9);
        Assert.Equal(1000, new NetworkIndex(network).Demand);
        Assert.Empty(Imbalance.In(network));
    }

    [Fact]
    public void A_loop_that_few_leave_is_solved_exactly()
    {
        // Only one in a thousand leaves, at K, and all 600 must: out is 600,000.
        var text = Edited(Loop, "50%", "100%").Replace("50 %", "0%")
            .Replace("0.5, exit", "0.999, exit").Replace("0.5}", "0.001}");

        Assert.Equal(599_400, FlowOf(Read(text).Network, "out.uTurn"), 6);
    }

    [Fact]
    public void Counted_flows_supply_the_shares_downstream()
    {
        var text = Edited(Loop, "entryFlow: 1000", "")
            .Replace("share: 60%", "flow: 300").Replace("share: 0.4", "flow: 9");

        Assert.Equal(200, FlowOf(Read(text).Network, "out.through"), 9);
    }

    [Fact]
    public void An_entry_flow_between_junctions_adds_to_what_arrives_and_is_no_imbalance()
    {
        // out = 600 + 150 + out / 4 = 1000, of which 250 has come round. 250 m at 50 km/h take 18 s.
        var network = Read(Edited(Loop, "length: 250", "length: 250\n        entryFlow: 150")).Network;

        var feeds = LanesOf(network, "out.1").Feeds!
            .Select(feed => (feed.Movement, Math.Round(feed.Flow, 9), Math.Round(feed.TravelTime, 9)));
        Assert.Equal([("entry.through", 600, 18), ("back.uTurn", 250, 18)], feeds);
        Assert.Equal(1150, new NetworkIndex(network).Demand);
        Assert.Empty(Imbalance.In(network));
    }

    [Fact]
    public void Rounded_shares_are_scaled_so_that_no_traffic_is_lost() =>
        Assert.Equal(1000 * 40 / 99.0, FlowOf(Read(Edited(Loop, "60%", "59%")).Network, "entry.left"), 9);

    [Fact]
    public void A_loop_that_traffic_never_leaves_is_refused() => AssertOnlyFault(
        Edited(Loop, "50 %}", "50 %, exit: out}").Replace("0.5, exit", "1, exit").Replace("0.5}", "0}"),
        10,
        "Traffic never leaves the loop through 'back', 'out'.");

    [Fact]
    public void A_loop_that_next_to_nothing_leaves_is_refused() => AssertOnlyFault(
        Edited(Loop, "50 %}", "50 %, exit: out}").Replace("0.5, exit", "1, exit").Replace("0.5}", "1e-320}"),
        10,
        "more than 1000000 PCU an hour on approach 'back'.");

    [Theory]
    [InlineData("60%", "50%", 5, "The shares of approach 'entry' add up to 90%. They must add up to 100%")]
    [InlineData("60%", "60", 8, "'share' cannot be '60'. Write a share from 0% to 100% with its sign")]
    [InlineData("60%", "-60%", 8, "'share' cannot be '-60%'.")]
    [InlineData("60%", "60,5%", 8, "Write decimals with a point")]
    [InlineData(", share: 0.4", "", 9, "The movement has no 'share'.")]
    [InlineData("share: 0.4", "flow: 400", 9, "'flow' does not go with the shares of approach 'entry'.")]
    [InlineData("share: 0.4", "share: 0.4, flow: 400", 9, "'flow' does not go with the shares")]
    [InlineData("0.4}", "0.4}\n            feeds: []", 10, "'feeds' does not go with the shares")]
    [InlineData("0.4}", "0.4}\n          - movements: {turn: crossing, share: 0}", 10, "A crossing has no share.")]
    [InlineData("entryFlow: 1000", "", 5, "Approach 'entry' has shares, but no traffic to share.")]
    [InlineData("entryFlow: 1000", "entryFlow: -1", 6, "It must be from 0 to 1000000 PCU an hour.")]
    [InlineData("60%, exit: out", "60%, exit: uot", 8, "Did you mean 'out'?")]
    public void A_fault_in_the_shares_is_told_once_with_its_line(string from, string to, int line, string message) =>
        AssertOnlyFault(Edited(Loop, from, to), line, message);

    [Fact]
    public void An_entry_flow_beside_counts_is_refused() =>
        AssertOnlyFault(Edited("length: 150", "entryFlow: 600"), 10, "'entryFlow' does not go with approach 'west'");

    [Fact]
    public void In_any_tangle_each_flow_is_its_supply_and_its_shares_of_the_others()
    {
        const int Size = 30;
        for (var seed = 0; seed < 50; seed++)
        {
            var random = new Random(seed);
            double[] supply = [.. Enumerable.Range(0, Size).Select(_ => random.Next(3) * 100.0)];
            List<TurningShare[]> branches =
                [.. supply.Select(_ => new[] { Anywhere(0.6), Anywhere(0.3), new(null, 0.1) })];

            var flows = FlowEquations.Solve(branches, supply)!;

            Assert.All(flows, (flow, to) => Assert.Equal(supply[to] + Arriving(to), flow, tolerance: 1e-8));

            TurningShare Anywhere(double share) => new(random.Next(Size), share);

            double Arriving(int to) =>
                branches.Zip(flows, (ways, flow) => ways.Where(way => way.To == to).Sum(way => way.Share * flow)).Sum();
        }
    }
}
