using System.Text.Json;
using Stagecraft.Formats.Native;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Releases;

/// <summary>
/// Holds the command to what each release offered and saved. The folders beside this file were written by those
/// releases, through <c>.ci/record-release</c>, and never change.
/// </summary>
public class ReleaseTests : CommandTests
{
    private static readonly string Root =
        Path.Combine(TestEnvironment.Repository, "tests", "Stagecraft.Cli.Tests", "Releases");

    public static TheoryData<string> Helps => FilesIn("help", "*.txt");

    public static TheoryData<string> Networks => [.. FilesIn("saved", "*.yaml"), .. FilesIn("saved", "stages.json")];

    public static TheoryData<string, string> Commands => CommandLines(needsSumo: false);

    public static TheoryData<string, string> SumoCommands => CommandLines(needsSumo: true);

    [Theory]
    [MemberData(nameof(Helps))]
    public void A_command_still_has_every_option(string file)
    {
        var lines = Run.Of(Path.GetFileNameWithoutExtension(file), "--help").Succeeded().Output.Split('\n');

        var offered = lines.SelectMany(line =>
            line.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).TakeWhile(word => word.StartsWith('-')));

        Assert.Empty(File.ReadLines(Path.Combine(Root, file)).Except(offered));
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void A_command_line_still_has_its_exit_code_and_its_JSON_keys(string release, string line) =>
        AssertStillWorks(release, line);

    [TheoryWith(Needs.Sumo)]
    [MemberData(nameof(SumoCommands))]
    public void So_does_one_that_runs_SUMO(string release, string line) => AssertStillWorks(release, line);

    [Theory]
    [MemberData(nameof(Networks))]
    public void A_saved_network_opens_whole(string file)
    {
        var again = Folder.PathOf(Path.GetFileName(file));
        string[] migrated = file.EndsWith("no-routes.yaml", StringComparison.Ordinal) ? ["trips: 0", "feeds: []"] : [];

        Run.Of("convert", Path.Combine(Root, file), again).Succeeded();

        Assert.Equal(Content(Path.Combine(Root, file)).Where(line => !migrated.Contains(line)), Content(again));

        static IEnumerable<string> Content(string path) =>
            File.ReadLines(path).Select(line => line.Trim())
                .Where(line => !line.Contains("formatVersion", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("4177ba8/saved/stages.json", "4177ba8/saved/junction.plan.json")]
    [InlineData("4177ba8/saved/rings.yaml", "4177ba8/saved/corridor.plan.json")]
    [InlineData("4177ba8/saved/routes.yaml", "4177ba8/saved/cross.plan.json")]
    public void A_saved_plan_opens_whole(string network, string plan)
    {
        var timing =
            PlanFile.Read(Path.Combine(Root, plan), NativeFile.Read(Path.Combine(Root, network)).Value.Network);

        Assert.Empty(timing.Warnings);
        Assert.Equal(File.ReadAllText(Path.Combine(Root, plan)), File.ReadAllText(Folder.Save(timing.Value)));
    }

    private static TheoryData<string> FilesIn(string folder, string pattern) =>
    [
        .. from release in Directory.GetDirectories(Root)
           from file in Directory.GetFiles(Path.Combine(release, folder), pattern)
           select Path.GetRelativePath(Root, file),
    ];

    private static TheoryData<string, string> CommandLines(bool needsSumo)
    {
        var data = new TheoryData<string, string>();
        foreach (var release in Directory.GetDirectories(Root))
        {
            File.ReadLines(Path.Combine(release, "commands.txt"))
                .Where(line => !line.StartsWith('#') && line.StartsWith("sumo-", StringComparison.Ordinal) == needsSumo)
                .ToList().ForEach(line => data.Add(Path.GetFileName(release), line));
        }

        return data;
    }

    /// <summary>Each key with the kind of its value, such as <c>.after.stops Number</c>. A null has no kind.</summary>
    private static IEnumerable<string> KeysIn(JsonElement value, string path = "")
    {
        var inner = value.ValueKind switch
        {
            JsonValueKind.Object => value.EnumerateObject().SelectMany(key => KeysIn(key.Value, $"{path}.{key.Name}")),
            JsonValueKind.Array => value.EnumerateArray().SelectMany(item => KeysIn(item, $"{path}[]")),
            _ => [],
        };
        var kind = value.ValueKind is JsonValueKind.True or JsonValueKind.False ? "Boolean" : $"{value.ValueKind}";
        return value.ValueKind == JsonValueKind.Null ? [path] : [path, $"{path} {kind}", .. inner];
    }

    /// <summary>A plan may now need no approval. An approval's keys then come from a plan that does.</summary>
    private IEnumerable<string> KeysOfAnApproval(JsonElement answer)
    {
        if (!answer.TryGetProperty("approvals", out var approvals) || approvals.GetArrayLength() > 0)
        {
            return [];
        }

        var shortCycle = Run.Of("optimize", Network, "-o", Folder.PathOf("short"), "--cycle", "40", "--json");
        return KeysIn(shortCycle.Succeeded().Json.GetProperty("approvals"), ".approvals");
    }

    private void AssertStillWorks(string release, string line)
    {
        var words = line.Split(' ');
        var recorded = Path.Combine(Root, release, "json", $"{words[0]}.json");

        var run = Run.Of([.. words[2..].Select(Resolved)]);

        Assert.True(words[1] == $"{run.ExitCode}", $"Exit {run.ExitCode}: {run.Errors}");
        if (words.Contains("--json"))
        {
            // Which warnings there are is no promise, so that list may now be empty.
            var promised = KeysIn(JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(recorded)))
                .Where(key => !key.StartsWith(".warnings[]", StringComparison.Ordinal));
            Assert.Empty(promised.Except(KeysIn(run.Json)).Except(KeysOfAnApproval(run.Json)));
        }

        string Resolved(string word) =>
            word.Contains('/', StringComparison.Ordinal)
                ? Path.Combine(Root, release, word)
                : word.Replace("OUT", Out, StringComparison.Ordinal);
    }
}
