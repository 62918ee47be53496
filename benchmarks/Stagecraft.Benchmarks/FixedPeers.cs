using System.Text.Json;
using Stagecraft.TestSupport;

namespace Stagecraft.Benchmarks;

/// <summary>The fixed-time plans that a SUMO user can have today, as the scenarios' own tools make them.</summary>
internal static class FixedPeers
{
    public const string Own = "own";

    /// <summary>A script of SUMO's that fails on a scenario is no peer there.</summary>
    private const string Listing = """
        import json, sys
        from pathlib import Path
        sys.path.insert(0, sys.argv[1])
        from peers import Scenario, peers
        plans = {}
        for name, make in peers(Scenario(Path(sys.argv[2])), Path(sys.argv[3])):
            try:
                plans[name] = [str(file) for file in make()]
            except RuntimeError:
                pass
        del plans["actuated"]
        print(json.dumps(plans))
        """;

    /// <summary>The files of each, by its name. The scenario's own plan has none.</summary>
    public static Dictionary<string, string[]> For(Planned plan)
    {
        var tools = Path.Combine(TestEnvironment.Data, "tools");
        var listed = ExternalProgram.Run("python3", "-B", "-c", Listing, tools, plan.Config, plan.NewFolder("peers"));
        return JsonSerializer.Deserialize<Dictionary<string, string[]>>(listed.Succeeded().Output)!;
    }
}
