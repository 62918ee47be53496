using Stagecraft.Flow;
using Stagecraft.Flow.Reference;

namespace Stagecraft.Tests.Flow;

public class FormulaTests
{
    [Theory]
    [InlineData(500, 2.3861)]
    [InlineData(600, 12.2474)]
    [InlineData(700, 53.2843)]
    public void The_overflow_queue_is_the_papers_equation_3(double flow, double expected) =>
        Assert.Equal(expected, OverflowQueue.Queue(flow / 3600, 600.0 / 3600, 3600, variance: flow / 3600), 4);

    [Fact]
    public void Over_a_long_period_the_overflow_at_a_signal_is_Millers()
    {
        // 16 PCU of capacity in a cycle at x = 0.8: exp(-1.33 · 4 · 0.25) / (2 · 0.2).
        var variance = OverflowQueue.VarianceAtSignal(0.16, 0.2, cycle: 80);
        Assert.Equal(0.6612, OverflowQueue.Queue(0.16, 0.2, period: 1e8, variance), 4);
    }

    [Fact]
    public void A_platoon_disperses_as_in_the_published_example()
    {
        // NPTEL's worked example of Robertson's model, in a cycle long enough for the platoon to die away.
        var dispersed = PlatoonDispersion.Apply([20, 10, 15, 18, 14, 12, .. new double[30]], 0.783);
        double[] expected = [15.66, 11.23, 14.18, 17.17, 14.69, 12.58, 2.73, 0.59, 0.13];
        Assert.All(expected.Zip(dispersed), step => Assert.Equal(step.First, step.Second, 0.01));
    }

    [Fact]
    public void Dispersion_loses_no_vehicle_in_a_short_cycle() =>
        Assert.Equal(7, PlatoonDispersion.Apply([0, 3, 4, 0], 0.05).Sum(), 9);

    [Fact]
    public void A_queue_leaves_at_the_saturation_flow()
    {
        var queue = CyclicQueue.Of([1, 1, 1, 1, 1, 1], [0, 0, 0, 3, 3, 3], stepLength: 1);
        Assert.Equal([0, 0, 0, 3, 2, 1], queue.Departures);
    }
}
