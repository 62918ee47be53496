namespace Stagecraft.Cli.Tests.Workbench;

/// <summary><c>stagecraft open</c>, running in this process on a free port.</summary>
internal sealed class Opened : RunningWorkbench, IDisposable
{
    private readonly Interruption interruption = new();
    private readonly FirstLine output = new();
    private readonly StringWriter errors = new();
    private readonly Task<int> command;

    public Opened(string input, params string[] options)
    {
        string[] arguments = ["open", input, "--port", "0", "--no-browser", .. options];
        command = Task.Factory.StartNew(
            () => CommandLine.Run(arguments, new Terminal(output, errors), interruption),
            TaskCreationOptions.LongRunning);
        Task.WaitAny(output.Line.Task, command);
        Assert.False(command.IsCompleted, errors.ToString());
        Connect(output.Line.Task.Result);
    }

    /// <summary>Presses Ctrl-C.</summary>
    public Run Close()
    {
        interruption.Request();
        return new Run(command.Result, Address, errors.ToString());
    }

    public void Dispose()
    {
        if (!command.IsCompleted)
        {
            Close();
        }

        Array.ForEach<IDisposable>([Client, interruption, output, errors], each => each.Dispose());
    }

    private sealed class FirstLine : StringWriter
    {
        public TaskCompletionSource<string> Line { get; } = new();

        public override void WriteLine(string? value) => Line.TrySetResult(value ?? "");
    }
}
