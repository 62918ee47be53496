using System.CommandLine;
using System.Globalization;
using Stagecraft.Cli.Options;
using Stagecraft.Formats.Native;
using Stagecraft.Generation;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

internal sealed class GenerateCommand : Command
{
    private readonly Terminal terminal;
    private readonly Argument<string> shape = new("SHAPE") { Description = "A grid, or an arterial." };
    private readonly Argument<string> size =
        new("SIZE") { Description = "Junctions: 32x32 for a grid, 10 for an arterial." };
    private readonly Option<bool> json = new("--json") { Description = "Print the result as one JSON object." };

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "The .yaml or .json file to write.",
        HelpName = "FILE",
        Required = true,
    };

    private readonly Option<int?> seed = new("--seed")
    {
        Description = "Seeds the spacing of the streets and their traffic. 1 by default.",
        HelpName = "N",
        CustomParser = OptionValues.Seed,
    };

    public GenerateCommand(Terminal terminal)
        : base("generate", "Make up a network with traffic and a timing to start from.")
    {
        this.terminal = terminal;
        Add(shape.AcceptOnlyFromAmong("grid", "arterial"));
        Add(size);
        Add(output);
        Add(seed);
        Add(json);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(output);
        if (NativeFile.WriterFor(path) is null)
        {
            throw new UsageException($"{path}: Name a .yaml or .json file. 'stagecraft convert' makes others of it.");
        }

        var scenario =
            Generate(parsed.GetRequiredValue(shape), parsed.GetRequiredValue(size), parsed.GetValue(seed) ?? 1);
        ConvertWorkflow.Run(Input.Of(scenario), new ConvertOptions { OutputFile = path });

        var controllers = scenario.Network.Controllers.Count;
        if (parsed.GetValue(json))
        {
            terminal.Json(new { Controllers = controllers, Output = path });
        }
        else
        {
            terminal.Line($"Wrote {path}, with {Wording.Count(controllers, "controller")}.");
        }

        return ExitCode.Done;
    }

    private static Scenario Generate(string shape, string size, int seed)
    {
        var counts = Array.ConvertAll(
            size.Split('x', 'X', '×'),
            part => int.TryParse(part, CultureInfo.InvariantCulture, out var count) ? count : 0);
        var fits = counts.Min() >= 1 && counts.Aggregate(1.0, (all, count) => all * count) <= Limits.Controllers;
        return (shape, counts) switch
        {
            ("grid", [var columns, var rows]) when fits => SyntheticNetwork.Grid(columns, rows, seed),
            ("arterial", [var junctions]) when fits => SyntheticNetwork.Arterial(junctions, seed),
            _ => throw new UsageException(
                $"The size cannot be '{size}'. Give from 1 to {Limits.Controllers} junctions, "
                + $"as in {(shape == "grid" ? "32x32" : "10")}."),
        };
    }
}
