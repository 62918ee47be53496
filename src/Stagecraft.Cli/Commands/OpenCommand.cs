using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using Stagecraft.Cli.Options;
using Stagecraft.Formats.Native;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Workbench;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

internal sealed class OpenCommand : InputCommand
{
    private readonly Interruption interruption;

    private readonly Option<string?> folder = new("--output", "-o")
    {
        Description = "The folder for plans and exports. By default NAME-plans, beside the input.",
        HelpName = "DIR",
        CustomParser = OptionValues.Folder,
    };

    private readonly Option<int> port = new("--port")
    {
        Description = "The port to listen on, at 127.0.0.1. With 0, the default, a free one is picked.",
        HelpName = "N",
        CustomParser = given => ushort.TryParse(given.Tokens[0].Value, out var number)
            ? number
            : OptionValues.Refuse<int>(given, "a whole number from 0 to 65535"),
    };

    private readonly Option<bool> noBrowser = new("--no-browser") { Description = "Only print the address." };

    public OpenCommand(Terminal terminal, Interruption interruption)
        : base("open", "Design and adjust plans in a browser. A new .yaml name starts an empty network.", terminal)
    {
        this.interruption = interruption;
        AcceptPlan("A plan.json, signals.add.xml or utdf.csv to go on from.");
        Add(folder);
        Add(port);
        Add(noBrowser);
    }

    /// <summary>Standard output holds the address alone.</summary>
    protected override void ShowSumoVersion(string sentence) => Terminal.Note(sentence);

    protected override int Run(ParseResult parsed)
    {
        var input = InputOrBlank(parsed);
        var name = Path.GetFileName(input.Path).Split('.')[0];
        var output = parsed.GetValue(folder) ?? Path.Join(Path.GetDirectoryName(input.Path), $"{name}-plans");
        using var workbench = new WorkbenchServer(input, output);
        var cancellation = interruption.Defer();
        using var hangUp = interruption.IncludeHangUp();
        workbench.Notes.ToList().ForEach(Terminal.Note);
        Announce(workbench.Start(parsed.GetValue(port)), parsed);
        cancellation.WaitHandle.WaitOne();
        if (workbench.Stop() is { } unsaved)
        {
            NoteUnlessHungUp($"Work that was not saved is in {unsaved}. Run the same command again to go on with it.");
        }

        return ExitCode.Interrupted;
    }

    private void NoteUnlessHungUp(string message)
    {
        try
        {
            Terminal.Note(message);
        }
        catch (IOException)
        {
            // The terminal has been closed. The next start says the same.
        }
    }

    private Input InputOrBlank(ParseResult parsed)
    {
        var (path, plan) = (InputPath(parsed), PlanPath(parsed));
        if (!Path.Exists(path) && NativeFile.WriterFor(path) is not null && plan is null)
        {
            var network = new Network { Name = Path.GetFileNameWithoutExtension(path) };
            return Input.Of(new Scenario(network, Timing.None), path);
        }

        var input = ReadInput(parsed);
        input.RequireSafePlan();
        return input;
    }

    private void Announce(string address, ParseResult parsed)
    {
        if (WantsJson(parsed))
        {
            Terminal.Json(new { address });
        }
        else
        {
            Terminal.Line(address);
        }

        Terminal.Note("The workbench runs until you press Ctrl-C. Whoever has this address can use it.");
        if (!parsed.GetValue(noBrowser))
        {
            Browse(address);
        }
    }

    private void Browse(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Terminal.Note("No browser could be started. Open the address in one.");
        }
    }
}
