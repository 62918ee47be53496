using Stagecraft.Models;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Reports.Differences;
using Stagecraft.Vehicles;

namespace Stagecraft.Cli.Tests.Report;

/// <summary>Where models differ by more than a third, and what in the input explains it.</summary>
public class DifferenceTests
{
    private static readonly Scenario Crossing = Samples.Crossings("X");

    [Fact]
    public void The_models_agree_on_a_plain_junction() =>
        Assert.Empty(
            from difference in Study.OfTiming(Crossing, Crossing.Existing).FindDifferences()
            where difference.Quantity != ComparedQuantity.Stops
            select difference);

    [Theory]
    [InlineData(1.3, false)]
    [InlineData(1.4, true)]
    [InlineData(1 / 1.4, true)]
    public void Only_a_difference_of_more_than_a_third_is_told_and_no_cause_is_made_up(double ratio, bool isTold)
    {
        var cache = new StudyCache(Crossing);
        var estimate = cache.StudyOf(Crossing.Existing).Headline.After;
        var simulated = new SimulatedMeasures(ratio * estimate.MeanDelay, estimate.MeanStops, Runs: 1);

        var sentences = cache.StudyOf(Crossing.Existing, simulated: _ => simulated).WithoutBefore().Text.Differences();

        Assert.Equal(isTold, sentences.Any(sentence =>
            sentence.StartsWith("By the flow model", StringComparison.Ordinal)
            && sentence.Contains("the delay in the network", StringComparison.Ordinal)
            && sentence.EndsWith("Likely cause: not known.", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_gain_that_only_one_model_finds_is_told()
    {
        var plan = Timing.FromPlans(Crossing.Network, [new("X", 0, [new(["A"], 75), new(["B"], 25)])]);

        var study = new StudyCache(Crossing).StudyOf(plan, simulated: _ => new SimulatedMeasures(25, 0.7, Runs: 1));

        var gain = study.FindDifferences()[0];
        Assert.Equal((ComparedQuantity.Gain, 0), (gain.Quantity, gain.Reported.Value));
        Assert.Equal(new StudyCache(Crossing).StudyOf(plan).Headline.Gain!.Mean, gain.Other.Value, 1e-9);
    }

    [Fact]
    public void Only_the_worst_few_lane_groups_are_named()
    {
        // The simulation is of 900 PCU an hour where 810 can leave, so its queues grow all through the hour.
        var scenario = Samples.Crossings([.. "ABCDEF".Select(letter => $"{letter}")]);
        var overloaded = scenario.WithDemand(scenario.GetDemand().Scaled(1.5));
        var simulated = Rating.Of(overloaded, scenario.Existing).Simulated!;

        var study = new StudyCache(scenario).StudyOf(scenario.Existing, simulated: _ => simulated).WithoutBefore();

        var named = study.FindDifferences().Select(difference => difference.LaneGroup).OfType<string>().ToList();
        Assert.Equal(4, named.Count);
        Assert.All(named, id => Assert.EndsWith(".main", id));
    }

    [Fact]
    public void A_plain_lane_group_shows_no_cause() => Assert.Empty(CausesAtMain(main => main));

    [Fact]
    public void More_traffic_than_the_green_can_pass_is_overload() =>
        Assert.Equal(DifferenceCause.Overload, CausesAtMain(main => WithMovement(main, new("m") { Flow = 900 }))[0]);

    [Fact]
    public void A_queue_longer_than_its_street_spills_back() =>
        Assert.Equal([DifferenceCause.Spillback], CausesAtMain(main => main with { Length = 30 }));

    [Theory]
    [InlineData(6, true)]
    [InlineData(150, false)]
    public void A_bay_is_short_if_its_queue_outgrows_it(double metres, bool isShort)
    {
        LaneGroup bay = new("bay") { Storage = metres, Movements = [new("bay") { Flow = 150, Signals = ["A"] }] };

        var causes = CausesAtMain(main => main with { LaneGroups = [.. main.LaneGroups, bay] });

        Assert.Equal(isShort, causes.Contains(DifferenceCause.ShortBay));
    }

    [Fact]
    public void A_turn_in_gaps_is_permitted_at_a_signal() => Assert.Equal(
        [DifferenceCause.PermittedTurn],
        CausesAtMain(main => WithMovement(main, new("m") { Flow = 100, PermittedSaturationFlow = 900 })));

    [Fact]
    public void A_turn_on_red_is_a_cause_of_its_own() => Assert.Equal(
        [DifferenceCause.TurnOnRed],
        CausesAtMain(main => WithMovement(main, new("m") { Flow = 100, GivesWayOnRed = ["X.side"] })));

    private static Approach WithMovement(Approach main, Movement movement) =>
        main with { LaneGroups = [main.LaneGroups[0] with { Movements = [movement with { Signals = ["A"] }] }] };

    /// <summary>What would explain it if the simulation gave the main street twice the HCM's delay.</summary>
    private static List<DifferenceCause> CausesAtMain(Func<Approach, Approach> change)
    {
        var junction = Crossing.Network.Junctions[0];
        junction = junction with { Approaches = [change(junction.Approaches[0]), junction.Approaches[1]] };
        var scenario = Crossing with { Network = Crossing.Network with { Junctions = [junction] } };
        var study = new StudyCache(scenario).StudyOf(scenario.Existing);
        ModelDifference twice = new(ComparedQuantity.Delay, new(FigureSource.Meso, 60), new(FigureSource.Hcm, 30));
        return [.. new CauseFinder(study, study.After).At(study.Labels.Index.LaneGroups[0], twice)];
    }
}
