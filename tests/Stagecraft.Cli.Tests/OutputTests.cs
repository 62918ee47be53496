using Stagecraft.Workflows;

namespace Stagecraft.Cli.Tests;

public class OutputTests : CommandTests
{
    [Fact]
    public void The_input_is_not_overwritten_however_its_path_is_spelt()
    {
        var content = File.ReadAllText(Network);
        Directory.CreateDirectory(Folder.PathOf("deep"));
        Directory.CreateSymbolicLink(Folder.PathOf("deep/up"), "..");
        File.CreateSymbolicLink(Folder.PathOf("alias.json"), "deep/up/network.json");
        string[] spellings =
        [
            Network, Path.GetRelativePath(".", Network), Folder.PathOf("deep/../network.json"),
            Folder.PathOf("deep/up/network.json"), Folder.PathOf("alias.json"),
        ];

        foreach (var spelling in spellings)
        {
            Run.Of("convert", Network, spelling).AssertRefused("would overwrite the input");
            Run.Of("convert", spelling, Network).AssertRefused("would overwrite the input");
        }

        Assert.Equal(content, File.ReadAllText(Network));
    }

    [Fact]
    public void Standard_output_on_a_full_disk_is_no_fault_of_ours()
    {
        using var full = new FullDisk();
        using var errors = new StringWriter();
        using var interruption = new Interruption();

        var exitCode = CommandLine.Run(["evaluate", Network], new Terminal(full, errors), interruption);

        Assert.Equal(2, exitCode);
        Assert.Contains("Standard output cannot be written (No space left on device).", errors.ToString());
    }

    [Fact]
    public void An_input_named_like_an_output_is_not_overwritten() =>
        Run.Of("optimize", Folder.Save(Samples.Crossings("X"), "plan.json"), "-o", Folder.Root)
            .AssertRefused("would overwrite the input");

    [Fact]
    public void The_plan_that_is_read_is_not_overwritten()
    {
        var plan = Folder.Save(Samples.Crossings("X", "Y").Existing);

        Run.Of("convert", Network, plan, "--plan", plan).AssertRefused("would overwrite the input");
    }

    [Fact]
    public void An_output_that_cannot_be_written_is_found_before_the_search()
    {
        // The search would refuse this cycle, with another message.
        var insideFile = Path.Combine(Network, "out");
        Run.Of("optimize", Network, "-o", insideFile, "--cycle", "1").AssertRefused("needs a folder here");

        Directory.CreateDirectory(Written("report.html"));
        Run.Of("optimize", Network, "-o", Out, "--cycle", "1").AssertRefused("A folder has this name");
        Assert.Equal(["report.html"], NamesIn(Out));
    }

    [Fact]
    public void When_one_file_fails_no_other_is_replaced_and_nothing_is_left()
    {
        var earlier = Folder.Write("first.txt", "earlier");

        using (var files = new OutputWriter(inputs: []))
        {
            var error = Assert.Throws<OutputException>(() => files.Write(
                new OutputFile(earlier, stream => stream.Write("later"u8)),
                new OutputFile(Folder.PathOf("second.txt"), _ => throw new IOException("No space left on device"))));
            Assert.Contains("second.txt: This cannot be written (No space left on device)", error.Message);
        }

        Assert.Equal("earlier", File.ReadAllText(earlier));
        Assert.Equal(["first.txt", "network.json"], NamesIn(Folder.Root));
    }

    [Fact]
    public void Ctrl_C_waits_only_for_a_command_that_has_work_to_save()
    {
        using var reading = new Interruption();
        using var searching = new Interruption();
        var cancellation = searching.Defer();

        Assert.False(reading.Request());
        Assert.True(searching.Request());
        Assert.True(cancellation.IsCancellationRequested);
    }

    private sealed class FullDisk : StringWriter
    {
        public override void WriteLine(string? value) => throw new IOException("No space left on device");
    }
}
