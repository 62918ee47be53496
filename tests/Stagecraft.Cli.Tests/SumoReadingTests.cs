using System.Xml.Linq;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public sealed class SumoReadingTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [FactWith(Needs.Sumo)]
    public void The_version_and_other_routine_facts_are_told_without_a_warning()
    {
        string[] arguments = ["check", .. Grid(), "--sumo-version", "1.27.1"];

        var (text, json) = (Run.Of(arguments).Succeeded(), Run.Of([.. arguments, "--json"]).Succeeded().Json);

        Assert.Contains("defaults of SUMO 1.27.1, as was asked", text.Output);
        Assert.Contains("counted from 0 s to 600 s", text.Errors);
        Assert.DoesNotContain("warning", text.Errors);
        Assert.Equal("1.27.1", json.GetProperty("sumoVersion").GetProperty("number").GetString());
        Assert.Equal("option", json.GetProperty("sumoVersion").GetProperty("source").GetString());
        Assert.Equal(1, json.GetProperty("notes").GetArrayLength());
    }

    [Fact]
    public void A_version_must_be_a_number() =>
        Run.Of("check", "city.sumocfg", "--sumo-version", "latest").AssertRefused("such as 1.15");

    [FactWith(Needs.Sumo)]
    public void Verify_goes_by_the_SUMO_that_it_runs()
    {
        var plan = scratch.Write("plan.add.xml", "<add><tlLogic id='B1' programID='0' offset='9'/></add>");

        var run = Run.Of(["verify", .. Grid(), "--plan", plan, "--seeds", "1", "--sumo-version", "0.9", "--json"]);

        Assert.Equal("installed", run.Succeeded().Json.GetProperty("sumoVersion").GetProperty("source").GetString());
        Assert.Contains("--sumo-version is ignored", run.Errors);
    }

    [FactWith(Needs.Sumo)]
    public void Speed_limits_survive_the_way_to_a_native_file_and_back()
    {
        Run.Of(["convert", .. Grid(), scratch.PathOf("city.yaml")]).Succeeded();
        Run.Of("convert", scratch.PathOf("city.yaml"), scratch.PathOf("back.sumocfg")).Succeeded();

        var streets = XDocument.Load(scratch.PathOf("back.net.xml")).Descendants("edge")
            .Where(edge => edge.Attribute("function") is null);
        Assert.Equal([12.5], streets.Elements("lane").Select(lane => (double)lane.Attribute("speed")!).Distinct());
    }

    private string[] Grid()
    {
        var net = scratch.PathOf("city.net.xml");
        ExternalProgram.Run(
            "netgenerate", "--grid", "--grid.number", "3", "-j", "traffic_light", "-S", "12.5", "-o", net).Succeeded();
        var flow = "<flow id='f' from='A1B1' to='B1C1' end='600' period='20'/>";
        return [net, "--routes", scratch.Write("city.rou.xml", $"<routes>{flow}</routes>")];
    }
}
