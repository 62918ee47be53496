using System.Diagnostics;
using Stagecraft.TestSupport;

namespace Stagecraft.Benchmarks;

/// <summary>The command as <c>dotnet publish -c Release</c> builds it, so times include its real start-up.</summary>
internal sealed class PublishedTool : IDisposable
{
    private readonly ScratchFolder folder = new();

    public PublishedTool()
    {
        var project = Path.Combine(TestEnvironment.Repository, "src", "Stagecraft.Cli");
        ExternalProgram.Run("dotnet", "publish", project, "-c", "Release", "-o", folder.Root).Succeeded();
    }

    public ExternalProgram Run(params string[] arguments) =>
        ExternalProgram.Run(folder.PathOf("stagecraft"), arguments).Succeeded();

    public Measured Measure(params string[] arguments) => Measured.Run(folder.PathOf("stagecraft"), arguments);

    /// <summary>For a command that runs until it is ended.</summary>
    public Process Start(params string[] arguments) => Process.Start(
        new ProcessStartInfo(folder.PathOf("stagecraft"), arguments) { RedirectStandardOutput = true })!;

    public void Dispose() => folder.Dispose();
}
