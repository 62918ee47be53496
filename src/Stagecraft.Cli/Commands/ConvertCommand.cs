using System.CommandLine;
using Stagecraft.Cli.Options;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

internal sealed class ConvertCommand : InputCommand
{
    private readonly Interruption interruption;
    private readonly Option<ControlMode> control = SearchOptionSet.Control();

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
        Add(control);
    }

    protected override int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(output);
        var options = new ConvertOptions { OutputFile = path, Control = parsed.GetValue(control) };
        var input = ReadInput(parsed);
        var cancellation = interruption.Defer();
        var result = RunWorkflow(progress => ConvertWorkflow.Run(input, options, progress, cancellation));

        var controllers = input.Scenario.Network.Controllers.Count;
        if (WantsJson(parsed))
        {
            Terminal.Json(new { controllers, Output = path, result.Files, result.Warnings });
        }
        else
        {
            Terminal.Line($"Wrote {path}, with {Wording.Count(controllers, "controller")}.");
            foreach (var file in result.Files.SkipLast(1))
            {
                Terminal.Line($"Wrote {file}.");
            }
        }

        return ExitCode.After(cancellation);
    }
}
