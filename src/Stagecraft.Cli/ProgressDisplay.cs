using Spectre.Console;
using Stagecraft.Workflows;

namespace Stagecraft.Cli;

/// <summary>Shows a workflow's notes and warnings as they come, and a bar while it works if someone watches.</summary>
/// <param name="terminal">Where the messages go.</param>
/// <param name="newConsole">Gives the console for the bar. It is only called once there is long work.</param>
internal sealed class ProgressDisplay(Terminal terminal, Func<IAnsiConsole> newConsole)
    : IProgress<WorkflowProgress>, IDisposable
{
    private readonly Lock gate = new();
    private readonly Lazy<IAnsiConsole> console = new(newConsole);
    private ProgressTask? bar;
    private TaskCompletionSource? removal;
    private Task? drawing;

    public void Report(WorkflowProgress value)
    {
        lock (gate)
        {
            if (value.Kind == ProgressKind.Working)
            {
                ShowBar(value);
                return;
            }

            RemoveBar();
            if (value.Kind == ProgressKind.Warning)
            {
                terminal.Warn(value.Text);
            }
            else
            {
                terminal.Note(value.Text);
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            RemoveBar();
        }
    }

    private void ShowBar(WorkflowProgress value)
    {
        if (!terminal.ErrorsAreScreen || !console.Value.Profile.Capabilities.Ansi)
        {
            return;
        }

        drawing ??= console.Value.Progress().AutoClear(true)
            .Columns(new ProgressBarColumn(), new PercentageColumn(), new TaskDescriptionColumn())
            .StartAsync(display =>
            {
                (bar, removal) = (display.AddTask(value.Text, maxValue: 1), new TaskCompletionSource());
                return removal.Task;
            });
        (bar!.Value, bar.Description) = (value.Done, value.Text);
    }

    private void RemoveBar()
    {
        removal?.SetResult();
        drawing?.GetAwaiter().GetResult();
        (bar, removal, drawing) = (null, null, null);
    }
}
