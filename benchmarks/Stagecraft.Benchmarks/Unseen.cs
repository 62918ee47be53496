using Stagecraft.TestSupport;

namespace Stagecraft.Benchmarks;

/// <summary>Networks that are not real cities: six from <c>netgenerate</c>, and a game of SUMO's.</summary>
internal static class Unseen
{
    private const string Corridor = "corridor";
    private const string Grid = "--grid --grid.number 3 --grid.length 200 --grid.attach-length 200";

    /// <summary>The options for <c>netgenerate</c>, and the seconds between random trips.</summary>
    private static readonly Dictionary<string, (string Streets, string Period)> Generated = new()
    {
        ["grid"] = (Grid, "1.1"),
        ["wide-grid"] = ($"{Grid} -L 2 --turn-lanes 1", "0.9"),
        ["arterial"] =
            ("--grid --grid.x-number 6 --grid.y-number 1 --grid.length 300 --grid.attach-length 150 -L 2", "1.1"),
        ["spider"] = ("--spider --spider.arm-number 5 --spider.circle-number 2 --spider.space-radius 150", "1"),
        ["random"] = ("--rand --rand.iterations 15 --rand.min-distance 120 --rand.max-distance 300 --lefthand", "2"),
        ["quiet-grid"] = (Grid, "2.4"),
    };

    public static List<string> Names { get; } = [.. Generated.Keys, Corridor];

    public static Benchmark Benchmark { get; } = new(
        "Seconds of delay for each vehicle in SUMO: means over seeds 1 to 4.",
        ["Own plan", "Best fixed peer", "Stagecraft", "Against best fixed", "Breaches", "Optimize (s)"],
        Rows)
    {
        Scenarios = Names,
    };

    private static string Tools =>
        Path.Combine(Environment.GetEnvironmentVariable("SUMO_HOME") ?? "/usr/share/sumo", "tools");

    /// <summary>Writes a scenario into a folder, and returns its configuration.</summary>
    public static string Make(string name, string folder)
    {
        var config = Path.Combine(folder, $"{name}.sumocfg");
        if (name == Corridor)
        {
            var game = Path.Combine(Tools, "game", Corridor);
            var additions = Path.Combine(Tools, "game", "input_additional.add.xml");
            ExternalProgram.Run("cp", "-r", game, $"{game}.sumocfg", additions, folder).Succeeded();
            return config;
        }

        var (streets, period) = Generated[name];
        var (net, trips) = (Path.Combine(folder, "net.xml"), Path.Combine(folder, "trips.xml"));
        string[] signalled = ["-j", "traffic_light", "--no-turnarounds", "--seed", "1"];
        ExternalProgram.Run("netgenerate", [.. streets.Split(' '), .. signalled, "-o", net]).Succeeded();
        ExternalProgram.Run(
            "python3", "-B", Path.Combine(Tools, "randomTrips.py"), "-n", net, "-o", trips, "-p", period, "-e", "3600",
            "--fringe-factor", "10", "--seed", "1", "--validate", "-r", Path.Combine(folder, "routes.xml")).Succeeded();
        File.WriteAllText(config, """
            <configuration>
              <input><net-file value="net.xml"/><route-files value="trips.xml"/></input>
              <time><begin value="0"/><end value="3600"/></time>
            </configuration>
            """);
        return config;
    }

    private static IEnumerable<string[]> Rows(Planned plan)
    {
        var peers = FixedPeers.For(plan).ToDictionary(peer => peer.Key, peer => DelayOf(peer.Value));
        var (ours, best) = (DelayOf([plan.Signals]), peers.Values.Min());
        yield return
        [
            $"{peers[FixedPeers.Own]:0.0}", $"{best:0.0}", $"{ours:0.0}", $"{ours / best - 1:+0%;-0%}",
            $"{IndependentTools.Audit(plan.Config, plan.Signals).Count}", $"{plan.Seconds:0.0}",
        ];

        double DelayOf(string[] files) => IndependentTools.Judge(plan.Config, files, "--seeds", "1,2,3,4").MeanDelay;
    }
}
