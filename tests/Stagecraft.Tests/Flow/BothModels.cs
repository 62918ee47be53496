using Stagecraft.Flow;
using Stagecraft.Hcm;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Tests.Hcm;

namespace Stagecraft.Tests.Flow;

/// <summary>A tiny network as the flow model and the HCM rate it.</summary>
internal sealed class BothModels(Network network, params ControllerTiming[] timings)
{
    private readonly Evaluation flow = FlowModel.Evaluate(network, new Timing([.. timings]));
    private readonly HcmEvaluation hcm = HcmModel.Evaluate(network, new Timing([.. timings]));

    public LaneGroupMeasures ByFlow(string laneGroup) => flow.LaneGroups.Single(lanes => lanes.Id == laneGroup);

    public LaneGroupService ByHcm(string laneGroup) => hcm.At(laneGroup);

    /// <summary>Checks that in each model some lane groups' capacities add up to within a share of a figure.</summary>
    public void AssertCapacity(double expected, double share, params string[] laneGroups)
    {
        Assert.Equal(expected, laneGroups.Sum(id => ByFlow(id).Capacity), share * expected);
        Assert.Equal(expected, laneGroups.Sum(id => ByHcm(id).Capacity), share * expected);
    }

    /// <summary>Checks that neither model's delay is more than a third above the other's.</summary>
    public void AssertSimilarDelay(string laneGroup) =>
        Assert.InRange(ByFlow(laneGroup).MeanDelay / ByHcm(laneGroup).ControlDelay, 0.75, 4 / 3.0);
}
