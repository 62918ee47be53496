using System.Xml.Linq;
using Stagecraft.Flow;
using Stagecraft.Formats.Sumo;
using Stagecraft.TestSupport;
using Stagecraft.Vehicles;

namespace Stagecraft.Formats.Tests.Sumo;

/// <summary>Holds both models against SUMO, on one lane that has 30 s of green in each minute.</summary>
public sealed class SignalledLaneTests : IDisposable
{
    private const string Ends = "from='left0A0' to='A0right0'";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TheoryWith(Needs.Sumo)]
    [InlineData("", "", 13.89)]
    [InlineData("sigma='0' speedDev='0'", "", 13.89)]
    [InlineData("sigma='0.2' tau='1.4'", "", 11)]
    [InlineData("sigma='0.9'", "", 13.89)]
    [InlineData("tau='2'", "", 16.7)]
    [InlineData("length='4' minGap='1'", "", 8.33)]
    [InlineData("accel='1.2'", "", 13.89)]
    [InlineData("vClass='truck'", "", 13.89)]
    [InlineData("maxSpeed='7'", "", 13.89)]
    [InlineData("", "<step-length value='0.2'/>", 13.89)]
    [InlineData("", "<step-length value='0.5'/><step-method.ballistic value='true'/>", 13.89)]
    [InlineData("carFollowModel='IDM'", "", 13.89)]
    [InlineData("tau='1.5'", "<default.carfollowmodel value='EIDM'/><step-length value='0.25'/>", 13.89)]
    [InlineData("carFollowModel='W99'", "<step-length value='0.5'/>", 11)]
    public void Capacity_follows_the_drivers_and_the_step(string drivers, string options, double limit)
    {
        var flow = $"<flow id='f' type='t' {Ends} end='1200' period='1.2' departSpeed='max'/>";
        var config = Write($"<vType id='t' {drivers}/>{flow}", options: options, limit: limit);

        // The queue stands from the third cycle on.
        var arrivals = TripsInSumo(config).Select(trip => (double)trip.Attribute("arrival")!);
        var capacity = 4 * arrivals.Count(time => time is >= 300 and < 1200);
        var scenario = SumoScenario.Read(config).Scenario;
        var lanes = FlowModel.Evaluate(scenario.Network, scenario.Existing).LaneGroups.Single(one => one.Flow > 0);

        Assert.Equal(capacity, lanes.Capacity * 3000 / lanes.Flow, 0.08 * capacity);
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData("sigma='0'", "")]
    [InlineData("", "<step-length value='0.2'/>")]
    [InlineData("carFollowModel='W99'", "<step-length value='0.5'/>")]
    public void So_does_the_simulated_wait_of_more_traffic_than_fits(string drivers, string options)
    {
        var flow = $"<flow id='f' type='t' {Ends} end='600' period='1.5' departSpeed='max'/>";

        AssertDelayIsSumos(Write($"<vType id='t' {drivers}/>{flow}", options: options));
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData("<flow id='b' ENDS begin='100' end='900' period='400'><stop STOP until='280'/></flow>")]
    [InlineData("<route id='r' edges='left0A0 A0right0'><stop STOP until='200'/></route>"
        + "<vehicle id='b' route='r' depart='100'/>")]
    [InlineData("<trip id='b' ENDS depart='100'><stop STOP duration='280' until='150'/></trip>")]
    public void A_stop_blocks_the_lane_until_its_time(string bus)
    {
        var stopping = bus.Replace("ENDS", Ends).Replace("STOP", "lane='left0A0_0' endPos='300'");

        AssertDelayIsSumos(Write($"<flow id='f' {Ends} end='1200' period='12'/>{stopping}"));
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData("startProg='even'", "<wautSwitch time='300' to='short'/>")]
    [InlineData("startProg='even' refTime='900' period='1000'", "<wautSwitch time='900' to='short'/>")]
    [InlineData(
        "startProg='even' period='600'", "<wautSwitch time='120' to='short'/><wautSwitch time='480' to='even'/>")]
    public void The_simulation_follows_a_schedule(string attributes, string switches)
    {
        var schedule = Programme("short", 8, 109)
            + $"<WAUT id='w' {attributes}>{switches}</WAUT><wautJunction wautID='w' junctionID='A0'/>";

        AssertDelayIsSumos(Write($"<flow id='f' {Ends} end='1080' period='40'/>", schedule));
    }

    private static string Programme(string name, int green, int red) => TinyScenario.Logic(
        "A0",
        $"{green}:{new string('G', 12)} 3:{new string('y', 12)} {red}:{new string('r', 12)}",
        $"programID='{name}' type='static'");

    private void AssertDelayIsSumos(string config)
    {
        var lost = TripsInSumo(config)
            .Average(trip => (double)trip.Attribute("timeLoss")! + (double)trip.Attribute("departDelay")!);
        var scenario = SumoScenario.Read(config).Scenario;

        Assert.Equal(lost, VehicleModel.Evaluate(scenario, scenario.Existing)!.MeanDelay, 0.15 * lost);
    }

    private IEnumerable<XElement> TripsInSumo(string config)
    {
        var log = folder.PathOf("trips.xml");
        ExternalProgram.Run("sumo", "-c", config, "-e", "2400", "--tripinfo-output", log, "-X", "never").Succeeded();
        return XDocument.Load(log).Descendants("tripinfo");
    }

    private string Write(string routes, string additions = "", string options = "", double limit = 13.89)
    {
        var grid = FormattableString.Invariant(
            $"--grid --grid.number 1 --grid.attach-length 400 --tls.set A0 --no-turnarounds -S {limit} -o");
        ExternalProgram.Run("netgenerate", [.. grid.Split(' '), folder.PathOf("lane.net.xml")]).Succeeded();
        folder.Write("lane.rou.xml", $"<routes>{routes}</routes>");
        folder.Write("lane.add.xml", $"<additional>{Programme("even", 30, 27)}{additions}</additional>");
        return folder.Write("lane.sumocfg", $"""
            <configuration>
              <n value="lane.net.xml"/> <r value="lane.rou.xml"/> <a value="lane.add.xml"/> <e value="1200"/> {options}
            </configuration>
            """);
    }
}
