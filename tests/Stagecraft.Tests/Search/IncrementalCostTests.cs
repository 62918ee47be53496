using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Search;

public class IncrementalCostTests
{
    private static readonly Network Pair = OneWayArterial(dispersion: 0.35, 20);
    private static readonly Timing InStep = new([Green("0", 30, 60), Green("1", 30, 60, offset: 20)]);

    [Theory]
    [InlineData(ModelKind.Auto)]
    [InlineData(ModelKind.Ctpdm)]
    public void Where_a_scorer_claims_to_be_exact_a_move_saves_what_it_saves_in_full(ModelKind model)
    {
        var errors =
            from scenario in Generated.Scenarios.Seeded(30).Append(new Scenario(Pair, InStep))
            let network = FlowNetwork.Of(scenario.Network, scenario.Existing)
            let check = new IncrementalCostCheck(() => ScorerFor(network, model))
            let before = FlowModel.GreensOf(scenario.Network, scenario.Existing)
            from controller in Enumerable.Range(0, network.ControllerCount)
            let around = Neighbourhood.Around(network, controller)
            where ScorerFor(network, model).IsExactOn(around)
            select check.Error(around, before, [Shifted(before[controller], 17)]);

        Assert.InRange(errors.ToList().Max(), 0, 1e-4);
    }

    [Fact]
    public void A_scorer_that_overlooks_the_junction_downstream_is_found_out()
    {
        var network = FlowNetwork.Of(Pair, InStep);
        var before = FlowModel.GreensOf(Pair, InStep);
        var check = new IncrementalCostCheck(() => new IsolatedMoves(network));

        // Half a cycle later, the platoon meets red at the next junction.
        Assert.True(check.Error(Neighbourhood.Around(network, 0), before, [Shifted(before[0], 30)]) > 0.1);
    }

    [Fact]
    public void A_neighbourhood_is_not_exact_if_traffic_goes_on_beyond_it()
    {
        var street = OneWayArterial(dispersion: 0.35, 20, 20, 20, 20, 20);
        var network = FlowNetwork.Of(street, Timing.None);

        Assert.False(Neighbourhood.Around(network, 0).IsExact);
        Assert.True(Neighbourhood.Around(network, 4).IsExact);
    }

    private static Scorer ScorerFor(FlowNetwork network, ModelKind model) =>
        Scorers.For(model, Objective.Delay, network, new SearchOptions().Prices);

    private static CompactGreens Shifted(CompactGreens greens, double seconds) =>
        greens with { Windows = [.. greens.Windows.Select(window => window with { Start = window.Start + seconds })] };

    /// <summary>Rates whole plans with platoons, and moves without.</summary>
    private sealed class IsolatedMoves(FlowNetwork network) : Scorer
    {
        private readonly Scorer whole = ScorerFor(network, ModelKind.Auto);
        private readonly Scorer local = ScorerFor(network, ModelKind.Isolated);

        public override double Reset(CompactGreens[] greens)
        {
            local.Reset(greens);
            return whole.Reset(greens);
        }

        public override void Score(Neighbourhood around, ReadOnlySpan<CompactGreens> candidates, Span<float> costs) =>
            local.Score(around, candidates, costs);

        public override void Accept(Neighbourhood around, ReadOnlySpan<CompactGreens> candidate) =>
            local.Accept(around, candidate);
    }
}
