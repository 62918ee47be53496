using Stagecraft.Actuated;
using Stagecraft.Networks;
using Stagecraft.Plans;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Actuated;

/// <summary>
/// A cycle of 100 s. Phase 2 is coordinated, with 48 s of green. Then come 3 and 4 in one ring, with 20 s each, and 8
/// beside them. Each has 4 s of clearance and a minimum green of 5 s.
/// </summary>
public class ActuatedModelTests
{
    private static readonly Dictionary<string, (int Barrier, int Ring, double Start, double Green)> Phases = new()
    {
        ["2"] = (1, 1, 0, 48),
        ["3"] = (2, 1, 52, 20),
        ["4"] = (2, 1, 76, 20),
        ["8"] = (2, 2, 52, 44),
    };

    private readonly Dictionary<string, double> flows = [];
    private readonly Dictionary<string, Actuation> actuations = [];
    private ControlType control = ControlType.ActuatedCoordinated;
    private double pedestrianCalls;

    [Fact]
    public void With_no_calls_the_coordinated_phase_rests_in_green()
    {
        Assert.Equal(100, GreenOf("2").MeanGreen, 0.1);
        Assert.Equal(new ActuatedGreen("J", "4", MeanGreen: 0, Skipped: 1, MaxedOut: 0), GreenOf("4"));
    }

    [Fact]
    public void A_phase_is_skipped_as_often_as_nobody_comes_in_its_red()
    {
        flows["4"] = 36;

        // Poisson's chance of no arrival at 0.01 a second, in 100 s less about 6 s of green if there was one.
        Assert.InRange(GreenOf("4").Skipped, Math.Exp(-1) - 0.02, Math.Exp(-0.92) + 0.02);
    }

    [Fact]
    public void A_green_lasts_until_its_queue_has_gone_and_a_gap_comes()
    {
        flows["8"] = 360;

        // q = 0.1, s = 0.5. The headway that ends it is h = 3 + 11 m / 13.9 m/s, so the extension is
        // (e^(q·h) − 1)/q − h + 3 = 3.82. Then g = 2 + q·(100 − g − 2)/(s − q) + 3.82, which gives 24.3.
        Assert.Equal(24.3, GreenOf("8").MeanGreen, 0.5);
    }

    [Theory]
    [InlineData(false, 20)]
    [InlineData(true, 44)]
    public void An_overloaded_phase_takes_the_time_of_a_skipped_one_only_with_a_fixed_force_off(bool isFixed, int green)
    {
        (flows["4"], actuations["4"]) = (1700, new Actuation { FixedForceOff = isFixed });

        Assert.Equal(new ActuatedGreen("J", "4", green, Skipped: 0, MaxedOut: 1), GreenOf("4"));
        Assert.Equal(100 - green - 2 * 4, GreenOf("2").MeanGreen, 0.01);
    }

    [Theory]
    [InlineData(Recall.Minimum, 5)]
    [InlineData(Recall.Pedestrian, 7 + 11)]
    [InlineData(Recall.Maximum, 20)]
    public void A_recall_gives_a_green_without_traffic(Recall recall, double green)
    {
        actuations["4"] = new Actuation { Recall = recall };

        Assert.Equal(green, GreenOf("4").MeanGreen, 0.01);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 20)]
    public void With_dual_entry_a_phase_runs_beside_the_one_that_is_called(bool dualEntry, double green)
    {
        actuations["4"] = new Actuation { Recall = Recall.Maximum };
        actuations["8"] = new Actuation { DualEntry = dualEntry };

        Assert.Equal(green, GreenOf("8").MeanGreen, 0.01);
    }

    [Fact]
    public void A_pedestrian_call_holds_the_phase_for_its_walk_and_clearance()
    {
        pedestrianCalls = 18;

        // A call comes in 1 − e^(−0.5) of the cycles.
        Assert.Equal((1 - Math.Exp(-0.5)) * (7 + 11), GreenOf("4").MeanGreen, 0.5);
    }

    [Fact]
    public void Without_coordination_a_phase_on_minimum_recall_does_not_wait_for_its_planned_end()
    {
        control = ControlType.ActuatedUncoordinated;
        actuations["2"] = actuations["4"] = new Actuation { Recall = Recall.Minimum };

        Assert.Equal(5, GreenOf("2").MeanGreen, 0.01);
    }

    [Fact]
    public void An_overlap_has_green_through_the_change_between_its_parents()
    {
        actuations["3"] = actuations["4"] = new Actuation { Recall = Recall.Minimum };

        Assert.Equal(5 + 4 + 5, GreenOf("3+4").MeanGreen, 0.01);
    }

    [Fact]
    public void A_pretimed_controller_has_no_estimate()
    {
        control = ControlType.Pretimed;

        Assert.Empty(Estimate());
    }

    private ActuatedGreen GreenOf(string group) => Estimate().Single(green => green.Group == group);

    private ValueList<ActuatedGreen> Estimate()
    {
        ValueList<SignalGroup> groups = [.. Phases.Keys.Select(PhaseOf), new("3+4") { Parents = ["3", "4"] }];
        var approaches = Phases.Keys.Select(id => Lane(id, 1800, Go(id, flows.GetValueOrDefault(id), id)));
        var controller = new Controller("J")
        {
            Groups = groups,
            Conflicts = [.. RingConflicts.Among(groups)],
            Control = control,
            Reference = new OffsetReference(["2"], ReferencePoint.FirstGreen),
        };
        var network = new Network { Junctions = [Signalled("J", [.. approaches])], Controllers = [controller] };
        var greens = Phases.Select(each => new GroupTiming(each.Key, [new(each.Value.Start, each.Value.Green, 3, 0)]));
        return ActuatedModel.Evaluate(network, new Timing([new ControllerTiming("J", 100, 0, [.. greens])]));
    }

    private SignalGroup PhaseOf(string id) => new(id)
    {
        Phase = new RingPhase(Phases[id].Barrier, Phases[id].Ring) { AllRed = 1, Walk = 7, DontWalk = 11 },
        Actuation = actuations.GetValueOrDefault(id, new Actuation()),
        PedestrianCalls = id == "4" ? pedestrianCalls : 0,
    };
}
