using System.Text.RegularExpressions;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

/// <summary>Any number that can be read gives a result or a refusal, and never a fault of ours or a NaN.</summary>
public partial class ExtremeNumberTests : CommandTests
{
    /// <summary>Has every numeric key of a network with counts, and a controller of each kind.</summary>
    private const string Counted = """
        formatVersion: 1
        period: 3600
        dispersion: 0.35
        trips: 1500
        junctions:
          - id: J
            position: [0, 0]
            controller:
              groups:
                - {id: A, minGreen: 5, yellow: 3, redYellow: 1}
                - B
                - {id: P, pedestrian: true, pedestrianFlow: 90}
              conflicts: [{between: [A, B], intergreen: 5, reverse: 6}, {between: [B, P], intergreen: 6}]
            approaches:
              - id: west
                length: 150
                speed: 50
                shape: [[-150, 0], [-5, 0]]
                signals: A
                laneGroups:
                  - lanes: 2
                    saturationFlow: 1800
                    startLoss: 2
                    endGain: 2
                    pattern: [90, 140]
                    movements: {flow: 500, occupancy: 1.2, exit: on}
                  - storage: 30
                    movements:
                      {turn: left, flow: 80, givesWayTo: east, waitingPlaces: 1, criticalGap: 4.5, clearTime: 1}
              - {id: east, signals: A, laneGroups: {movements: {flow: 400}}}
              - {id: north, signals: B, crossing: P, laneGroups: {movements: {turn: left, flow: 200, exit: on}}}
          - id: K
            position: [200, 0]
            controller:
              groups:
                - {id: two, phase: {barrier: 1, ring: 1, allRed: 2, walk: 4, dontWalk: 6}, minGreen: 10}
                - {id: four, phase: {barrier: 2, ring: 1, allRed: 2}}
            approaches:
              - id: on
                length: 200
                signals: two
                laneGroups: {movements: {flow: 700}, feeds: {movement: west.through, flow: 500, travelTime: 15}}
              - {id: side, signals: four, laneGroups: {movements: {flow: 300}}}
        timing:
          - {controller: J, offset: 5, stages: [{groups: [A, P], length: 40}, {groups: B, length: 20}]}
          - controller: K
            cycle: 60
            greens: {two: {start: 0, length: 30, yellow: 3, redYellow: 0}, four: {start: 35, length: 20}}
        """;

    private const string Signals = """
        formatVersion: 1
        timing: {controller: J, stages: [{groups: A, length: 40}, {groups: B, length: 20}]}
        junctions:
          - id: J
            controller: {groups: [A, B], conflicts: {between: [A, B], intergreen: 5}}
            approaches:
        """;

    private const string Shared = $$$"""
        {{{Signals}}}
              - {id: west, entryFlow: 600, signals: A, laneGroups: {movements: [{share: 1, exit: on}, {share: 0}]}}
              - {id: on, signals: B, laneGroups: {movements: [{share: 0.5}, {turn: left, share: 0.5, exit: west}]}}
        """;

    private const string Routed = $$$"""
        {{{Signals}}}
              - {id: west, signals: A, laneGroups: {movements: [{exit: on}]}}
              - {id: on, signals: B, laneGroups: {movements: [{turn: left}]}}
        routes: [{flow: 300, occupancy: 2, via: [west, on]}]
        """;

    private static readonly string[] Extremes =
    [
        "0", "-0", "1e-320", "1e-30", "1e-9", "2e-6", "0.001", "0.011", "0.1", "1", "10", "20", "50", "60", "100",
        "400", "3600", "20000", "86400", "1e6", "1e7", "1e8", "1e9", "1e30", "1e308", "-1e9",
    ];

    public static IEnumerable<object[]> Keys =>
        from text in new[] { nameof(Counted), nameof(Shared), nameof(Routed) }
        from key in Numbers().Matches(TextOf(text)).Select(number => number.Groups["key"].Value).Distinct()
        select new object[] { text, key };

    /// <summary>Each key gets 0 and the least double, and then a few seeded values, at one place or at all.</summary>
    [TheoryWith(Needs.Time)]
    [MemberData(nameof(Keys))]
    public void An_extreme_number_in_any_key_gives_a_result_or_a_refusal(string network, string key)
    {
        var (text, random) = (TextOf(network), new Random(key.Sum(letter => letter)));
        var places = Numbers().Matches(text).Where(number => number.Groups["key"].Value == key).ToList();
        foreach (var value in (string[])["0", "1e-320", .. random.GetItems(Extremes, 2)])
        {
            var place = random.Next(places.Count + 1);
            var chosen = place < places.Count ? [places[place]] : places;
            AssertSound(Numbers().Replace(
                text, number => chosen.Exists(each => each.Index == number.Index) ? value : number.Value));
        }
    }

    [TheoryWith(Needs.Time)]
    [InlineData(nameof(Counted))]
    [InlineData(nameof(Shared))]
    [InlineData(nameof(Routed))]
    public void The_networks_run_as_they_are(string network) => AssertSound(TextOf(network), mustRun: true);

    [Fact]
    public void An_intergreen_that_leaves_a_stage_no_green_is_no_fault_of_ours() =>
        AssertSound(Routed.Replace("intergreen: 5", "intergreen: 25"), mustRun: true);

    [Fact]
    public void Trips_of_zero_beside_traffic_get_a_warning() => Assert.Contains(
        "the mean delay of a trip means nothing",
        Run.Of("optimize", Folder.Write("a.yaml", Counted.Replace("1500", "0")), "-o", Out).Succeeded().Errors);

    [TheoryWith(Needs.Time)]
    [InlineData("90s")]
    [InlineData("90 s..90 s")]
    [InlineData("1.5..1.5min")]
    public void An_option_may_have_its_unit(string cycle)
    {
        Run.Of("optimize", Network, "-o", Out, "--cycle", cycle, "--stop-penalty", "5s", "--time-limit", "10min")
            .Succeeded();

        Assert.Contains("\"cycle\": 90,", File.ReadAllText(Written("plan.json")));
        Run.Of("optimize", Network, "-o", Out, "--cycle", "90m").AssertRefused("whole seconds");
    }

    private static string TextOf(string name) =>
        name switch { nameof(Counted) => Counted, nameof(Shared) => Shared, _ => Routed };

    [GeneratedRegex(@"(?<=(?<key>\w+): [-\[\], 0-9]*?)(?<![\w.-])-?[0-9][0-9.]*")]
    private static partial Regex Numbers();

    [GeneratedRegex(@"\bNaN\b|∞|\bInfinity\b")]
    private static partial Regex NoNumber();

    private void AssertSound(string text, bool mustRun = false)
    {
        var path = Folder.Write("extreme.yaml", text);
        string[][] commands = [["evaluate", path, "--json"], ["optimize", path, "--effort", "quick"]];
        foreach (var command in commands)
        {
            var run = Run.Of([.. command, "-o", Out]);
            var report = run.ExitCode == 0 ? File.ReadAllText(Written("report.html")).Split("<script")[0] : "";
            var isSound = run.ExitCode == 0 || (!mustRun && run.ExitCode is (2 or 3));
            Assert.True(isSound, $"{command[0]} exits {run.ExitCode}: {run.Errors}{text}");
            Assert.False(NoNumber().IsMatch(run.Output + run.Errors + report), $"{command[0]} gives no number: {text}");
        }
    }
}
