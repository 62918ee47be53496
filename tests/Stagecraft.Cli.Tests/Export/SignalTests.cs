using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Export;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Export;

public class SignalTests : ExportTests
{
    [FactWith(Needs.Sumo)]
    public void SUMO_shows_the_timing_to_the_tenth_of_a_second()
    {
        ValueList<GroupTiming> greens = [new("A", [new(1, 20.4, 3.5, 1)]), new("B", [new(45.3, 15, 3, 0)])];
        var timing = new ControllerTiming("C", 50.3, 7.2, greens) { Protections = [new("left", 15.5, 5.9)] };
        var city = Convert(Folder.Save(new Scenario(TwoJunctions(), new Timing([timing]))));
        var log = Folder.Write("log.xml", """
            <additional><timedEvent type="SaveTLSStates" source="C" dest="states.xml"/></additional>
            """);

        city.Sumo("--end", "160", "-a", $"{city.Beside("signals.add.xml")},{log}");

        // The third cycle starts at 7.2 + 2 × 50.3 = 107.8 s.
        var states = XElement.Load(Folder.PathOf("states.xml")).Elements().ToList();
        Assert.Equal("107.80u 108.80g 123.30G 129.20y 132.70r", Changes("west"));
        Assert.Equal("117.80y 120.80r 153.10G", Changes("east"));
        Assert.Equal("117.80y 120.80s 153.10G", Changes("far"));

        string Changes(string approach)
        {
            var signal = (int)Assert.Single(city.LinksFrom(approach)).Number("linkIndex");
            return string.Join(
                ' ',
                from step in states.Zip(states.Skip(1))
                let letter = step.Second.Text("state")[signal]
                where step.Second.Number("time") is > 107 and < 158 && letter != step.First.Text("state")[signal]
                select $"{step.Second.Text("time")}{letter}");
        }
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData(20, 0, 0.2)]
    [InlineData(60, 0.8, 1)]
    public void A_green_wave_stays_one_and_its_reverse_stops_traffic(int offset, double least, double most)
    {
        // The second signal lies 20 s on. An offset of the wrong sign would make the one case the other.
        var city = ConvertYaml($$"""
            period: 900
            junctions:
              - id: P
                controller: &signals {groups: [A, B], conflicts: [{between: [A, B], intergreen: 5}]}
                approaches:
                  - {id: p, speed: 54, signals: A, laneGroups: [{movements: [{flow: 300, exit: q}]}]}
              - id: Q
                controller: *signals
                approaches:
                  - {id: q, length: 300, speed: 54, signals: A, laneGroups: [{movements: [{flow: 300}]}]}
            timing:
              - {controller: P, stages: [{groups: [A], length: 30}, {groups: [B], length: 50}]}
              - {controller: Q, offset: {{offset}}, stages: [{groups: [A], length: 40}, {groups: [B], length: 40}]}
            """);

        var exits = city.Simulate("vehroute-output", "--vehroute-output.exit-times").Descendants("route")
            .Select(route => route.Text("exitTimes").Split(' ').Select(time => double.Parse(time, null)).ToList());

        Assert.InRange(exits.Average(times => times[1] - times[0] > 30 ? 1 : 0), least, most);
    }

    [FactWith(Needs.Sumo)]
    public void A_permitted_turn_waits_within_the_junction_for_the_oncoming_flow()
    {
        var city = Convert(TestEnvironment.Example("junction.yaml"));

        var requests = city.Net.Elements("junction").Single(node => node.Text("id") == "market").Elements("request");
        var waiting = city.Net.Elements("junction").Where(node => node.Text("type") == "internal");

        Assert.Equal(4, requests.Count(request => request.Text("cont") == "1"));
        Assert.Single(waiting, node => node.Text("incLanes").EndsWith("east_0 east_1", StringComparison.Ordinal));
    }

    [FactWith(Needs.Data | Needs.Sumo)]
    public void The_independent_audit_passes_a_converted_plan_and_the_judge_runs_it()
    {
        var example = TestEnvironment.Example("arterial.yaml");
        Run.Of("optimize", example, "-o", Folder.PathOf("plan"), "--vary", "offsets").Succeeded();
        var planned = new Converted(example, Written("plan.sumocfg"), "--plan", Folder.PathOf("plan/plan.json"));
        var (config, signals) = (Convert(example).Config, planned.Beside("signals.add.xml"));

        Assert.Empty(IndependentTools.Audit(config, signals));
        Assert.Equal(0, IndependentTools.Judge(config, signals, "--seeds", "1").Teleports);
    }

    [Fact]
    public async Task Without_netconvert_it_says_how_to_install_it()
    {
        var export = new SumoExport(TwoJunctions()) { Netconvert = new(Folder.PathOf("netconvert")) };

        var refusal = await Assert.ThrowsAsync<Formats.Sumo.SimulationException>(() => export.BuildAsync([], default));

        Assert.Contains("apt-get install sumo", refusal.Message, StringComparison.Ordinal);
    }

    /// <summary>One controller runs a left turn with its oncoming flow, and elsewhere a turn on red.</summary>
    private static Network TwoJunctions()
    {
        var left = new Movement("left") { Turn = Turn.Left, Flow = 50, Signals = ["A"], GivesWayTo = ["ahead"] };
        var ahead = new Movement("ahead") { Flow = 50, Signals = ["B"] };
        var right = new Movement("right") { Turn = Turn.Right, Flow = 50, Signals = ["B"], GivesWayOnRed = [] };
        return new Network
        {
            Controllers = [new("C") { Groups = [new("A"), new("B")] }],
            Junctions =
            [
                new("J") { Controller = "C", Approaches = [Street("west", left), Street("east", ahead)] },
                new("K") { Controller = "C", Approaches = [Street("far", right)] },
            ],
        };

        static Approach Street(string id, Movement only) => new(id) { LaneGroups = [new(id) { Movements = [only] }] };
    }
}
