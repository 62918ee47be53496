using Stagecraft.Formats.Native;
using Stagecraft.Search;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class LibrarySampleTests
{
    [Fact]
    public void The_sample_in_the_docs_is_this_code_and_finds_a_better_plan()
    {
        var path = TestEnvironment.Example("junction.yaml");
        using var output = new MemoryStream();

        var scenario = NativeFile.Read(path).Value;
        var result = Optimizer.Optimize(scenario, new SearchOptions { Cycle = new CycleRange(60, 90) });
        var (before, after) = (result.Before?.Measures, result.After.Measures);
        Console.WriteLine($"{before?.MeanDelay:0.0} s to {after.MeanDelay:0.0} s a trip");
        PlanFile.Write(result.Timing, output);

        Assert.True(after.MeanDelay < before!.MeanDelay);
        var sample = TextOf("docs/how-to/use-the-library.md").Split("```csharp\n")[1].Split("```")[0];
        var thisFile = TextOf($"tests/Stagecraft.Cli.Tests/{nameof(LibrarySampleTests)}.cs");
        Assert.Contains(sample, thisFile.Replace("\n        ", "\n"));
    }

    private static string TextOf(string file) => File.ReadAllText(Path.Combine(TestEnvironment.Repository, file));
}
