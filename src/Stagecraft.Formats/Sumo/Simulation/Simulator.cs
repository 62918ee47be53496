using System.Globalization;
using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Simulation;

/// <summary>Runs SUMO on a scenario.</summary>
/// <remarks>
/// Each run has a folder of its own, with an <see cref="IsolatedScenarioCopy"/> of the files under plain names.
/// So no name from the input reaches a command line, and nothing is written outside that folder.
/// </remarks>
/// <param name="Files">The scenario's files and settings.</param>
/// <param name="Period">When the vehicles that count set off.</param>
internal sealed record Simulator(ScenarioFiles Files, Period Period)
{
    /// <summary>Seconds for which a run goes on after the period, so that holding traffic back gains nothing.</summary>
    private const double Drain = 3600;

    private const string Config = "run.sumocfg", Trips = "trips.xml", Totals = "totals.xml", Driven = "driven.xml";
    private const string Summary = "summary.xml", Collisions = "collisions.xml";

    private static readonly (string, string)[] WatchJunctions =
    [
        ("collision.check-junctions", "true"), ("collision.action", "warn"), ("collision.stoptime", "0"),
        ("collision-output", Collisions),
    ];

    /// <summary>By default a vehicle also collides when it comes nearer to another than its minimum gap.</summary>
    private static readonly (string, string)[] TouchingOnly = [("collision.mingap-factor", "0")];

    public SumoProgram Program { get; init; } = SumoProgram.Find("sumo");

    /// <summary>Seconds in a step, if not the scenario's own.</summary>
    public double? Step { get; init; }

    /// <summary>If set, it is given each vehicle's route and times, and emissions are not worked out.</summary>
    public Action<SumoElement>? ReadRoute { get; init; }

    /// <summary>One sentence for each option without which its figures differ from those of SUMO on its own.</summary>
    public IEnumerable<string> Warnings => Files.Settings.Where(RunOptionFilter.LosesVehicles).Select(option =>
        $"SUMO runs without the scenario's {option.Name} of {option.Value}, so that every vehicle counts.");

    /// <summary>Lets a caller fail at once, and not after a search.</summary>
    /// <exception cref="SimulationException">SUMO is missing.</exception>
    public void RequireInstalled()
    {
        using var folder = new WorkFolder();
        Program.RunAsync(folder, ["--version"], CancellationToken.None).GetAwaiter().GetResult();
    }

    /// <summary>Runs the scenario with its own way of treating collisions.</summary>
    /// <param name="signals">An additional file to load last, or null for the scenario as it is.</param>
    /// <param name="seed">Of SUMO's random numbers.</param>
    /// <param name="cancellation">Ends SUMO.</param>
    /// <exception cref="SimulationException">SUMO is missing or fails.</exception>
    public async Task<SimulatedRun> RunAsync(ScenarioFile? signals, int seed, CancellationToken cancellation)
    {
        using var folder = new WorkFolder();
        return await RunInAsync(folder, signals, seed, [], cancellation);
    }

    /// <summary>The same figures, but the collisions are of vehicles that touch, also inside junctions.</summary>
    /// <inheritdoc cref="RunAsync"/>
    public async Task<SimulatedRun> RunCountingCollisionsAsync(
        ScenarioFile? signals, int seed, CancellationToken cancellation)
    {
        // Recording collisions changes a run only if SUMO would have acted on one. By default it acts
        // only on those in a lane, which are rare, so one run usually gives both the delay and the count.
        using var folder = new WorkFolder();
        if (!Files.Settings.Any(option => option.Name.StartsWith("collision.", StringComparison.Ordinal)))
        {
            var watched = await RunInAsync(folder, signals, seed, WatchJunctions, cancellation);
            if (!HasLaneCollision(folder.PathOf(Collisions)))
            {
                return watched;
            }
        }

        var counted = await RunInAsync(folder, signals, seed, [.. WatchJunctions, .. TouchingOnly], cancellation);
        return await RunAsync(signals, seed, cancellation) with { Collisions = counted.Collisions };
    }

    private static bool HasLaneCollision(string collisions)
    {
        var found = false;
        XmlFile.Read(collisions, new SumoInputLog(), collision => found |= collision["type"] != "junction");
        return found;
    }

    private async Task<SimulatedRun> RunInAsync(
        WorkFolder folder, ScenarioFile? signals, int seed, (string, string)[] options, CancellationToken cancellation)
    {
        var copy = new IsolatedScenarioCopy(folder);
        var own = RunOptionFilter.Kept(Files.Settings).Select(option => WithCopiedState(option, copy));
        var files = Files.Unzipped() with { Signals = signals, Settings = [.. options, .. SettingsFor(seed), .. own] };
        foreach (var (name, file) in files.Named(Config))
        {
            copy.Save(file, name);
        }

        if (await Program.RunAsync(folder, ["-c", Config], cancellation) is { } reason)
        {
            throw new SimulationException($"SUMO refused the run: {reason} Check that it runs the scenario by itself.");
        }

        if (ReadRoute is not null)
        {
            XmlFile.Read(folder.PathOf(Driven), new SumoInputLog(), ReadRoute);
        }

        // SUMO's count of discarded vehicles includes those that a scale leaves out, which are no part of the demand.
        var isScaledDown = copy.ScalesDemandDown
            || Files.Settings.Any(option => option.Name == "scale" && SumoElement.ParseNumber(option.Value) < 1);
        var discarded = isScaledDown ? 0 : SimulatedRun.DiscardedIn(folder.PathOf(Summary), Period);
        return SimulatedRun.Read(folder.PathOf(Trips), folder.PathOf(Totals), discarded, Period, Period.End + Drain);
    }

    /// <summary>A saved state holds vehicles, whose parameters may name outputs.</summary>
    private static (string, string) WithCopiedState((string Name, string Value) option, IsolatedScenarioCopy copy) =>
        option is ("load-state", var path) && Path.IsPathRooted(path)
            ? (option.Name, copy.Add(path, isXml: true))
            : option;

    private (string Name, string Value)[] SettingsFor(int seed)
    {
        (string, string)[] emissions = [("device.emissions.probability", "1")];
        (string, string)[] routes =
        [
            ("vehroute-output", Driven), ("vehroute-output.exit-times", "true"),
            ("vehroute-output.last-route", "true"), ("vehroute-output.intended-depart", "true"),
        ];
        (string, string)[] step = Step is { } seconds ? [("step-length", Text(seconds))] : [];
        return
        [
            ("end", Text(Period.End + Drain)), ("seed", Text(seed)), .. step,
            ("tripinfo-output", Trips), ("statistic-output", Totals), .. ReadRoute is null ? emissions : routes,
            ("tripinfo-output.write-unfinished", "true"), ("tripinfo-output.write-undeparted", "true"),
            ("summary-output", Summary), ("summary-output.period", "1"),
            ("device.ssm.file", IsolatedScenarioCopy.NullDevice), ("no-step-log", "true"), ("no-warnings", "true"),

            // Validation would fetch schemas from the web wherever SUMO_HOME is not set.
            ("xml-validation", "never"), ("xml-validation.net", "never"), ("xml-validation.routes", "never"),
        ];

        static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);
    }
}
