using Stagecraft.Formats;
using Stagecraft.Formats.Native;
using Stagecraft.Formats.Sumo;
using Stagecraft.Plans;

namespace Stagecraft.Workflows;

/// <summary>Writes an input as a native file or a SUMO scenario, as <c>stagecraft convert</c> does.</summary>
public static class ConvertWorkflow
{
    /// <summary>Writes all the files or none.</summary>
    /// <param name="input">If it has a plan, that takes the place of the existing timing.</param>
    /// <param name="options">Where to write.</param>
    /// <param name="progress">Hears each note and warning about what the new files leave out.</param>
    /// <param name="cancellation">Ends SUMO's <c>netconvert</c>.</param>
    /// <exception cref="InputException">The plan is not safe, or SUMO would lack lanes or a timing.</exception>
    /// <exception cref="SimulationException"><c>netconvert</c> is needed, but is missing or fails.</exception>
    /// <exception cref="OutputException">A file cannot be written.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled, and nothing is written.</exception>
    public static ConvertResult Run(
        Input input,
        ConvertOptions options,
        IProgress<WorkflowProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        using var run = new WorkflowRun(input, progress);
        input.RequireSafePlan();
        run.Claim(options.OutputFile);
        var files = Convert(input, options, cancellation);
        run.Note(files.Notes);
        run.Warn(files.Warnings);
        run.Write(files.Value);
        return new ConvertResult(run);
    }

    /// <summary>The files that <see cref="Run"/> would write, for a caller that writes them itself.</summary>
    /// <inheritdoc cref="Run" path="/param[@name!='progress']"/>
    /// <exception cref="InputException">The plan is not safe, or SUMO would lack lanes or a timing.</exception>
    /// <exception cref="SimulationException"><c>netconvert</c> is needed, but is missing or fails.</exception>
    public static Loaded<ValueList<OutputFile>> FilesOf(
        Input input, ConvertOptions options, CancellationToken cancellation = default)
    {
        using var culture = new InvariantCultureScope();
        input.RequireSafePlan();
        return Convert(input, options, cancellation);
    }

    private static Loaded<ValueList<OutputFile>> Convert(
        Input input, ConvertOptions options, CancellationToken cancellation)
    {
        var path = options.OutputFile;
        if (NativeFile.WriterFor(path) is { } write)
        {
            var scenario = WithPlanAsExisting(input).WithControl(options.Control);
            return new([new OutputFile(path, stream => write(scenario, stream))], []);
        }

        var simulation = InputSimulation.Of(input, options.Control, cancellation);
        var files = simulation.Value.Planned.Files(Path.GetFileName(path))
            .Select(file => new OutputFile(Path.Join(Path.GetDirectoryName(path), file.Name), file.Write));
        return new([.. files], [.. simulation.Warnings, .. OmittedWalks(input)]) { Notes = simulation.Notes };
    }

    private static Scenario WithPlanAsExisting(Input input)
    {
        var timings = input.Timing.Controllers.ToLookup(timing => timing.Controller);
        var inNetworkOrder = input.Scenario.Network.Controllers.SelectMany(controller => timings[controller.Id]);
        return input.Scenario.StartingFrom(new Timing([.. inNetworkOrder]));
    }

    private static string[] OmittedWalks(Input input)
    {
        var groups = input.Scenario.Network.Controllers.SelectMany(controller => controller.Groups);
        const string Warning = "The SUMO scenario holds no walk or pedestrian clearance, so a plan that is made from "
            + "it may be too short for them. Optimise this input, and use the scenario to simulate.";
        return input.Sumo is null && groups.Any(group => group.Pedestrian || group.Phase?.Walk > 0) ? [Warning] : [];
    }
}
