using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Flow;

/// <summary>A turn that is permitted in A's 40 s, and protected in B's 32 s, of a cycle of 80 s.</summary>
public class PermittedFlowTests
{
    private static readonly Timing Timing = new([Green("1", green: 40, cycle: 80, offset: 55.5)]);

    private static readonly Movement Turn = new("turn")
    {
        Flow = 500,
        Signals = ["A", "B"],
        GivesWayTo = ["oncoming"],
        PermittedSaturationFlow = 450,
        ProtectedSignals = ["B"],
    };

    public static TheoryData<ModelKind> Models => [ModelKind.Auto, ModelKind.Ctpdm, ModelKind.Isolated];

    [Theory]
    [MemberData(nameof(Models))]
    public void Each_green_has_its_own_flow_whatever_comes_the_other_way(ModelKind model) => Assert.Equal(
        (450 * 40 + 1800 * 32) / 80.0, FlowModel.Evaluate(With(Turn), Timing, model).LaneGroups[0].Capacity, 0.01);

    [Theory]
    [MemberData(nameof(Models))]
    public void The_kernel_agrees_with_the_reference(ModelKind model) => Assert.All(
        [With(Turn), With(Turn with { GivesWayOnRed = [] }), With(Turn, Go("ahead", 100, "A"))],
        streets =>
        {
            var network = FlowNetwork.Of(streets, Timing);
            var delay = FlowModel.Evaluate(network, Timing, model).Measures.TotalDelay;

            var scorer = Scorers.For(model, Objective.Delay, network, new CostWeights(StopPenalty: 0));
            var cost = scorer.Reset(FlowModel.GreensOf(streets, Timing));

            Assert.Equal(delay, cost, delay * 0.001);
        });

    [Fact]
    public void A_protected_signal_must_be_one_of_its_own() => Assert.Contains(
        "not one of its signals",
        Assert.Single(NetworkCheck.Faults(With(Turn with { Signals = ["A"] }))).Problem,
        StringComparison.Ordinal);

    private static Network With(params Movement[] inLane) =>
        Of(Signalled("1", Lane("bay", 1800, inLane), Lane("main", 1800, Go("oncoming", 700, "A"))));
}
