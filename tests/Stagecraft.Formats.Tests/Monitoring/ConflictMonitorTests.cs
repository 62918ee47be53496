using Stagecraft.Formats.Utdf;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;
using Xunit.Abstractions;
using static Stagecraft.Formats.Tests.Monitoring.GeneratedControllers;

namespace Stagecraft.Formats.Tests.Monitoring;

/// <summary>Whatever a monitor sees under random calls, the safety check has reported.</summary>
public class ConflictMonitorTests(ITestOutputHelper output)
{
    private const double Hour = 3600;

    private readonly List<string> unreported = [];
    private int watched, passed, trapsReported, trapsSeen;

    [Theory]
    [InlineData(ControlType.Pretimed)]
    [InlineData(ControlType.ActuatedCoordinated)]
    [InlineData(ControlType.ActuatedUncoordinated)]
    [InlineData(ControlType.SemiActuatedUncoordinated)]
    public void Rings_show_only_the_faults_that_the_check_reports(ControlType control)
    {
        foreach (var seed in Enumerable.Range(0, 44))
        {
            var scenario = Rings(control, seed);
            Compare($"seed {seed}", scenario, scenario.Existing, control == ControlType.Pretimed ? 600 : 1.5 * Hour);
        }

        AssertAgreement(leastPassed: 10, leastShareSeen: 0.6);
    }

    [Theory]
    [InlineData(nameof(StageControl.Gaps))]
    [InlineData(nameof(StageControl.Delay))]
    [InlineData(nameof(StageControl.Skipping))]
    [InlineData(nameof(StageControl.Jumping))]
    public void Stages_show_only_the_faults_that_the_check_reports(string control)
    {
        foreach (var seed in Enumerable.Range(0, 60))
        {
            var (scenario, timing) = Stages(Enum.Parse<StageControl>(control), seed);
            Compare($"seed {seed}", scenario, new Timing([timing]), Hour);
        }

        AssertAgreement(leastPassed: 10, leastShareSeen: 0.6);
    }

    [FactWith(Needs.Data)]
    public void Agencies_controllers_show_only_the_faults_that_the_check_reports()
    {
        var paths = Directory.GetFiles(Path.Combine(TestEnvironment.Data, "utdf"), "*.csv").Order();
        foreach (var path in paths.Where(path => !path.EndsWith("excel.csv", StringComparison.Ordinal)))
        {
            var scenario = UtdfFile.Read(path).Scenario;
            Compare(Path.GetFileName(path), scenario, scenario.Existing, 2 * Hour);
        }

        AssertAgreement(leastPassed: 100, leastShareSeen: 0.8);
    }

