namespace Stagecraft.Cli.Tests;

public class UsageTests : CommandTests
{
    [Fact]
    public void Help_names_every_command()
    {
        var help = Run.Of("--help").Succeeded().Output;

        string[] commands = ["optimize", "evaluate", "check", "stages", "convert", "compare"];
        Assert.All(commands, command => Assert.Contains(command, help));
    }

    [Fact]
    public void A_missing_or_unknown_command_is_a_usage_error()
    {
        Run.Of().AssertRefused("stagecraft --help");
        Run.Of("frobnicate").AssertRefused("frobnicate");
    }

    [Fact]
    public void Optimize_needs_an_output_folder()
    {
        Run.Of("optimize", Network).AssertRefused("--output");
        Run.Of("optimize", Network, "-o", "").AssertRefused("--output");
    }

    [Theory]
    [InlineData("--cycle", "120..60", "such as 90 or 60..120")]
    [InlineData("--cycle", "60-120", "such as 90 or 60..120")]
    [InlineData("--cycle", "0", "from 1 to 300")]
    [InlineData("--cycle", "60..301", "from 1 to 300")]
    [InlineData("--vary", "offsets,greens", "any of offsets, splits")]
    [InlineData("--vary", "3", "any of offsets, splits")]
    [InlineData("--threads", "0", "from 1 up")]
    [InlineData("--seed", "x", "a whole number")]
    [InlineData("--stop-penalty", "NaN", "seconds from 0")]
    [InlineData("--stop-penalty", "1,5", "seconds from 0")]
    [InlineData("--time-limit", "-1", "seconds above 0")]
    [InlineData("--lock", ",", "one or more names")]
    [InlineData("--method", "magic", "hill-climb or webster")]
    [InlineData("--routes", "a.rou.xml", "is for a SUMO network")]
    [InlineData("--begin", "07:00:00", "--begin is for a SUMO network")]
    [InlineData("--end", "7:30", "a time such as 07:30:00")]
    [InlineData("--occupancy", "bus", "as bus=40")]
    [InlineData("--occupancy", "bus=0", "above 0")]
    public void A_bad_value_is_refused_with_what_would_be_right(string option, string value, string remedy) =>
        Run.Of("optimize", Network, "-o", Out, option, value).AssertRefused(remedy);

    [Fact]
    public void All_bad_values_are_reported_together()
    {
        var run = Run.Of("optimize", Network, "-o", Out, "--cycle", "x", "--threads", "y");

        run.AssertRefused("--cycle cannot be 'x'");
        run.AssertRefused("--threads cannot be 'y'");
    }

    [Theory]
    [InlineData("missing.yaml", "missing.yaml: There is no such file")]
    [InlineData("@missing.sumocfg", "@missing.sumocfg: There is no such file")]
    [InlineData("notes.doc", "Give a .yaml")]
    public void An_input_that_cannot_be_read_is_named(string input, string message) =>
        Run.Of("evaluate", input).AssertRefused(message);

    [Fact]
    public void Names_stay_text_on_the_terminal()
    {
        using var screen = new StringWriter();
        var terminal = new Terminal(screen, screen);

        terminal.Line("a\u001B[2Jb");
        terminal.Warn("c\nd");
        terminal.Error("e\u202Ef");

        var lines = screen.ToString().Split(screen.NewLine);
        Assert.Equal([@"a\u001B[2Jb", @"warning: c\u000Ad", @"error: e\u202Ef", ""], lines);
    }
}
