using System.Diagnostics;

namespace Stagecraft.TestSupport;

/// <summary>How a run of another program ended.</summary>
public sealed record ExternalProgram(int ExitCode, string Output, string Errors)
{
    public ExternalProgram Succeeded() =>
        ExitCode == 0 ? this : throw new InvalidOperationException($"Exit {ExitCode}: {Errors}{Output}");

    public static ExternalProgram Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new ExternalProgram(process.ExitCode, output, errors.Result);
    }

    /// <summary>Runs one of the independent Python tools that come with the real scenarios.</summary>
    public static ExternalProgram RunTool(string script, params string[] arguments) =>
        Run("python3", ["-B", Path.Combine(TestEnvironment.Data, "tools", script), .. arguments]);
}
