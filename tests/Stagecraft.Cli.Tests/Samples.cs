using Stagecraft.Formats.Native;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

/// <summary>Inputs for the command, and ways to save them.</summary>
internal static class Samples
{
    /// <summary>The folder of the inputs on which the first release was recorded.</summary>
    public static string ReleasedInputs { get; } =
        Path.Join(TestEnvironment.Repository, "tests/Stagecraft.Cli.Tests/Releases/4177ba8/inputs");

    /// <summary>
    /// Separate crossings of a street with 600 PCU/h and one with 100. Today they share a cycle of 100 s equally,
    /// with intergreens of 5 s.
    /// </summary>
    public static Scenario Crossings(params string[] ids)
    {
        var network = new Network { Controllers = [.. ids.Select(Controller)], Junctions = [.. ids.Select(Junction)] };
        var plans = ids.Select(id => new ControllerPlan(id, 0, [new(["A"], 50), new(["B"], 50)]));
        return new Scenario(network, Timing.FromPlans(network, plans));
    }

    /// <summary>A timing of one such crossing in which B starts 3 s after A ends.</summary>
    public static Timing ShortIntergreen(string id) =>
        new([new(id, 100, 0, [new("A", [new(0, 47, 3, 0)]), new("B", [new(50, 45, 3, 0)])])]);

    public static string Save(this ScratchFolder folder, Scenario scenario, string name = "network.json")
    {
        using var stream = File.Create(folder.PathOf(name));
        NativeFile.WriteJson(scenario, stream);
        return stream.Name;
    }

    public static string Save(this ScratchFolder folder, Timing timing)
    {
        using var stream = File.Create(folder.PathOf("given.json"));
        PlanFile.Write(timing, stream);
        return stream.Name;
    }

    /// <summary>Saves ten minutes of traffic at one crossing as a SUMO scenario, and returns its path.</summary>
    public static string SaveSumoCrossing(this ScratchFolder folder)
    {
        foreach (var name in (string[])["cross.net.xml", "cross.rou.xml"])
        {
            File.Copy(Path.Join(ReleasedInputs, name), folder.PathOf(name));
        }

        return folder.Write("cross.sumocfg", """
            <configuration>
              <net-file value="cross.net.xml"/>
              <route-files value="cross.rou.xml"/>
              <end value="600"/>
            </configuration>
            """);
    }

    private static Controller Controller(string id) =>
        new(id) { Groups = [new("A"), new("B")], Conflicts = [new("A", "B", 5), new("B", "A", 5)] };

    private static Junction Junction(string id) =>
        new(id) { Controller = id, Approaches = [Street($"{id}.main", "A", 600), Street($"{id}.side", "B", 100)] };

    private static Approach Street(string id, string group, double flow) =>
        new(id) { LaneGroups = [new(id) { Movements = [new(id) { Flow = flow, Signals = [group] }] }] };
}
