using Stagecraft.Formats.Counts;
using Stagecraft.Networks;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Counts;

/// <summary>Gives each test a folder for its count files, and networks to put them into.</summary>
public abstract class CountsFolder : IDisposable
{
    /// <summary>The peak hour is 07:15-08:15, with 100 left and 400 through. Its busiest quarter has 150.</summary>
    protected const string Morning = """
        Intersection,Time,NBL,NBT
        J,07:00,10,50
        J,07:15,20,80
        J,07:30,30,120
        J,07:45,25,100
        J,08:00,25,100
        J,08:15,15,60
        """;

    protected ScratchFolder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string Sample(string name) =>
        Path.Combine(TestEnvironment.Repository, "tests", "Stagecraft.Formats.Tests", "Counts", "Samples", name);

    /// <summary>An approach with a left, a through and a right movement of 1 PCU an hour each.</summary>
    protected static Approach Arm(string id) => new(id)
    {
        LaneGroups = [new(id) { Movements = [Move(id, Turn.Left), Move(id, Turn.Through), Move(id, Turn.Right)] }],
    };

    protected static Junction Crossroads(string id, string? name = null) =>
        new(id) { Name = name, Approaches = [Arm($"{id}.NB"), Arm($"{id}.SB"), Arm($"{id}.EB"), Arm($"{id}.WB")] };

    protected static Network NetworkOf(params Junction[] junctions) => new() { Junctions = [.. junctions] };

    protected static double Flow(Loaded<Network> loaded, string movement) =>
        loaded.Value.Junctions.SelectMany(junction => junction.Approaches).SelectMany(approach => approach.LaneGroups)
            .SelectMany(lanes => lanes.Movements).Single(each => each.Id == movement).Flow;

    protected static void AssertSays(string words, Loaded<Network> loaded) =>
        Assert.Contains(loaded.Warnings, warning => warning.Contains(words, StringComparison.Ordinal));

    protected static void AssertNotes(string words, Loaded<Network> loaded) =>
        Assert.Contains(loaded.Notes, note => note.Contains(words, StringComparison.Ordinal));

    protected static Loaded<Network> Apply(CountOptions options, Network? network = null)
    {
        var loaded = TurningCounts.Apply(network ?? NetworkOf(Crossroads("J")), options);
        Assert.Empty(NetworkCheck.Faults(loaded.Value));
        return loaded;
    }

    protected static InputException Refusal(CountOptions options, Network? network = null) =>
        Assert.Throws<InputException>(() => Apply(options, network));

    protected CountOptions Files(params string[] texts) =>
        new() { Files = [.. texts.Select((text, i) => Folder.Write($"counts{i + 1}.csv", text))] };

    private static Movement Move(string approach, Turn turn) =>
        new($"{approach}{turn.ToString()[0]}") { Turn = turn, Flow = 1 };
}
