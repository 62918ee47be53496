using Stagecraft.Formats.Sumo.Export;
using Stagecraft.Formats.Sumo.Simulation;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Files;

/// <summary>Any input as a SUMO scenario, with the files of signals that put each of its timings in.</summary>
/// <param name="Simulator">The scenario.</param>
/// <param name="Existing">The signals of the existing timing; null if the scenario has them itself.</param>
/// <param name="Planned">Those of the plan; null if there is none.</param>
/// <param name="Warnings">What the scenario leaves out.</param>
internal sealed record SumoStudy(
    Simulator Simulator, ScenarioFile? Existing, ScenarioFile? Planned, ValueList<string> Warnings)
{
    /// <summary>What every such scenario leaves out.</summary>
    public ValueList<string> Notes { get; private init; } = [];

    /// <param name="input">A SUMO scenario stays as it is, and any other is converted.</param>
    /// <param name="plan">The path of the plan that the input holds, if any.</param>
    /// <param name="cancellation">Ends the conversion.</param>
    public static SumoStudy Of(Input input, string? plan, CancellationToken cancellation)
    {
        // SUMO's own kind of file runs as it is, so that a result holds for that very file.
        if (plan is not null && FileKinds.Of(plan) == FileKind.Sumo)
        {
            var signals = ScenarioFile.Of(File.ReadAllBytes(plan)) with { Path = plan };
            return new SumoStudy(input.Sumo!.Simulator, null, signals, []);
        }

        if (plan is not null)
        {
            input.RequireSafe(plan);
        }

        return input.Sumo is { } sumo
            ? new SumoStudy(
                sumo.Simulator, null, plan is null ? null : ScenarioFile.Of(sumo.SignalsFor(input.Timing)), [])
            : Converted(input, plan is null ? null : input.Timing, cancellation);
    }

    /// <summary>The scenario's files with the plan put in, named after its configuration and beside it.</summary>
    public List<(string Path, Action<Stream> Content)> FilesAt(string configuration) =>
        (Simulator.Files with { Signals = Planned ?? Existing }).Named(Path.GetFileName(configuration))
        .ConvertAll<(string, Action<Stream>)>(each =>
            (Path.Join(Path.GetDirectoryName(configuration), each.Name), stream => stream.Write(each.File.Content())));

    private static SumoStudy Converted(Input input, Timing? plan, CancellationToken cancellation)
    {
        var (network, existing) = input.Scenario;
        var export = new SumoExport(network);
        if (!export.HasLanes)
        {
            throw Input.Fault(input.Path, "There is no lane for vehicles to simulate.", "Add an approach with lanes.");
        }

        if (input.Untimed() is { } untimed)
        {
            const string Remedy = "Run 'stagecraft optimize', and give its plan.json with --plan.";
            throw Input.Fault(input.Path, $"There is no timing of {untimed} to simulate.", Remedy);
        }

        return new SumoStudy(
            export.BuildAsync([existing, input.Timing], cancellation).GetAwaiter().GetResult(),
            ScenarioFile.Of(export.SignalsFor(existing, "existing")),
            plan is null ? null : ScenarioFile.Of(export.SignalsFor(plan, "plan")),
            [.. export.Warnings])
        {
            Notes = [.. export.Notes],
        };
    }
}
