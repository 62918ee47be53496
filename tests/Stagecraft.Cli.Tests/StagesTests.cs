using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests;

public class StagesTests : CommandTests
{
    [Fact]
    public void Its_json_lists_stages_and_gives_the_combinations_as_a_string()
    {
        var json = Run.Of("stages", Network, "--json").Succeeded().Json;

        var controller = json.GetProperty("controllers")[1];
        var stage = controller.GetProperty("stages")[0];
        Assert.Equal("Y", controller.GetProperty("id").GetString());
        Assert.Equal("A", stage.GetProperty("groups").EnumerateArray().Single().GetString());
        Assert.True(stage.GetProperty("compulsory").GetBoolean());
        Assert.Equal(1, controller.GetProperty("sequences").GetInt32());
        Assert.Equal("1", json.GetProperty("combinations").GetString());
    }

    [Fact]
    public void A_count_beyond_every_number_type_keeps_all_its_digits()
    {
        SaveClusters(clusters: 1, size: 26);

        var json = Run.Of("stages", Network, "--json").Succeeded().Json;

        const string Factorial25 = "15511210043330985984000000";
        Assert.Equal(Factorial25, json.GetProperty("controllers")[0].GetProperty("sequences").GetRawText());
        Assert.Equal(Factorial25, json.GetProperty("combinations").GetString());
        Assert.Contains("Sequences: about 1.55e25", Run.Of("stages", Network).Output);
    }

    [FactWith(Needs.Time)]
    public void A_count_that_was_not_finished_says_so()
    {
        SaveClusters(clusters: 20, size: 3);

        var run = Run.Of("stages", Network).Succeeded();

        Assert.Contains("Stages: 3,486,784,401, of which 20 are shown. Sequences: at least ", run.Output);
    }

    /// <summary>Saves one controller whose groups conflict within each cluster.</summary>
    private void SaveClusters(int clusters, int size)
    {
        var groups = Enumerable.Range(0, clusters * size).ToList();
        var conflicts =
            from a in groups
            from b in groups
            where a != b && a / size == b / size
            select new Conflict(Id(a), Id(b), 5);
        var signals = groups.Select(group => new SignalGroup(Id(group)));
        var controller = new Controller("X") { Groups = [.. signals], Conflicts = [.. conflicts] };
        Folder.Save(new Scenario(Samples.Crossings("X").Network with { Controllers = [controller] }, Timing.None));

        static string Id(int group) => group < 2 ? "AB"[group..(group + 1)] : $"G{group}";
    }
}
