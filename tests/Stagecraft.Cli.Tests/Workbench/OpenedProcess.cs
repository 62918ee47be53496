using System.Diagnostics;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Workbench;

/// <summary><c>stagecraft open</c> in a process of its own, which a signal can end.</summary>
internal sealed class OpenedProcess : RunningWorkbench, IDisposable
{
    private readonly Process process;

    public OpenedProcess(string input, params string[] options)
    {
        // Under nohup, the process would inherit that hang-ups are ignored.
        var command = Path.Join(AppContext.BaseDirectory, "stagecraft.dll");
        string[] arguments = ["--default-signal=HUP", "dotnet", command, "open", input, "--no-browser", .. options];
        process = Process.Start(
            new ProcessStartInfo("env", arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Connect(process.StandardOutput.ReadLine() ?? throw new IOException(process.StandardError.ReadToEnd()));
    }

    /// <summary>Returns the exit code.</summary>
    public int EndWith(string signal)
    {
        ExternalProgram.Run("sh", "-c", $"kill -{signal} {process.Id}").Succeeded();
        process.WaitForExit();
        return process.ExitCode;
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
        Client.Dispose();
    }
}

/// <summary>A theory that sends signals with the tools of Linux.</summary>
public sealed class TheoryOnLinuxAttribute : TheoryAttribute
{
    public TheoryOnLinuxAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs Linux, to send signals.";
}
