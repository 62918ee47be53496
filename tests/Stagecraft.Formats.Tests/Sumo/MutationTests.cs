using System.Xml.Linq;
using Stagecraft.Formats.Sumo;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;
using Stagecraft.Vehicles;

namespace Stagecraft.Formats.Tests.Sumo;

/// <summary>However a SUMO file is damaged, it gives a sound scenario or an <see cref="InputException"/>.</summary>
public sealed class MutationTests : IDisposable
{
    private const int Copies = 300;
    private const string Phases = "30:GGgrr:minDur=8 3:yyyrr 2:rrrrr 20:rrrGG 3:rrryr 6:rrrrr";

    private static readonly string[] Scraps =
    [
        "", " ", "0", "-1", "1", "7", "1e12", "-1e12", "1e-12", "1e308", "NaN", "0.5", "2147483647", "1:2:3", "true",
        "x", "J", "west", "west west", "exp(0)", "NEMA", "actuated", "internal", "crossing", "walkingarea", "all",
        "GGGGG", "rrrrr", "sOoux", "triggered", "0,0 0,0", "include", "/", "&", "<",
    ];

    private readonly TinyScenario tiny = new TinyScenario()
        .Edge("west", lanes: ["allow='pedestrian' shape='0,0 100,0'", "shape='0,3 100,3'"])
        .Edge("east").Edge("south").Edge("toWest").Edge("toEast").Edge("toSouth").Edge("far")
        .Edge(":J_w0", 2, ["allow='pedestrian'"], "walkingarea").Edge(":J_c0", 8, ["allow='pedestrian'"], "crossing")
        .Link("west.1>toEast", "J", 0, inside: [9]).Link("east>toWest", "J", 1)
        .Link("east>toSouth", "J", 2, dir: "l", inside: [4, 5]).Link("south>toWest", "J", 3, dir: "l")
        .Link(":J_w0>:J_c0", "J", 4).Link("toEast>far", "K")
        .Yields("east>toSouth", "west.1>toEast").Yields("south>toWest", "west.1>toEast", "east>toWest", "east>toSouth")
        .Programme("J", Phases, "type='actuated' offset='5'");

    public MutationTests()
    {
        tiny.Options += """<scale value="1.5"/><route-steps value="0"/>""";
        tiny.Additions = TinyScenario.Logic("J", Phases, "programID='day' type='static'") + """
            <WAUT id="w" refTime="0" startProg="0"><wautSwitch time="0" to="day"/></WAUT>
            <wautJunction wautID="w" junctionID="J"/>
            <busStop id="halt" lane="toEast_0" startPos="10" endPos="30"/>
            <taz id="home"><tazSource id="south" weight="1"/><tazSink id="toWest" weight="1"/></taz>
            <vType id="bus" vClass="bus" length="12" minGap="2" tau="1" accel="1.2" maxSpeed="20" probability="1"/>
            <vTypeDistribution id="mix" vTypes="bus"><vType id="car" probability="9"/></vTypeDistribution>
            """;
        tiny.Routes = """
            <route id="on" edges="west toEast far" repeat="0"/>
            <routeDistribution id="any"><route id="a" edges="east toWest" probability="2"/></routeDistribution>
            <flow id="f" route="on" type="mix" begin="0" end="3600" vehsPerHour="300"/>
            <flow id="g" route="any" begin="0" end="3600" period="exp(0.1)"/>
            <interval begin="0" end="1800"><flow id="h" fromTaz="home" toTaz="home" number="40"/></interval>
            <flow id="i" from="east" to="toSouth" begin="0" probability="0.02"/>
            <vehicle id="v" type="bus" route="on" depart="10" personNumber="30">
              <stop busStop="halt" duration="20"/>
            </vehicle>
            <trip id="t" from="west" via="toEast" to="far" depart="0:01:00" departPos="5" departLane="best"/>
            <person id="p" depart="70"><walk from="west" to="west"/></person>
            """;
    }

    public void Dispose() => tiny.Dispose();

    [TheoryWith(Needs.Time)]
    [InlineData("tiny.sumocfg")]
    [InlineData("tiny.net.xml")]
    [InlineData("tiny.rou.xml")]
    [InlineData("tiny.add.xml")]
    public void A_damaged_scenario_is_read_or_refused(string name)
    {
        var configuration = tiny.Write();

        Damage.AssertReadOrRefused(Damaged(tiny.Folder.PathOf(name)), text =>
        {
            tiny.Folder.Write(name, text);
            var scenario = SumoScenario.Read(configuration).Scenario;
            var (network, timing) = scenario;
            Assert.Empty(NetworkCheck.Faults(network).Concat(TimingCheck.Faults(network, timing)));
            Assert.Equal(scenario.Vehicles is not null, VehicleModel.SimulatorFor(scenario) is not null);
        });
    }

    [Fact]
    public void A_damaged_file_of_signals_is_read_or_refused()
    {
        var sumo = tiny.Read();
        var path = sumo.Save(sumo.Scenario.Existing, tiny.Folder.PathOf("signals.add.xml"));

        Damage.AssertReadOrRefused(Damaged(path), text =>
        {
            File.WriteAllText(path, text);
            Assert.Empty(TimingCheck.Faults(sumo.Scenario.Network, sumo.ReadSignals(path).Value));
        });
    }

    private static List<string> Damaged(string path)
    {
        var xml = $"{XDocument.Load(path)}";
        return [.. Damage.Values(xml, Scraps, Copies), .. Damage.Words(xml, Scraps, Copies)];
    }
}
