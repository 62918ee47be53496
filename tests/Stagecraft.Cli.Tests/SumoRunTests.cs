using System.Text.Json;
using System.Xml.Linq;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

/// <summary>What <c>verify</c> counts and writes, on a crossroads with traffic from the west and the north.</summary>
public sealed class SumoRunTests : IDisposable
{
    /// <summary>Of the first flow.</summary>
    private const int Vehicles = 60;

    private const string FromWest = """<flow id="w" type="car" from="west" to="east" end="240" period="4"/>""";
    private const string FromNorth = """<flow id="n" type="car" from="north" to="south" end="240" period="5"/>""";

    private readonly ScratchFolder scratch = new();

    public SumoRunTests() => Directory.CreateDirectory(scratch.PathOf("parts"));

    [FactWith(Needs.Sumo)]
    public void No_output_that_the_scenario_names_is_written()
    {
        string Precious(string name) => scratch.Write($"{name}.kept", "mine");
        scratch.Write("parts/speeds.xml", """<vss><step time="0" speed="13"/></vss>""");
        scratch.Write("parts/edges.txt", "edge:west");
        scratch.Write("parts/included.xml", $"""
            <add><laneAreaDetector id="a" lane="west_0" pos="5" length="9" period="60" file="{Precious("e2")}"/></add>
            """);
        scratch.Write("parts/calibrated.xml", $"""
            <add><vType id="t"><param key="has.ssm.device" value="true"/>
            <param key="device.ssm.file" value="{Precious("calibrated")}"/></vType>
            <route id="r" edges="south_in"/><flow begin="0" end="60" vehsPerHour="120" type="t" route="r"/></add>
            """);
        var climbing = "../../../../../../../.." + Precious("climbing");
        var additions = $"""
            <inductionLoop id="l" lane="west_0" pos="5" period="60" file="{Precious("e1")}"/>
            <inductionLoop id="c" lane="west_0" pos="5" period="60" file="{climbing}"/>
            <instantInductionLoop id="i" lane="west_0" pos="5" file="no/such/folder.xml"/>
            <edgeData id="m" file="{Precious("meandata")}" edgesFile="parts/edges.txt"/>
            <timedEvent type="SaveTLSStates" source="X" dest="{Precious("event")}"/>
            <routeProbe id="p" edge="west" period="60" file="{Precious("probe")}"/>
            <calibrator id="k" edge="south_in" pos="5" output="{Precious("calibrator")}" file="parts/calibrated.xml"/>
            <variableSpeedSign id="v" lanes="west_0" file="parts/speeds.xml"/>
            <include href="parts/included.xml"/>
            """;
        var type = $"""
            <param key="has.ssm.device" value="true"/><param key="device.ssm.file" value="{Precious("ssm")}"/>
            """;
        var options = $"""
            <netstate value="{Precious("netstate")}"/><personroutes value="{Precious("people")}"/>
            <C value="{Precious("configuration")}"/><device.ssm.file value="{Precious("option")}"/>
            <device.ssm.probability value="1"/>
            """;
        var config = Scenario(FromWest, options, additions, type);
        var plan = Plan("actuated", $"""<param key="file" value="{Precious("programme")}"/>{Phases(20, 20)}""");
        var before = Contents();

        Assert.Equal(Vehicles, After(config, plan).GetProperty("vehicles").GetInt32(), tolerance: 2.0);

        Assert.Equal(before, Contents());

        string[] Contents() =>
        [
            .. Directory.GetFiles(scratch.Root, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
                .Select(path => $"{path}: {File.ReadAllText(path)}"),
        ];
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData("""<max-depart-delay value="5"/>""", "")]
    [InlineData("""<time-to-teleport.remove value="true"/>""", "")]
    [InlineData("""<max-num-teleports value="1"/>""", "")]
    [InlineData("""<device.tripinfo.probability value="0.5"/>""", "")]
    [InlineData("", """<param key="has.tripinfo.device" value="false"/>""")]
    public void Vehicles_that_SUMO_is_told_to_drop_count_all_the_same(string option, string type)
    {
        const string Impatient = """<time-to-teleport value="40"/>""";
        var plan = Plan("static", Phases(north: 70, west: 10));
        var plain = After(Scenario(FromWest, Impatient), plan);

        var told = After(Scenario(FromWest, Impatient + option, type: type), plan);

        Assert.True(plain.GetProperty("teleports").GetDouble() > 1);
        Assert.Equal(Vehicles, told.GetProperty("vehicles").GetInt32());
        Assert.Equal(plain.GetProperty("delay").GetDouble(), told.GetProperty("delay").GetDouble());
    }

    /// <summary>In 100 s, 25 vehicles are due.</summary>
    [TheoryWith(Needs.Sumo)]
    [InlineData("""<vaporizer id="west" begin="0" end="99"/>""", 25)]
    [InlineData("""<vaporizer id="east" begin="0" end="9999"/>""", Vehicles)]
    public void Vehicles_that_the_scenario_removes_are_unfinished(string additions, int removed)
    {
        var result = Verify(Scenario(FromWest, additions: additions), Plan("static", Phases(10, 60)));

        var after = result.GetProperty("runs")[0].GetProperty("after");
        Assert.Equal(Vehicles, after.GetProperty("vehicles").GetInt32());
        Assert.Equal(removed, after.GetProperty("unfinished").GetDouble());
        Assert.Contains("SUMO removes vehicles", result.GetProperty("warnings").ToString());
    }

    [FactWith(Needs.Sumo)]
    public void Vehicles_that_a_scale_leaves_out_are_no_part_of_the_demand()
    {
        var trips = Enumerable.Range(0, 20).Select(n => $"""<trip id="{n}" depart="{n * 9}" from="west" to="east"/>""");

        var after = After(Scenario(string.Concat(trips), """<scale value="0.5"/>"""), Plan("static", Phases(10, 60)));

        Assert.Equal(10, after.GetProperty("vehicles").GetInt32());
        Assert.Equal(0, after.GetProperty("unfinished").GetDouble());
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData("")]
    [InlineData("""<collision.check-junctions value="true"/>""")]
    public void Collisions_inside_a_junction_are_counted_and_leave_the_delay_as_it_is(string option)
    {
        // These drivers run the red light, and look out for nobody.
        const string Reckless = """
            <vType id="reckless" jmDriveAfterRedTime="999" jmIgnoreFoeProb="1" jmIgnoreFoeSpeed="99"
                   jmIgnoreJunctionFoeProb="1"/>
            """;
        var config = Scenario(Reckless + (FromWest + FromNorth).Replace("car", "reckless"), option);
        var plan = Plan("static", Phases(30, 30));

        var after = After(config, plan);

        var watched = Sumo(
            config, plan, "--collision.check-junctions", "--collision.action=warn", "--collision.mingap-factor=0");
        var collisions = (double)watched.Element("safety")!.Attribute("collisions")!;
        Assert.True(collisions > 0);
        Assert.Equal(collisions, after.GetProperty("collisions").GetDouble());
        var trips = Sumo(config, plan).Element("vehicleTripStatistics")!;
        var delay = (double)trips.Attribute("timeLoss")! + (double)trips.Attribute("departDelay")!;
        Assert.Equal(delay, after.GetProperty("delay").GetDouble(), 0.02);
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>The first signal is for the north, and the second for the west.</summary>
    [FactWith(Needs.Sumo)]
    public void A_plan_with_actuation_of_its_own_is_refused_and_not_run_as_fixed_time()
    {
        var plan = scratch.Write("plan.json", """
            {"formatVersion": 1, "controllers": [{"controller": "X", "actuation": [{"stage": 1}],
              "stages": [{"groups": ["0"], "length": 30}, {"groups": ["1"], "length": 30}]}]}
            """);

        Run.Of("verify", Scenario(FromWest), "--plan", plan).AssertRefused("actuation that is not the scenario's");
    }

    private static string Phases(int north, int west) => $"""
        <phase duration="{north}" state="Gr"/><phase duration="4" state="yr"/>
        <phase duration="{west}" state="rG"/><phase duration="4" state="ry"/>
        """;

    private static JsonElement Verify(string config, string plan) =>
        Run.Of("verify", config, "--plan", plan, "--seeds", "1", "--json").Succeeded().Json;

    private static JsonElement After(string config, string plan) =>
        Verify(config, plan).GetProperty("runs")[0].GetProperty("after");

    private string Plan(string type, string content) => scratch.Write(
        "plan.add.xml", $"""<add><tlLogic id="X" type="{type}" programID="plan">{content}</tlLogic></add>""");

    /// <summary>The statistics of SUMO on its own.</summary>
    private XElement Sumo(string config, string plan, params string[] options)
    {
        string[] arguments =
        [
            "-c", config, "-a", plan, "--seed", "1", "--end", "3840", "-X", "never", "--duration-log.statistics",
            "--statistic-output", scratch.PathOf("statistics.xml"), .. options,
        ];
        ExternalProgram.Run("sumo", arguments).Succeeded();
        return XElement.Load(scratch.PathOf("statistics.xml"));
    }

    private string Scenario(string traffic, string options = "", string additions = "", string type = "")
    {
        var nodes = scratch.Write("parts/nodes.xml", """
            <nodes><node id="X" x="0" y="0" type="traffic_light"/><node id="W" x="-90" y="0"/>
            <node id="E" x="90" y="0"/><node id="N" x="0" y="90"/><node id="S" x="0" y="-90"/>
            <node id="F" x="0" y="-200"/></nodes>
            """);
        var edges = scratch.Write("parts/streets.xml", """
            <edges><edge id="west" from="W" to="X"/><edge id="east" from="X" to="E"/><edge id="north" from="N" to="X"/>
            <edge id="south" from="X" to="S"/><edge id="south_in" from="S" to="F"/></edges>
            """);
        var links = scratch.Write("parts/links.xml", """
            <connections><connection from="west" to="east"/><connection from="north" to="south"/></connections>
            """);
        ExternalProgram.Run(
            "netconvert", "-n", nodes, "-e", edges, "-x", links, "-X", "never", "-o", scratch.PathOf("x.net.xml"))
            .Succeeded();
        scratch.Write("x.rou.xml", $"""<routes><vType id="car">{type}</vType>{traffic}</routes>""");
        scratch.Write("x.add.xml", $"<additional>{additions}</additional>");
        return scratch.Write("x.sumocfg", $"""
            <configuration><net-file value="x.net.xml"/><route-files value="x.rou.xml"/>
            <additional-files value="x.add.xml"/><end value="240"/>{options}</configuration>
            """);
    }
}
