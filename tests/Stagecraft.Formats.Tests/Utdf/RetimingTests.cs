using Stagecraft.Flow;
using Stagecraft.Formats.Native;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Utdf;

public class RetimingTests
{
    private static readonly string[] TimingRecords =
    [
        "Cycle Length", "Offset", "BRP", "MaxGreen", "Start", "End", "Yield", "Yield170", "LocalStart", "LocalYield",
    ];

    private static readonly SearchOptions AtNinety = new() { Cycle = new CycleRange(90, 90) };

    private readonly Corridor corridor = new();

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 8)];

    [TheoryWith(Needs.Time)]
    [MemberData(nameof(Seeds))]
    public void Any_phasing_gets_a_safe_plan_whose_records_agree_with_each_other(int seed)
    {
        var input = Rephased(new Random(seed));
        var file = input.Read();

        var timing = Optimizer.Optimize(file.Scenario, new SearchOptions { Cycle = new(100, 100), Seed = seed }).Timing;
        var written = Corridor.Written(file, timing);

        Assert.Empty(SafetyCheck.Breaches(file.Scenario, timing));
        Assert.Equal(Shown(timing), Shown(written.Read().Scenario.Existing));
        Assert.All(input.Lines.Zip(written.Lines).Where(line => line.First != line.Second), line =>
            Assert.Contains(line.First.Split(',')[0], TimingRecords));
        Assert.All(Enumerable.Range(1, 3), node => AssertRunnable(written, node));

        static IEnumerable<object> Shown(Timing timing) =>
            from controller in timing.Controllers
            from signal in controller.Groups.OrderBy(signal => signal.Group, StringComparer.Ordinal)
            select (object)(controller.Cycle, controller.Offset, signal);
    }

    [FactWith(Needs.Time)]
    public void Splits_order_and_offset_alone_give_the_timing_that_the_starts_do()
    {
        var file = corridor.Read();
        var written = Corridor.Written(file, Optimizer.Optimize(file.Scenario, AtNinety).Timing);

        Assert.Equal(
            written.Read().Scenario.Existing, new Corridor(written.Text).Without("Start,").Read().Scenario.Existing);
        foreach (var column in (string[])["D1", "D2", "D4", "D6"])
        {
            var (start, green, offset) =
                (Phase("Start"), Phase("MaxGreen"), written.Get("Timeplans", "Offset", 2)!.Value);
            AssertSameMoment(start + green, Phase("Yield"));
            AssertSameMoment(start + green + Phase("Yellow") + Phase("AllRed"), Phase("End"));
            AssertSameMoment(start + green - (column is "D2" or "D6" ? 11 : 0), Phase("Yield170"));
            AssertSameMoment(start - offset, Phase("LocalStart"));
            AssertSameMoment(start + green - offset, Phase("LocalYield"));

            double Phase(string record) => written.Get("Phases", record, 2, column)!.Value;
        }

        static void AssertSameMoment(double expected, double actual) =>
            Assert.Equal((expected + 180) % 90, actual, 6);
    }

    [Fact]
    public void With_every_controller_locked_the_file_is_written_as_it_was_read()
    {
        var input = corridor.Replacing("[Lanes]", "[Notes]\nOurs,\"a, b\",1\n\n[Lanes]").Lanes("Colour", 1, "EBT=red");
        var file = input.Read();

        var timing = Optimizer.Optimize(file.Scenario, new SearchOptions { Locked = ["1", "2", "3"] }).Timing;

        Assert.Equal(input.Text, Corridor.Written(file, timing).Text);
        file.AssertWarns("[Notes]");
        file.AssertWarns("'Colour'");
    }

    [TheoryWith(Needs.Time)]
    [InlineData(Liberty.None, true)]
    [InlineData(Liberty.LaggingTurns, false)]
    [InlineData(Liberty.NewOrder, false)]
    public void A_turn_lags_where_its_platoon_comes_after_the_oncoming_one(Liberty forbidden, bool lags)
    {
        // The eastbound platoon reaches node 2 from 21 s, and the westbound one, nearly all turners, from 54 s.
        var file = corridor.Without("Start,").Plan("Offset", 3, 30).Plan("Cycle Length", 3, 120)
            .Phases("MaxGreen", 3, "D2=24.5 D6=24.5 D4=85 D8=85").Lanes("Volume", 3, "WBT=400 NBL=0 SBR=0")
            .Lanes("Volume", 2, "WBL=390 WBT=10").Read();
        var options = new SearchOptions { Locked = ["1", "3"], Cycle = new(120, 120), Forbidden = forbidden };

        var timing = Optimizer.Optimize(file.Scenario, options).Timing;

        Assert.Equal(lags ? 112 : 111, Corridor.Written(file, timing).Get("Phases", "BRP", 2, "D1"));
        Assert.Equal(lags, PlanChanges.Between(file.Scenario, timing).Any(each => each.Kind == ChangeKind.LaggingTurn));
    }

    [Fact]
    public void A_permitted_turn_that_leads_while_the_other_lags_is_a_yellow_trap()
    {
        var scenario = corridor.Read().Scenario;
        var trap = corridor.Without("Start,").Phases("BRP", 1, "D1=112 D2=111").Read().Scenario.Existing;

        Assert.Contains(SafetyCheck.Breaches(scenario, trap), breach => breach.Rule == SafetyRule.YellowTrap);
    }

    [Theory]
    [InlineData(Method.Webster)]
    [InlineData(Method.HillClimb)]
    [InlineData(Method.Ceneo)]
    [InlineData(Method.Eneo)]
    public void Every_method_retimes_rings(Method method)
    {
        var scenario = corridor.Read().Scenario;

        var result = Optimizer.Optimize(scenario, new SearchOptions { Method = method });

        Assert.True(result.After.Measures.TotalDelay < result.Before!.Measures.TotalDelay);
        Assert.All(result.Timing.Controllers, timing => Assert.InRange(timing.Cycle, 60, 150));
    }

    [FactWith(Needs.Time)]
    public void What_may_not_vary_stays()
    {
        var scenario = corridor.Plan("Master", 3, 1).Read().Scenario;

        var splits = Optimizer.Optimize(scenario, new SearchOptions { Vary = Vary.Splits }).Timing;
        var offsets = Optimizer.Optimize(scenario, new SearchOptions { Vary = Vary.Offsets }).Timing;

        Assert.Equal([(120, 0), (120, 70), (120, 15)], splits.Controllers.Select(each => (each.Cycle, each.Offset)));
        Assert.NotEqual(scenario.Existing, splits);
        Assert.Equal(scenario.Existing.At(2).Groups, offsets.At(2).Groups);
        Assert.Equal(15, offsets.At(3).Offset);
        Assert.NotEqual(scenario.Existing, offsets);
    }

    [Fact]
    public void A_controller_with_no_volumes_keeps_its_timing()
    {
        var scenario = corridor.Lanes("Volume", 2, "NBL=0 NBR=0 EBT=0 EBR=0 WBL=0 WBT=0").Read().Scenario;

        var result = Optimizer.Optimize(scenario, AtNinety);

        Assert.Equal(scenario.Existing.At(2), result.Timing.At(2));
        Assert.Contains("Controllers with no volumes keep their timing: '2'.", result.Warnings);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_native_file_holds_all_of_it_and_the_kernel_agrees_with_the_reference(int seed)
    {
        var scenario = Rephased(new Random(seed)).Read().Scenario;
        using var folder = new ScratchFolder();
        using (var output = File.Create(folder.PathOf("corridor.yaml")))
        {
            NativeFile.WriteYaml(scenario, output);
        }

        var delay = FlowModel.Evaluate(scenario.Network, scenario.Existing).Measures.TotalDelay;
        var scorer = Scorers.For(default, default, FlowNetwork.Of(scenario.Network, scenario.Existing), new(0, 1));

        Assert.Equal(scenario, NativeFile.Read(folder.PathOf("corridor.yaml")).Value);
        Assert.Equal(delay, scorer.Reset(FlowModel.GreensOf(scenario.Network, scenario.Existing)), 0.001 * delay);
    }

    /// <summary>
    /// Checks the written records by themselves: minimum splits hold, and each ring fills each barrier.
    /// </summary>
    private static void AssertRunnable(Corridor file, int node)
    {
        var phases = (
            from column in Enumerable.Range(1, 8).Select(phase => $"D{phase}")
            let split = Of("MaxGreen", column) + Of("Yellow", column) + Of("AllRed", column)
            where split is not null
            select (Code: (int)Of("BRP", column)!, Split: split.Value, Least: Of("MinSplit", column))).ToList();
        var barriers = phases.GroupBy(phase => phase.Code / 100).Select(barrier => Assert.Single(
            barrier.GroupBy(phase => phase.Code / 10).Select(ring => Math.Round(ring.Sum(each => each.Split), 6))
                .Distinct()));

        Assert.All(phases, phase => Assert.True(phase.Split >= phase.Least - 1e-6));
        Assert.Equal(file.Get("Timeplans", "Cycle Length", node)!.Value, barriers.Sum(), 6);

        double? Of(string record, string column) => file.Get("Phases", record, node, column);
    }

    /// <summary>
    /// The corridor with other clearances, orders, references, protection of turns, overlaps and volumes.
    /// </summary>
    private Corridor Rephased(Random random)
    {
        corridor.Without("Start,");
        foreach (var (turn, through, left) in new[] { (5, 2, "EBL"), (1, 6, "WBL"), (3, 8, "NBL"), (7, 4, "SBL") })
        {
            var (code, lags) = ((int)corridor.Get("Phases", "BRP", 1, $"D{turn}")!, random.Next(3) == 0 ? 1 : 0);
            corridor.Phases("BRP", 1, $"D{turn}={code + lags} D{turn + 1}={code + 1 - lags}")
                .Phases("AllRed", 1, $"D{through}={random.Next(5, 16) / 10.0}")
                .Lanes("PermPhase1", 1, $"{left}={(random.Next(2) == 0 ? through : "")}")
                .Lanes("Volume", 1, $"{left}={random.Next(20, 300)}");
        }

        return corridor.Plan("Referenced To", random.Next(1, 4), random.Next(5))
            .Lanes("Phase2", 2, random.GetItems(["WBT=1", "EBT=1", "NBL=", "WBL=4"], 1)[0])
            .Lanes("Phase1", 2, random.Next(2) == 0 ? "NBR=1" : "NBR=")
            .Lanes("PermPhase1", 2, random.Next(2) == 0 ? "WBL=6" : "WBL=");
    }
}
