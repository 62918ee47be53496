using System.Text.Json;
using Stagecraft.TestSupport;

namespace Stagecraft.Benchmarks;

/// <summary>Real UTDF files: what retiming them takes, and what it gains in SUMO.</summary>
internal static class Utdf
{
    private static readonly string Folder = Path.Combine(TestEnvironment.Data, "utdf");

    public static List<string> Names { get; } =
        [.. Directory.GetFiles(Folder, "*.csv").Select(file => Path.GetFileNameWithoutExtension(file)).Order()];

    public static string PathOf(string name) => Path.Combine(Folder, $"{name}.csv");

    public static Benchmark Cost(PublishedTool tool) => new(
        "The whole optimize command, and the flow model's seconds of delay a trip.",
        ["Controllers", "File's timing", "Stagecraft", "Optimize (s)", "Peak memory (MB)"],
        plan => [CostRow(plan, tool)])
    {
        Scenarios = Names,
    };

    public static Benchmark Delay(PublishedTool tool) => new(
        "Seconds of delay a trip in SUMO with actuation, by verify with steps of 0.5 s: means over seeds 1 to 4. " +
            "The claimed change is that of the simulation whose figures optimize gives.",
        [
            "File's timing", "Stagecraft", "Change", "95% margin", "Claimed change", "Unfinished", "Teleports",
            "Collisions",
        ],
        plan => [DelayRow(plan, tool)])
    {
        Scenarios = ["sedona", "chattanooga", "sr347", "bullhead", "grand-ave"],
    };

    private static string[] CostRow(Planned plan, PublishedTool tool)
    {
        var before = Answer(tool, "evaluate", plan.Config);
        var after = Answer(tool, "evaluate", plan.Config, "--plan", plan.PlanFile);
        return
        [
            $"{before.GetProperty("controllers")}", $"{MeanDelay(before):0.0}", $"{MeanDelay(after):0.0}",
            $"{plan.Seconds:0.0}", $"{plan.Megabytes:0}",
        ];

        static double MeanDelay(JsonElement answer) =>
            answer.GetProperty("measures").GetProperty("meanDelay").GetDouble();
    }

    private static string[] DelayRow(Planned plan, PublishedTool tool)
    {
        var answer = Answer(tool, "verify", plan.Config, "--plan", plan.PlanFile, "--seeds", "4", "--step", "0.5");
        var (before, after) = (Figure("delay", "before"), Figure("delay", "after"));
        var claimed = Simulated("--plan", plan.PlanFile) / Simulated() - 1;
        return
        [
            $"{before:0.0}", $"{after:0.0}", $"{after / before - 1:+0%;-0%}",
            $"{Figure("delay", "change", "margin") / before:0%}", $"{claimed:+0%;-0%}", Both("unfinished"),
            Both("teleports"), Both("collisions"),
        ];

        double Simulated(params string[] options) => Answer(tool, ["evaluate", plan.Config, .. options])
            .GetProperty("simulated").GetProperty("meanDelay").GetDouble();

        double Figure(string name, string timing, string part = "mean") =>
            answer.GetProperty("figures").GetProperty(name).GetProperty(timing).GetProperty(part).GetDouble();

        string Both(string name) => $"{Figure(name, "before"):0.#} → {Figure(name, "after"):0.#}";
    }

    private static JsonElement Answer(PublishedTool tool, params string[] arguments) =>
        JsonSerializer.Deserialize<JsonElement>(tool.Run([.. arguments, "--json"]).Output);
}
