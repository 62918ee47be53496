using System.CommandLine;
using Stagecraft.Cli.Commands;
using Stagecraft.Formats;
using Stagecraft.Formats.Sumo;
using Stagecraft.Search;
using Stagecraft.Workflows;

namespace Stagecraft.Cli;

/// <summary>Runs one command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal, Interruption interruption)
    {
        try
        {
            return ParseAndInvoke(arguments, terminal, interruption);
        }
        catch (Exception error)
        {
            var (exitCode, messages) = Explain(error);
            foreach (var message in messages)
            {
                terminal.Error(message);
            }

            return exitCode;
        }
    }

    private static int ParseAndInvoke(string[] arguments, Terminal terminal, Interruption interruption)
    {
        var root = new RootCommand("Designs safe traffic signal plans for street networks.")
        {
            new OptimizeCommand(terminal, interruption),
            new EvaluateCommand(terminal),
            new CheckCommand(terminal),
            new StagesCommand(terminal),
            new ConvertCommand(terminal, interruption),
            new VerifyCommand(terminal, interruption),
            new CompareCommand(terminal, interruption),
            new GenerateCommand(terminal),
            new OpenCommand(terminal, interruption),
        };

        // Without response files, a name that starts with @ is just a name.
        var parsed = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            foreach (var error in parsed.Errors)
            {
                terminal.Error(error.Message.ReplaceLineEndings("").Replace('\t', ' '));
            }

            var command = parsed.CommandResult.Command;
            terminal.Errors.WriteLine($"See 'stagecraft {(command == root ? "" : $"{command.Name} ")}--help'.");
            return ExitCode.BadInput;
        }

        return parsed.Invoke(new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Errors,
            EnableDefaultExceptionHandler = false,
        });
    }

    private static (int ExitCode, IEnumerable<string> Messages) Explain(Exception error) => error switch
    {
        InputException input => (ExitCode.BadInput, input.Faults.Select(fault => fault.ToString())),
        UsageException or WorkflowOptionsException or OutputException or SimulationException =>
            (ExitCode.BadInput, [error.Message]),
        SearchOptionsException => (ExitCode.BadInput, error.Message.Split('\n')),
        NoFeasiblePlanException => (ExitCode.NoFeasiblePlan, error.Message.Split('\n')),
        OperationCanceledException => (ExitCode.Interrupted, ["Interrupted before there was a result."]),
        _ => (ExitCode.InternalFault, [DescribeInternalFault(error.GetBaseException())]),
    };

    private static string DescribeInternalFault(Exception error) =>
        $"Stagecraft has a fault ({error.GetType().Name}: {error.Message}). " +
        "Please report it, with the command and its input.";
}
