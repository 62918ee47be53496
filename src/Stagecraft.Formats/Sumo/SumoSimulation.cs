using Stagecraft.Formats.Sumo.Export;
using Stagecraft.Formats.Sumo.Simulation;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo;

/// <summary>A scenario with one timing of its signals, ready to be run in the installed SUMO or to be saved.</summary>
/// <remarks>A run takes place in a temporary folder, on a copy of the files, and writes nowhere else.</remarks>
public sealed class SumoSimulation
{
    private readonly Simulator simulator;

    /// <summary>The programmes that load last; null if the scenario's own run.</summary>
    private readonly ScenarioFile? signals;

    private readonly Func<Timing, byte[]> writeSignals;

    private SumoSimulation(Simulator simulator, ScenarioFile? signals, Func<Timing, byte[]> writeSignals) =>
        (this.simulator, this.signals, this.writeSignals) = (simulator, signals, writeSignals);

    /// <summary>One sentence for each option of the scenario that runs ignore, so that every vehicle counts.</summary>
    public ValueList<string> Warnings => [.. simulator.Warnings];

    /// <summary>A SUMO scenario as it was read, with its own programmes.</summary>
    public static SumoSimulation Of(SumoScenario scenario) =>
        new(scenario.Simulator, signals: null, scenario.SignalsFor);

    /// <summary>Whether a network has a lane for vehicles, which <see cref="BuildAsync"/> needs.</summary>
    public static bool CanBuild(Network network) =>
        PlacedMovement.AllIn(network).Any(placed => placed.Movement.Turn != Turn.Crossing);

    /// <summary>
    /// Builds streets and traffic for any network with SUMO's <c>netconvert</c>, and puts its existing timing in,
    /// with its actuation. The warnings and notes say what the result leaves out.
    /// </summary>
    /// <param name="scenario">A sound network, with at least one lane.</param>
    /// <param name="plans">The timings that it may be given later. Its step is one at which all switch on time.</param>
    /// <param name="cancellation">Ends <c>netconvert</c>.</param>
    /// <exception cref="ArgumentException">The network has no lane.</exception>
    /// <exception cref="SimulationException"><c>netconvert</c> is missing or fails.</exception>
    public static async Task<Loaded<SumoSimulation>> BuildAsync(
        Scenario scenario, IEnumerable<Timing> plans, CancellationToken cancellation = default)
    {
        if (!CanBuild(scenario.Network))
        {
            throw new ArgumentException("The network has no lane for vehicles.", nameof(scenario));
        }

        var export = new SumoExport(scenario.Network);
        List<Timing> timings = [scenario.Existing, .. plans];
        var simulator = await export.BuildAsync(timings, cancellation).ConfigureAwait(false);
        var existing = ScenarioFile.Of(export.SignalsFor(scenario.Existing, "existing"));
        var simulation = new SumoSimulation(simulator, existing, plan => export.SignalsFor(plan, "plan"));
        return new(simulation, [.. export.WarningsFor(timings)]) { Notes = [.. export.Notes] };
    }

    /// <summary>The same with a plan in place of the present timing.</summary>
    /// <param name="plan">A timing that passes <see cref="SafetyCheck"/>.</param>
    public SumoSimulation WithPlan(Timing plan) => new(simulator, ScenarioFile.Of(writeSignals(plan)), writeSignals);

    /// <summary>The same with a file of signal programmes, which SUMO is given as it is.</summary>
    /// <param name="path">An additional file that <see cref="SumoScenario.ReadSignals"/> accepts.</param>
    public SumoSimulation WithSignalsFile(string path) =>
        new(simulator, ScenarioFile.Of(File.ReadAllBytes(path)) with { Path = path }, writeSignals);

    /// <summary>Runs SUMO once. Collisions are those of vehicles that touch, also inside junctions.</summary>
    /// <param name="seed">Of SUMO's random numbers.</param>
    /// <param name="step">Seconds in SUMO's step; null for the scenario's own.</param>
    /// <param name="cancellation">Ends SUMO.</param>
    /// <exception cref="SimulationException">SUMO is missing or fails.</exception>
    public Task<SimulatedRun> RunAsync(int seed, double? step = null, CancellationToken cancellation = default) =>
        (simulator with { Step = step }).RunCountingCollisionsAsync(signals, seed, cancellation);

    /// <summary>The scenario's files, which belong in one folder. The configuration comes last.</summary>
    /// <param name="configuration">The name of the <c>.sumocfg</c>, after which the others are named.</param>
    public IReadOnlyList<(string Name, Action<Stream> Write)> Files(string configuration) =>
        (simulator.Files with { Signals = signals }).Named(configuration)
            .ConvertAll<(string, Action<Stream>)>(each => (each.Name, stream => stream.Write(each.File.Content())));

    /// <summary>Lets a caller fail at once, and not after long work.</summary>
    /// <exception cref="SimulationException">SUMO is missing.</exception>
    public void RequireInstalled() => simulator.RequireInstalled();
}
