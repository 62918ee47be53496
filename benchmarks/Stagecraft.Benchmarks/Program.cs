// Usage: dotnet run --project benchmarks/Stagecraft.Benchmarks [TABLE...] [SCENARIO...] [-- OPTIONS FOR OPTIMIZE]
using Spectre.Console;
using Stagecraft.Benchmarks;
using Stagecraft.TestSupport;

if (TestEnvironment.Lacking(Needs.Data | Needs.Sumo) is { } lacking)
{
    Console.Error.WriteLine(lacking);
    return 2;
}

using var tool = new PublishedTool();
Dictionary<string, Benchmark> benchmarks = new()
{
    ["delay"] = Delay.Benchmark,
    ["seeds"] = ManySeeds.Benchmark,
    ["scaled"] = ScaledDemand.Benchmark,
    ["agreement"] = Agreement.Benchmark,
    ["actuated"] = ActuatedProgrammes.Benchmark,
    ["meso"] = MesoAgreement.Benchmark,
    ["unseen"] = Unseen.Benchmark,
    ["utdf"] = Utdf.Cost(tool),
    ["utdf-delay"] = Utdf.Delay(tool),
    ["sizes"] = Scaling.Sizes,
    ["threads"] = Scaling.Threads(tool),
    ["methods"] = Methods.Benchmark(tool),
    ["commands"] = Commands.Benchmark(tool),
    ["drags"] = Drags.Benchmark(tool),
};
var named = args.TakeWhile(argument => !argument.StartsWith('-')).ToList();
string[] known = [.. benchmarks.Keys.Union(benchmarks.Values.SelectMany(benchmark => benchmark.Scenarios))];
if (named.Except(known).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no table or scenario '{unknown}'. Use any of: {string.Join(", ", known)}.");
    return 2;
}

using var scratch = new ScratchFolder();
var plans = new Dictionary<string, Planned>();
AnsiConsole.Profile.Width = 200;
foreach (var name in named.Intersect(benchmarks.Keys).DefaultIfEmpty("delay"))
{
    var (benchmark, scenarios) = (benchmarks[name], benchmarks[name].Scenarios);
    var table = new Table().Border(TableBorder.Markdown).AddColumns(["Scenario", .. benchmark.Columns]);
    foreach (var scenario in scenarios.Intersect(named).Any() ? scenarios.Intersect(named) : scenarios)
    {
        foreach (var row in benchmark.Rows(PlanFor(scenario)))
        {
            Console.Error.WriteLine($"Measured {scenario}: {string.Join(" | ", row)}");
            table.AddRow([scenario, .. row]);
        }
    }

    AnsiConsole.WriteLine(benchmark.Caption);
    AnsiConsole.Write(table);
}

return 0;

Planned PlanFor(string scenario) => plans.TryGetValue(scenario, out var plan)
    ? plan
    : plans[scenario] = Planned.Make(tool, scenario, scratch.PathOf(scenario), args[named.Count..]);
