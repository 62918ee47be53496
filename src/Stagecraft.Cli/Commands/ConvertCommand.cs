using System.CommandLine;
using Stagecraft.Formats.Files;
using Stagecraft.Plans;
using Stagecraft.Reports;

namespace Stagecraft.Cli.Commands;

internal sealed class ConvertCommand : InputCommand
{
    private readonly Interruption interruption;

    private readonly Argument<string> output = new("OUTPUT")
    {
        Description = "The .yaml or .json file to write, or a .sumocfg, which gets its other files beside it.",
    };

    public ConvertCommand(Terminal terminal, Interruption interruption)
        : base("convert", "Write the input as a native file, or as a SUMO scenario.", terminal)
    {
        this.interruption = interruption;
        Add(output);
        AcceptPlan("A plan.json, signals.add.xml or utdf.csv to put in, in place of the existing timing.");
    }

    protected override int Run(ParseResult parsed)
    {
        var (path, plan) = (parsed.GetRequiredValue(output), PlanPath(parsed));
        var toSumo = path.EndsWith(".sumocfg", StringComparison.OrdinalIgnoreCase);
        if (!toSumo && FileKinds.Of(path) is not (FileKind.Yaml or FileKind.Json))
        {
            throw new UsageException(
                $"{path}: This kind of file cannot be written. Name a .yaml, .json or .sumocfg file.");
        }

        var input = ReadInput(parsed);
        if (plan is not null)
        {
            input.RequireSafe(plan);
        }

        var cancellation = interruption.Defer();
        using var files = new OutputFiles();
        files.Claim(path, input.Files);
        var study = toSumo ? SumoStudy.Of(input, plan, cancellation) : null;
        input = Noted(input, study?.Notes ?? []);
        string[] omitted = study is null ? [] : [.. study.Warnings, .. OmittedWalks(input)];
        Terminal.Warn(omitted);
        var contents = study is null ? [(path, NativeContent(input, path))] : study.FilesAt(path);
        contents.ForEach(file => files.Claim(file.Path, input.Files));
        files.Write(contents);

        var (controllers, written) = (input.Scenario.Network.Controllers.Count, contents.ConvertAll(file => file.Path));
        if (WantsJson(parsed))
        {
            var warnings = input.Warnings.Concat(omitted);
            Terminal.Json(new { controllers, Output = path, Files = written, warnings });
        }
        else
        {
            Terminal.Line($"Wrote {path}, with {Wording.Count(controllers, "controller")}.");
            written[..^1].ForEach(file => Terminal.Line($"Wrote {file}."));
        }

        return cancellation.IsCancellationRequested ? ExitCode.Interrupted : ExitCode.Done;
    }

    private static string[] OmittedWalks(Input input)
    {
        var groups = input.Scenario.Network.Controllers.SelectMany(controller => controller.Groups);
        const string Warning = "The SUMO scenario holds no walk or pedestrian clearance, so a plan that is made from "
            + "it may be too short for them. Optimise this input, and use the scenario to simulate.";
        return input.Sumo is null && groups.Any(group => group.Pedestrian || group.Phase?.Walk > 0) ? [Warning] : [];
    }

    private static Action<Stream> NativeContent(Input input, string path)
    {
        var network = input.Scenario.Network;
        var timings = input.Timing.Controllers.ToLookup(timing => timing.Controller);
        var inNetworkOrder = new Timing([.. network.Controllers.SelectMany(controller => timings[controller.Id])]);
        return stream => FileKinds.NativeWriter(path)!(input.Scenario.StartingFrom(inNetworkOrder), stream);
    }
}
