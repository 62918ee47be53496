using System.CommandLine;
using Stagecraft.Cli.Options;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

/// <summary>A command that reads a network, and answers in words or in JSON.</summary>
internal abstract class InputCommand : Command
{
    private readonly Argument<string> input = new("INPUT")
    {
        Description = "A native .yaml or .json network, a .sumocfg, a .net.xml with --routes, or a UTDF .csv.",
    };

    private readonly SumoOptionSet sumo = new();
    private readonly UtdfOptionSet utdf = new();
    private readonly CountOptionSet counts = new();
    private readonly Option<string?> plan = new("--plan") { HelpName = "FILE" };
    private readonly Option<bool> json = new("--json") { Description = "Print the result as one JSON object." };
    private string? lastLine;

    protected InputCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        Add(input);
        sumo.Options.Concat(utdf.Options).Concat(counts.Options).ToList().ForEach(Add);
        Add(json);
        SetAction(RunToLastLine);
    }

    protected Terminal Terminal { get; }

    /// <summary>Whether it runs the installed SUMO, whose defaults then hold whatever version is asked for.</summary>
    protected virtual bool RunsSumo => false;

    protected abstract int Run(ParseResult parsed);

    /// <summary>Says whose defaults were used. It follows the result, so that a refusal prints nothing.</summary>
    protected virtual void ShowSumoVersion(string sentence) => lastLine = sentence;

    protected void AcceptPlan(string description)
    {
        plan.Description = description;
        Add(plan);
    }

    protected string InputPath(ParseResult parsed) => parsed.GetRequiredValue(input);

    protected string? PlanPath(ParseResult parsed) => parsed.GetValue(plan);

    protected bool WantsJson(ParseResult parsed) => parsed.GetValue(json);

    /// <summary>Reads the network, any counts and any plan, and shows their notes and warnings.</summary>
    protected Input ReadInput(ParseResult parsed)
    {
        var options = new InputOptions
        {
            Sumo = sumo.ValuesIn(parsed),
            Utdf = utdf.ValuesIn(parsed),
            Counts = counts.ValuesIn(parsed),
            UseInstalledSumo = RunsSumo,
        };
        var read = Input.Read(InputPath(parsed), options);
        if (read.Sumo?.Version is { } version)
        {
            Terminal.AddToJson("sumoVersion", new { Number = $"{version.Number}", version.Source });
            if (!WantsJson(parsed))
            {
                ShowSumoVersion($"{version}");
            }
        }

        read = PlanPath(parsed) is { } path ? read.WithPlan(path) : read;
        Terminal.AddToJson("notes", read.Notes);
        read.Notes.ToList().ForEach(Terminal.Note);
        Terminal.Warn(read.Warnings);
        return read;
    }

    /// <summary>Runs a workflow with its progress on show. Its notes take the place of the input's in JSON.</summary>
    protected T RunWorkflow<T>(Func<IProgress<WorkflowProgress>, T> workflow)
        where T : WorkflowResult
    {
        var result = Terminal.WithProgress(workflow);
        Terminal.AddToJson("notes", result.Notes);
        return result;
    }

    /// <summary>Names any files that were written, but only the folders of a report's exports.</summary>
    protected void ShowWritten(WorkflowResult result, string? outputFolder)
    {
        if (outputFolder is null)
        {
            return;
        }

        var named =
            from path in result.Files
            let folder = Path.GetRelativePath(outputFolder, Path.GetDirectoryName(Path.GetFullPath(path))!)
            select OutputNames.ExportFolders.Contains(folder) ? Path.Combine(outputFolder, folder) : path;
        Terminal.Line($"Wrote {string.Join(", ", named.Distinct())}.");
    }

    private int RunToLastLine(ParseResult parsed)
    {
        var exitCode = Run(parsed);
        if (lastLine is not null)
        {
            Terminal.Line(lastLine);
        }

        return exitCode;
    }
}