    [Theory]
    [InlineData("12|34", "56|78", Recall.None, true)]
    [InlineData("12|34", "56|78", Recall.Minimum, false)]
    [InlineData("21|34", "65|78", Recall.Minimum, true)]
    public void It_sees_the_trap_that_the_check_reports_and_none_after_the_cure(
        string ring1, string ring2, Recall sideStreet, bool isTrap)
    {
        var junction = new EightPhases { Control = ControlType.ActuatedCoordinated, Permitted = "15" };
        junction.With("4", sideStreet).Rings = [ring1, ring2];
        var scenario = junction.Build();
        string[] expected = isTrap ? ["YellowTrap 1", "YellowTrap 5"] : [];

        Assert.Equal(expected.Length, SafetyCheck.ExcusedFlaws(scenario, scenario.Existing).Count);
        Assert.Equal(expected, Seen(scenario, runs: scenario).Keys.Select(key => $"{key.Rule} {key.Subject}").Order());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void It_sees_the_trap_of_a_skipped_stage_and_none_if_that_always_runs(bool mayBeSkipped)
    {
        var scenario = LeadingGreen.With(
            LeadingGreen.East with { MayBeSkipped = true },
            LeadingGreen.Walk with { MayBeSkipped = true },
            LeadingGreen.Side with { MayBeSkipped = mayBeSkipped });

        Compare("", scenario, scenario.Existing, 4 * Hour);

        Assert.Empty(unreported);
        Assert.Equal(mayBeSkipped ? (1, 1) : (0, 0), (trapsReported, trapsSeen));
    }

    [Theory]
    [InlineData(SafetyRule.Conflict)]
    [InlineData(SafetyRule.Intergreen)]
    [InlineData(SafetyRule.Yellow)]
    [InlineData(SafetyRule.MinGreen)]
    [InlineData(SafetyRule.Walk)]
    [InlineData(SafetyRule.Served)]
    [InlineData(SafetyRule.Protection)]
    public void It_sees_each_fault_of_a_controller_that_is_set_wrongly(SafetyRule rule)
    {
        var (sound, faulty) = (WithWalk(dontWalk: 15), WithWalk(dontWalk: rule == SafetyRule.Walk ? 5 : 15));
        _ = rule switch
        {
            SafetyRule.Conflict => faulty.With("4", group => group with { Phase = group.Phase! with { Barrier = 1 } }),
            SafetyRule.Intergreen => faulty.With("2", group => group with { Phase = new(1, 1) }),
            SafetyRule.Yellow => faulty.With("2", group => group with { Yellow = 2, Phase = new(1, 1) { AllRed = 2 } }),
            SafetyRule.MinGreen => faulty.With("3", group => group with { MinGreen = 4 }),
            _ => faulty,
        };
        faulty.Rings = rule == SafetyRule.Conflict ? ["124|3", "56|78"] : faulty.Rings;
        var runs = faulty.Build();
        runs = rule switch
        {
            SafetyRule.Served => Changed(runs, "3", movement => movement with { Signals = [] }),
            SafetyRule.Protection => Changed(runs, "1", movement => movement with { GivesWayTo = ["4"] }),
            _ => runs,
        };

        Assert.Empty(Seen(sound.Build(), runs: sound.Build()));
        Assert.Contains(rule, Seen(sound.Build(), runs).Keys.Select(key => key.Rule));

        static EightPhases WithWalk(double dontWalk) => new EightPhases { Permitted = "1" }
            .With("268", Recall.Minimum)
            .With("4", group => group with { Phase = group.Phase! with { Walk = 7, DontWalk = dontWalk } });
    }

    private static Scenario Changed(Scenario scenario, string id, Func<Movement, Movement> change)
    {
        var junction = scenario.Network.Junctions[0];
        var approaches = junction.Approaches.Select(approach => approach.Id != id ? approach : approach with
        {
            LaneGroups = [new(id) { Movements = [change(approach.LaneGroups[0].Movements[0])] }],
        });
        return scenario with
        {
            Network = scenario.Network with { Junctions = [junction with { Approaches = [.. approaches] }] },
        };
    }

    /// <summary>What a monitor that is wired for one scenario sees when the controller runs another.</summary>
    private static Dictionary<(SafetyRule Rule, string Subject), double> Seen(Scenario wired, Scenario runs) =>
        new ConflictMonitor(wired.Network, wired.Existing.Controllers[0], seed: 1)
            .Watch(runs.Existing.Controllers[0], SignalRules.Of(new NetworkIndex(runs.Network), "X"), 2 * Hour).Faults;

    private void Compare(string name, Scenario scenario, Timing timings, double seconds)
    {
        var (breaches, flaws) = SafetyCheck.Findings(scenario, timings);
        var reports = breaches.Concat(flaws).ToLookup(each => each.Controller);
        var index = new NetworkIndex(scenario.Network);
        Assert.Empty(TimingCheck.Faults(scenario.Network, timings));
        foreach (var (seed, timing) in timings.Controllers.Index())
        {
            var (id, rules) = (timing.Controller, SignalRules.Of(index, timing.Controller));
            var watchFor = ControllerKind.IsActuated(rules.Controller, timing) ? seconds : 5 * timing.Cycle;
            var seen = new ConflictMonitor(scenario.Network, timing, seed).Watch(timing, rules, watchFor).Faults;
            unreported.AddRange(
                from fault in seen
                where !reports[id].Any(report => Names(report, fault.Key.Rule, fault.Key.Subject))
                select $"{name}, controller {id}: {fault.Key} at {fault.Value} s");

            var trapped = rules.YieldingMovements.Select(turn => turn.Movement.Id)
                .Where(turn => reports[id].Any(report => Names(report, SafetyRule.YellowTrap, turn))).ToList();
            (watched, passed) = (watched + 1, passed + (reports[id].Any() ? 0 : 1));
            trapsReported += trapped.Count;
            trapsSeen += trapped.Count(turn => seen.ContainsKey((SafetyRule.YellowTrap, turn)));
        }

        // A movement waits for ever because its group does.
        static bool Names(Breach report, SafetyRule rule, string subject) => report.Rule == rule
            && (rule == SafetyRule.Served || report.Message.Contains($"'{subject}'", StringComparison.Ordinal));
    }

    private void AssertAgreement(int leastPassed, double leastShareSeen)
    {
        output.WriteLine(
            $"{watched} controllers, {passed} with no finding; {trapsSeen} of {trapsReported} reported traps seen.");
        Assert.True(unreported.Count == 0, string.Join('\n', unreported));
        Assert.InRange(passed, leastPassed, watched);
        Assert.InRange(trapsSeen, leastShareSeen * trapsReported, trapsReported);
    }
}
