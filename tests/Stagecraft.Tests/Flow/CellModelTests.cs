using Stagecraft.Flow;
using Stagecraft.Flow.Cells;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Flow;

public class CellModelTests
{
    [Theory]
    [InlineData(14)]
    [InlineData(8)]
    [InlineData(3)]
    public void A_queue_leaves_at_the_saturation_flow(double speed)
    {
        // 0.2 PCU a second gather for 30 s, and then leave 0.3 a second faster than they come: for 20 s.
        var run = CellRun.Of(Road(metres: 200, speed), new CycleSteps(60), Flow(0.2, 60, 60), Flow(0.5, 30, 60));

        Assert.All(run.Departures[..15], rate => Assert.Equal(0.5, rate, 0.005));
        Assert.All(run.Departures[30..], rate => Assert.Equal(0, rate));
        Assert.Equal(12, run.Departures.Sum(), 0.001);
    }

    [Fact]
    public void A_light_flow_has_Websters_uniform_delay()
    {
        var run = CellRun.Of(Road(metres: 100), new CycleSteps(60), Flow(0.05, 60, 60), Flow(0.5, 30, 60));

        // 0.5 · 60 · 0.5² / (1 − 0.1)
        Assert.Equal(8.33, run.Delay / 0.05, 0.15);
    }

    [Fact]
    public void A_platoon_spreads_with_distance()
    {
        var peaks = ((double[])[50, 200, 400, 800]).Select(metres =>
            CellRun.Of(Road(metres), new CycleSteps(100), Flow(0.5, 10, 100), Flow(0.5, 100, 100))
                .Departures.Max()).ToList();

        Assert.All(peaks.Zip(peaks.Skip(1)), pair => Assert.True(pair.Second < pair.First));
        Assert.InRange(peaks[^1], 0.1, 0.4);
    }

    [Fact]
    public void A_full_link_blocks_the_one_upstream()
    {
        // The second signal is red for all of the first's green, in which 11.7 PCU come. 20 m hold 3.
        ControllerTiming[] opposite = [Green("0", 26, 60), Green("1", 26, 60, offset: 30)];
        var roomy = Run(OneWayArterial(0, travelTimes: 30), opposite);
        var cramped = Run(OneWayArterial(0, travelTimes: 2), opposite);

        Assert.Equal(1800 * 26 / 60.0, roomy[0].Capacity * 3600, 1);
        Assert.Equal(3, cramped[0].Capacity * 60, 0.01);
        Assert.Equal(cramped[0].Capacity, cramped[2].Flow, 1e-6);
        Assert.True(cramped[0].Delay > 10 * roomy[0].Delay);
    }

    [Fact]
    public void An_overloaded_link_fills_once_and_its_growing_queue_is_counted_once()
    {
        var results = Run(OneWayArterial(0, travelTimes: 40), Green("0", 40, 60), Green("1", 10, 60));

        // Of 700 PCU in the hour, 300 leave and 400 m hold 66. Half of the 400 that gather wait on average.
        Assert.InRange(results[2].Flow * 3600, 355, 370);
        Assert.InRange(results[0].RandomDelay + results[2].RandomDelay, 200, 204);
        Assert.InRange(results[2].CyclicDelay, 0, 5);
    }

    [Fact]
    public void Only_a_lane_group_that_a_signal_feeds_has_equation_3()
    {
        var results = Run(OneWayArterial(0, travelTimes: 20), Green("0", 30, 60), Green("1", 30, 60));

        // q 700 and Q 900: 0.45 · x² / (1 − x), and (−200 + √(200² + 4 · 700)) / 4.
        Assert.Equal(1.225, results[0].RandomDelay, 3);
        Assert.Equal(1.720, results[2].RandomDelay, 3);
    }

    [Theory]
    [InlineData(61)]
    [InlineData(900)]
    [InlineData(1e7)]
    public void A_signal_in_any_other_cycle_sends_an_even_flow(double cycle)
    {
        var results = Run(OneWayArterial(0, travelTimes: 5), Green("0", 0.8 * cycle, cycle), Green("1", 40, 60));

        // Webster's uniform delay is 0.5 · 60 · (1/3)² / (1 − 700/1800) = 5.45 s. Dense traffic is slower too.
        Assert.InRange(results[2].CyclicDelay / results[2].Flow, 5.45, 7.5);
    }

    [Fact]
    public void Vehicles_are_conserved() => Assert.All(Generated.Scenarios.Seeded(15), scenario =>
    {
        var network = new CellNetwork(FlowNetwork.Of(scenario.Network, scenario.Existing), ModelKind.Ctpdm);
        var model = new CellModel(network, FlowModel.GreensOf(scenario.Network, scenario.Existing));
        var results = model.Run();
        var leaving = Array.ConvertAll(network.Flow.StopLines, line => model.DeparturesOf(line).Rates.Average());

        foreach (var (line, result) in network.Flow.StopLines.Zip(results))
        {
            var arriving = line.Entering + network.Into[line.Index].Sum(stream => stream.Share * leaving[stream.From]);
            Assert.Equal(arriving, result.Flow, 1e-3);
            Assert.Equal(Math.Min(result.Flow, result.Capacity), leaving[line.Index], 1e-6);
        }
    });

    private static CellLink Road(double metres, double speed = 14)
    {
        var street = Lane("in", 1800, Go("m", 500, "A")) with { Length = metres, Speed = speed };
        return CellLink.Of(
            FlowNetwork.Of(Of(Signalled("1", street)), Timing.None).StopLines[0], street, metres / speed);
    }

    private static double[] Flow(double rate, int seconds, int cycle) =>
        [.. Enumerable.Repeat(rate, seconds), .. new double[cycle - seconds]];

    private static StopLineResult[] Run(Network network, params ControllerTiming[] timings) => new CellModel(
        new CellNetwork(FlowNetwork.Of(network, Timing.None), ModelKind.Ctpdm),
        FlowModel.GreensOf(network, new Timing([.. timings]))).Run();
}
