using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Stagecraft.Cli;

/// <summary>Ctrl-C. It ends the program at once, unless a command has work to save first.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>Wrappers such as <c>timeout</c> pass a signal on twice, so only a later one is the user's.</summary>
    private static readonly TimeSpan RepeatWindow = TimeSpan.FromSeconds(2);

    private readonly CancellationTokenSource source = new();
    private readonly Stopwatch sinceFirstRequest = new();
    private volatile bool deferred;

    /// <summary>From now on, an interruption only cancels the returned token.</summary>
    public CancellationToken Defer()
    {
        deferred = true;
        return source.Token;
    }

    /// <summary>Until the result is disposed of, closing the terminal asks the command to stop, and waits.</summary>
    public IDisposable IncludeHangUp() => PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
    {
        signal.Cancel = true;
        Request();
    });

    /// <summary>Asks the command to stop, and says whether to wait for it.</summary>
    public bool Request()
    {
        sinceFirstRequest.Start();
        source.Cancel();
        return deferred && sinceFirstRequest.Elapsed < RepeatWindow;
    }

    public void Dispose() => source.Dispose();
}
