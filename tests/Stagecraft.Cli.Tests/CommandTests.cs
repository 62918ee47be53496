using Stagecraft.TestSupport;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Tests;

/// <summary>Gives each test a folder of its own, which holds a network of the two crossings X and Y.</summary>
public abstract class CommandTests : IDisposable
{
    protected CommandTests() => Network = Folder.Save(Samples.Crossings("X", "Y"));

    protected ScratchFolder Folder { get; } = new();

    protected string Network { get; }

    /// <summary>A folder for output, which is not there yet.</summary>
    protected string Out => Folder.PathOf("out");

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected string Written(string name) => Path.Combine(Out, name);

    /// <summary>What a folder holds, but for the list of what was written into it.</summary>
    protected static string[] NamesIn(string folder)
    {
        var entries = new DirectoryInfo(folder).EnumerateFileSystemInfos()
            .Where(entry => entry.Name != OutputManifest.FileName);
        return [.. entries.Select(entry => entry.Name).Order(StringComparer.Ordinal)];
    }
}
