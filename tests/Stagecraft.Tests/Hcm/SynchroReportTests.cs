using Stagecraft.Actuated;
using Stagecraft.Hcm;
using Stagecraft.Plans;
using Stagecraft.TestSupport;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Hcm;

/// <summary>Rebuilds each protected lane group of a real report from its flow, saturation flow and capacity.</summary>
public class SynchroReportTests
{
    /// <summary>Their phases can end early, for which the HCM lowers k.</summary>
    private static readonly string[] Actuated = ["1 SBL", "1 SBT", "1 SBR", "2 EBL", "7 EBL", "7 EBR"];

    private static List<PrintedLanes> Protected => PrintedLanes.ReadAll().FindAll(lanes => lanes.IsProtected);

    [FactWith(Needs.Data)]
    public void D1_and_d2_agree_in_every_protected_row_with_fixed_time()
    {
        var fixedTime = Protected.FindAll(printed => !Actuated.Contains(printed.Name));

        Assert.Equal(21, fixedTime.Count);
        Assert.All(fixedTime, printed => AssertAgrees(printed, "Uniform Delay", ours => ours.UniformDelay));
        Assert.All(fixedTime, printed => AssertAgrees(printed, "Incr Delay", ours => ours.IncrementalDelay));
    }

    /// <summary>The lane that is left out has two movements with different shares of arrivals on green.</summary>
    [FactWith(Needs.Data)]
    public void D1_also_agrees_for_an_actuated_phase_at_its_mean_green() =>
        Assert.All(Protected.FindAll(printed => Actuated.Contains(printed.Name) && printed.Name != "7 EBR"), printed =>
            AssertAgrees(printed, "Uniform Delay", ours => ours.UniformDelay));

    /// <summary>The report prints the available capacity, but no passage time. Synchro's default is 3 s.</summary>
    [FactWith(Needs.Data)]
    public void D2_agrees_for_an_actuated_phase_with_the_k_of_its_available_capacity() =>
        Assert.All(Protected.FindAll(printed => Actuated.Contains(printed.Name)), printed =>
            AssertWithin(printed, "Incr Delay", [.. Roundings(printed).Select(each => D2Of(printed, each))]));

    /// <summary>The report does not give the speed limit, on which the queue depends a little.</summary>
    [FactWith(Needs.Data)]
    public void The_95th_percentile_queue_of_through_lanes_agrees_at_some_town_speed()
    {
        var through = Protected.FindAll(printed => printed.Name.EndsWith('T') && !Actuated.Contains(printed.Name));

        Assert.All(through, printed =>
        {
            var queues = Rebuilt(printed, mph: 25).Concat(Rebuilt(printed, mph: 35))
                .Select(ours => ours.Queue95 / Rated.Car);
            Assert.InRange(printed.Figure("%ile BackOfQ(95%)"), queues.Min() - 0.05, queues.Max() + 0.05);
        });
    }

    private static void AssertAgrees(PrintedLanes printed, string row, Func<LaneGroupService, double> figure) =>
        AssertWithin(printed, row, [.. Rebuilt(printed).Select(figure)]);

    /// <summary>The report rounds delays to a tenth of a second.</summary>
    private static void AssertWithin(PrintedLanes printed, string row, List<double> ours)
    {
        var theirs = printed.Figure(row);
        Assert.True(
            theirs >= ours.Min() - 0.05 && theirs <= ours.Max() + 0.05,
            $"{printed.Name}: {theirs} is not from {ours.Min()} to {ours.Max()}.");
    }

    /// <summary>Flow and capacity are printed as whole vehicles, so each is tried half a vehicle either way.</summary>
    private static IEnumerable<(double Flow, double Green)> Roundings(PrintedLanes printed) =>
        from flow in new[] { printed.Flow - 0.5, printed.Flow + 0.5 }
        from capacity in new[] { printed.Capacity - 0.5, printed.Capacity + 0.5 }
        select (flow, printed.Cycle * capacity / (printed.Lanes * printed.SaturationFlow));

    private static IEnumerable<LaneGroupService> Rebuilt(PrintedLanes printed, double mph = 30) =>
        Roundings(printed).Select(each => Rate(printed, each.Flow, each.Green, mph * 0.44704));

    /// <summary>For a lane of its own, at the printed mean green.</summary>
    private static double D2Of(PrintedLanes printed, (double Flow, double Green) lane)
    {
        DischargeInterval[] cycle =
        [
            new(0, lane.Green, Green: true, printed.SaturationFlow / 3600),
            new(lane.Green, printed.Cycle - lane.Green, Green: false, Rate: 0),
        ];
        var queue = new QueuePolygon(cycle, lane.Flow / 3600, arrivalsOnGreen: lane.Green / printed.Cycle);
        var spare = (printed.Figure("Avail Cap") - printed.Capacity) / 3600;
        var actuation = new LaneActuation { SpareCapacity = spare, Passage = 3 };
        var delay = LaneDelay.AtSignal(queue, printed.Lanes, actuation, filtering: 1, speed: 13, period: 900);
        return delay.IncrementalDelay;
    }

    private static LaneGroupService Rate(PrintedLanes printed, double flow, double green, double speed)
    {
        var street = Lane("in", printed.SaturationFlow, Go("on", flow, "A"));
        street = street with
        {
            Speed = speed,
            Length = speed * printed.Cycle * 2,
            LaneGroups = [street.LaneGroups[0] with { Lanes = printed.Lanes }],
        };

        // Where the report has everyone arrive on green, a distant signal sends them in one platoon.
        var exit = printed.Figure("Arrive On Green") == 1 ? "in" : null;
        var upstream = Signalled("U", Lane("up", 9000, Go("sent", flow, "A", exit)));
        var network = Of(Signalled("J", street), upstream) with { Period = 900, Dispersion = 0 };
        var lamp = new ControllerTiming("J", printed.Cycle, 0, [new("A", [new(0, green, 0, 0)])]);
        var timing = new Timing([lamp, Green("U", 20, printed.Cycle)]);
        return HcmModel.Evaluate(network, timing).Junctions[0].LaneGroups.Single();
    }
}
