using System.Xml.Linq;
using Stagecraft.Formats.Sumo;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Sumo;

/// <summary>Holds the reader and the writer against SUMO's own programs and the independent audit.</summary>
public sealed class AgainstSumoTests : IDisposable
{
    private const string Grid = "--grid --grid.number 3 --grid.attach-length 100 --tls.set A0,A1,A2,B0,B1,B2,C0,C1,C2";

    private const string OnRed = "--grid --grid.number 3 -j traffic_light_right_on_red";

    private const int Rounds = 2;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TheoryWith(Needs.Data | Needs.Sumo)]
    [InlineData("acosta")]
    [InlineData("cologne1")]
    [InlineData("cologne3")]
    [InlineData("cologne8")]
    [InlineData("ingolstadt7")]
    [InlineData("ingolstadt21")]
    public void Safe_timings_of_a_real_city_pass_the_audit_and_load(string name)
    {
        var config = TestEnvironment.ScenarioConfig(name);
        var sumo = SumoScenario.Read(config);

        Assert.Empty(SafetyCheck.Breaches(sumo.Scenario, sumo.Scenario.Existing));
        AssertAccepted(config, sumo, sumo.Scenario.Existing);
        AssertRandomPlansAccepted(config, sumo);
    }

    [TheoryWith(Needs.Data | Needs.Sumo)]
    [InlineData(Grid + " --sidewalks.guess --crossings.guess")]
    [InlineData(Grid + " --lefthand -L 2 --turn-lanes 1")]
    [InlineData(Grid + " --grid.x-length 25 --tls.join --tls.join-dist 30")]
    [InlineData(Grid + " --tls.default-type actuated --tls.layout incoming --tls.allred.time 2 --no-internal-links")]
    [InlineData(Grid + " -L 2 --tls.group-signals")]
    [InlineData(OnRed + " -L 2 --turn-lanes 1")]
    [InlineData(OnRed + " --sidewalks.guess --crossings.guess")]
    [InlineData(OnRed + " --lefthand --tls.layout incoming --tls.allred.time 2")]
    [InlineData("--rand --rand.iterations 40 --seed 3 --default-junction-type traffic_light -L 2 --random-lanenumber")]
    public void Safe_timings_of_a_generated_network_pass_the_audit_and_load(string options)
    {
        var config = Generate(options);
        var sumo = SumoScenario.Read(config);

        Assert.DoesNotContain(sumo.Scenario.Network.Controllers, controller => controller.Locked);
        Assert.Empty(SafetyCheck.Breaches(sumo.Scenario, sumo.Scenario.Existing));
        AssertAccepted(config, sumo, sumo.Scenario.Existing);
        AssertRandomPlansAccepted(config, sumo);
    }

    [TheoryWith(Needs.Data | Needs.Sumo)]
    [InlineData(Grid + " --sidewalks.guess --crossings.guess")]
    [InlineData(Grid + " --lefthand -L 2 --turn-lanes 1")]
    [InlineData(Grid + " -L 2 --tls.group-signals")]
    [InlineData(OnRed + " -L 2 --turn-lanes 1")]
    public void Safe_timings_pass_the_audit_and_load_however_careless_the_citys_programmes_are(string options)
    {
        for (var seed = 0; seed < Rounds; seed++)
        {
            var config = Generate(options);
            var (net, random) = (XDocument.Load(folder.PathOf("city.net.xml")), new Random(seed));
            foreach (var state in net.Descendants("phase").Attributes("state"))
            {
                state.Value = string.Concat(state.Value.Select(letter => Slip(letter, random)));
            }

            net.Save(folder.PathOf("city.net.xml"));
            AssertRandomPlansAccepted(config, SumoScenario.Read(config), leastShare: 0.1);
        }

        static char Slip(char letter, Random random) => letter switch
        {
            _ when random.Next(12) > 0 => letter,
            'G' => 'g',
            'g' => 'G',
            _ => random.Next(4) > 0 ? letter : "Ggyr"[random.Next(4)],
        };
    }

    [TheoryWith(Needs.Data | Needs.Sumo)]
    [InlineData("cologne8")]
    [InlineData("ingolstadt21")]
    public void Trips_take_the_turns_that_duarouter_gives_them(string name)
    {
        var config = TestEnvironment.ScenarioConfig(name);
        var (net, trips) = (Path.ChangeExtension(config, ".net.xml"), Path.ChangeExtension(config, ".rou.xml"));
        Run("duarouter", "-n", net, "-r", trips, "-o", folder.PathOf("routed.rou.xml"), "-X", "never");

        var theirs = Flows(SumoScenario.Read(config, new() { RouteFiles = [folder.PathOf("routed.rou.xml")] }));
        var ours = Flows(SumoScenario.Read(config));

        Assert.InRange(ours.Zip(theirs, (one, other) => Math.Abs(one - other)).Sum() / theirs.Sum(), 0, 0.001);

        static List<double> Flows(SumoScenario sumo) =>
            [.. sumo.LaneGroups().SelectMany(lanes => lanes.Movements).Select(movement => movement.Flow)];
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData("vClass='passenger'", 13.89)]
    [InlineData("vClass='passenger'", 8.33)]
    [InlineData("vClass='truck'", 13.89)]
    [InlineData("speedFactor='1.2' sigma='0.2'", 13.89)]
    public void The_pace_of_platoons_is_that_of_SUMOs_drivers(string drivers, double limit)
    {
        Generate(FormattableString.Invariant(
            $"--grid --grid.number 1 --grid.attach-length 300 --tls.set A0 --tls.green.time 30 -S {limit}"));
        var (net, log) = (folder.PathOf("city.net.xml"), folder.PathOf("edges.xml"));
        var routes = folder.Write("city.rou.xml", $"""
            <routes><vType id='t' {drivers}/>
            <flow id='f' type='t' end='3600' vehsPerHour='500' from='left0A0' to='A0right0'/></routes>
            """);

        Run("sumo", "-n", net, "-r", routes, "--edgedata-output", log, "-X", "never");

        var beyond = XDocument.Load(log).Descendants("edge").Single(edge => edge.Attribute("id")!.Value == "A0right0");
        var approach = SumoScenario.Read(net, new() { RouteFiles = [routes] }).Approaches()
            .Single(approach => approach.Id == "left0A0");
        Assert.Equal((double)beyond.Attribute("speed")!, approach.Speed, 0.04 * limit);
    }

    [FactWith(Needs.Sumo)]
    public void SUMO_starts_the_cycle_at_the_offset_on_its_clock_whenever_the_simulation_begins()
    {
        var config = Generate("--grid --grid.number 1 --grid.attach-length 100 --tls.set A0 --tls.cycle.time 70");
        var sumo = SumoScenario.Read(config);
        var plan = sumo.Save(new Timing([sumo.Existing() with { Offset = 17 }]), folder.PathOf("signals.add.xml"));
        var log = folder.Write(
            "log.add.xml",
            "<additional><timedEvent type='SaveTLSSwitchStates' source='A0' dest='log.xml'/></additional>");

        Run("sumo", "-n", sumo.Files[1], "-a", $"{plan},{log}", "-b", "1000", "-e", "1100", "-X", "never");

        var start = XDocument.Load(folder.PathOf("log.xml")).Root!.Elements()
            .Last(state => (int)state.Attribute("phase")! == 0);
        Assert.Equal(15 * 70 + 17, (double)start.Attribute("time")!);
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData("--grid --grid.number 1 --grid.attach-length 100 --tls.set A0 -L 2 --turn-lanes 1")]
    [InlineData("--grid --grid.number 1 --grid.attach-length 100 --tls.set A0")]
    public void NEMA_rings_are_laid_out_as_SUMO_runs_them_with_every_green_at_its_longest(string options)
    {
        var config = Generate(options + " --tls.default-type NEMA");
        var net = XDocument.Load(folder.PathOf("city.net.xml"));
        foreach (var phase in net.Descendants("phase"))
        {
            phase.SetAttributeValue("maxDur", 10 + 2 * (int)phase.Attribute("name")!);
        }

        var numbers = string.Join(',', net.Descendants("phase").Attributes("name").Select(name => name.Value));
        net.Descendants("tlLogic").Single().Add(XElement.Parse($"<param key='maxRecall' value='{numbers}'/>"));
        net.Save(folder.PathOf("city.net.xml"));
        var log = folder.Write(
            "log.add.xml", "<additional><timedEvent type='SaveTLSStates' source='A0' dest='log.xml'/></additional>");

        var timing = SumoScenario.Read(config).Existing();
        Run("sumo", "-n", folder.PathOf("city.net.xml"), "-a", log, "-e", "600", "-X", "never");

        var states = XDocument.Load(folder.PathOf("log.xml")).Descendants().Attributes("state");
        var lastCycle = states.TakeLast((int)timing.Cycle).Select(state => state.Value).ToList();
        Assert.All(net.Descendants("phase"), phase => Assert.Equal(
            lastCycle.Count(state => state[phase.Attribute("state")!.Value.IndexOf('G')] == 'G'),
            timing.GreensOf(phase.Attribute("name")!.Value).Sum(green => green.Length)));
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData("TS2")]
    [InlineData("Type170")]
    public void A_coordinated_NEMA_phase_yields_when_it_does_in_SUMO(string type)
    {
        var config = Generate("--grid --grid.number 1 --grid.attach-length 100 --tls.set A0 --tls.default-type NEMA");
        var net = XDocument.Load(folder.PathOf("city.net.xml"));
        var logic = net.Descendants("tlLogic").Single();
        logic.SetAttributeValue("offset", 17);
        logic.Add(
            XElement.Parse("<param key='coordinate-mode' value='true'/>"),
            XElement.Parse("<param key='total-cycle-length' value='110'/>"),
            XElement.Parse($"<param key='controllerType' value='{type}'/>"));
        net.Save(folder.PathOf("city.net.xml"));
        var log = folder.Write(
            "log.add.xml", "<additional><timedEvent type='SaveTLSSwitchStates' dest='log.xml'/></additional>");

        var timing = SumoScenario.Read(config).Existing();
        Run("sumo", "-n", folder.PathOf("city.net.xml"), "-a", log, "-e", "600", "-X", "never");

        var signal = logic.Elements("phase").Single(phase => (int)phase.Attribute("name")! == 2)
            .Attribute("state")!.Value.IndexOf('G');
        var yellow = XDocument.Load(folder.PathOf("log.xml")).Descendants("tlsState")
            .Last(state => state.Attribute("state")!.Value[signal] == 'y');
        Assert.Equal((double)yellow.Attribute("time")! % 110, (timing.Offset + timing.GreensOf("2")[0].End) % 110);
    }

    private static void Run(string program, params string[] arguments)
    {
        var run = ExternalProgram.Run(program, arguments);
        Assert.True(run.ExitCode == 0 && !run.Errors.Contains("Error"), run.Errors);
    }

    private string Generate(string options)
    {
        Run("netgenerate", [.. options.Split(' '), "-o", folder.PathOf("city.net.xml")]);

        // The audit runs an actuated programme to see its lights, and needs some traffic for that.
        var edge = XDocument.Load(folder.PathOf("city.net.xml")).Descendants("edge").Attributes("from").First().Parent!;
        var flow = $"<flow id='f' end='900' period='60'><route edges='{edge.Attribute("id")!.Value}'/></flow>";
        folder.Write("city.rou.xml", $"<routes>{flow}</routes>");
        return folder.Write(
            "city.sumocfg",
            "<configuration><net-file value='city.net.xml'/><route-files value='city.rou.xml'/></configuration>");
    }

    private void AssertRandomPlansAccepted(string config, SumoScenario sumo, double leastShare = 0.3)
    {
        var plans = new RandomPlans(sumo.Scenario, seed: 1);
        for (var round = 0; round < Rounds; round++)
        {
            var timing = plans.Next();
            Assert.InRange(timing.Controllers.Count / (double)sumo.Scenario.Network.Controllers.Count, leastShare, 1);
            AssertAccepted(config, sumo, timing);
        }
    }

    private void AssertAccepted(string config, SumoScenario sumo, Timing timing)
    {
        var plan = sumo.Save(timing, folder.PathOf("signals.add.xml"));

        var audit = ExternalProgram.RunTool("audit.py", config, plan);
        Assert.True(audit.ExitCode == 0, audit.Output + audit.Errors);

        // Not through the configuration, whose outputs and detectors would write beside it.
        Run("sumo", "-n", sumo.Files[1], "-a", plan, "-e", "1", "-X", "never");

        var read = sumo.ReadSignals(plan).Value.Controllers.ToDictionary(controller => controller.Controller);
        Assert.All(timing.Controllers, written =>
        {
            var again = read[written.Controller];
            Assert.Equal((written.Cycle, written.Offset % written.Cycle), (again.Cycle, again.Offset));
            Assert.Equal(written.Groups, again.Groups);
        });
        Assert.Empty(SafetyCheck.Breaches(sumo.Scenario, new Timing([.. read.Values])));
    }
}
