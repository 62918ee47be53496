using System.Diagnostics;
using System.Text.Json;
using Stagecraft.TestSupport;

namespace Stagecraft.Benchmarks;

/// <summary>
/// A scenario's input, the folder of the plan that the command made for it, and what that process took.
/// </summary>
internal sealed record Planned(string Scenario, string Config, string Output, Measured Run)
{
    public double Seconds => Run.Seconds;

    public double Megabytes => Run.Megabytes;

    /// <summary>What the command printed with <c>--json</c>.</summary>
    public JsonElement Answer => JsonSerializer.Deserialize<JsonElement>(Run.Output);

    public string PlanFile => Path.Combine(Output, "plan.json");

    public string Signals => Path.Combine(Output, "signals.add.xml");

    /// <summary>An empty folder, apart from the scenario's, which the judge copies for every run.</summary>
    public string NewFolder(string name) =>
        Directory.CreateDirectory($"{Path.GetDirectoryName(Config)}-{name}").FullName;

    public static Planned Make(PublishedTool tool, string scenario, string folder, string[] options)
    {
        Directory.CreateDirectory(folder);
        var config = Unseen.Names.Contains(scenario) ? Unseen.Make(scenario, folder)
            : Utdf.Names.Contains(scenario) ? Utdf.PathOf(scenario)
            : Scaling.Names.Contains(scenario) ? Scaling.Make(tool, scenario, folder)
            : CopyOf(TestEnvironment.ScenarioConfig(scenario), folder);
        return Optimized(tool, scenario, config, $"{folder}-plan", options);
    }

    /// <summary>Another plan for the same input, in a folder of its own.</summary>
    public Planned Again(PublishedTool tool, string name, params string[] options) =>
        Optimized(tool, Scenario, Config, $"{Output}-{name}", options);

    public static double Time(Action action)
    {
        var clock = Stopwatch.StartNew();
        action();
        return clock.Elapsed.TotalSeconds;
    }

    private static Planned Optimized(
        PublishedTool tool, string scenario, string config, string output, string[] options) =>
        new(scenario, config, output, tool.Measure(["optimize", config, "-o", output, "--json", .. options]));

    /// <summary>Scenarios write detector files beside themselves.</summary>
    private static string CopyOf(string config, string folder)
    {
        foreach (var file in Directory.GetFiles(Path.GetDirectoryName(config)!))
        {
            File.Copy(file, Path.Combine(folder, Path.GetFileName(file)));
        }

        return Path.Combine(folder, Path.GetFileName(config));
    }
}
