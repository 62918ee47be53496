using Stagecraft.Flow;
using Stagecraft.Formats.Utdf;
using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search;
using Stagecraft.TestSupport;
using Xunit.Abstractions;

namespace Stagecraft.Formats.Tests.Utdf;

/// <summary>Files that agencies exported from Synchro, which also hold Synchro's own figures.</summary>
public class AgencyFileTests(ITestOutputHelper output)
{
    private static string Folder => Path.Combine(TestEnvironment.Data, "utdf");

    private static string[] Paths => Directory.GetFiles(Folder, "*.csv");

    [FactWith(Needs.Data)]
    public void Each_has_a_safe_timing_with_the_offsets_that_it_states_and_is_written_again_unchanged() =>
        Assert.All(Paths, path =>
        {
            var (file, written) = (UtdfFile.Read(path), new MemoryStream());
            file.Write(file.Scenario.Existing, written);

            Assert.Empty(SafetyCheck.Breaches(file.Scenario, file.Scenario.Existing));
            Assert.DoesNotContain(file.Warnings, warning => warning.Contains("disagrees", StringComparison.Ordinal));
            Assert.Equal(File.ReadAllBytes(path), written.ToArray());
        });

    [TheoryWith(Needs.Data)]
    [InlineData("sr347.csv")]
    [InlineData("cortaro.csv")]
    [InlineData("bullhead.csv")]
    public void The_written_file_has_less_delay_and_just_what_was_reported(string name)
    {
        var file = UtdfFile.Read(Path.Combine(Folder, name));

        // A simulation may rightly prefer the file's own timing, which would leave nothing to write.
        var result = Optimizer.Optimize(file.Scenario, new SearchOptions { Rehearse = false });
        var written = Corridor.Written(file, result.Timing).Read().Scenario;

        var (before, after) = (result.Before!.Measures.TotalDelay, result.After.Measures.TotalDelay);
        Assert.True(after < before);
        Assert.Equal(after, FlowModel.Evaluate(written.Network, written.Existing).Measures.TotalDelay, 0.005 * after);
        Assert.Empty(SafetyCheck.Breaches(written, written.Existing));
    }

    [FactWith(Needs.Data)]
    public void Tempe_is_the_same_after_Excel_saved_it()
    {
        var (plain, resaved) = (Read("tempe.csv"), Read("tempe-excel.csv"));

        Assert.Equal(plain.Existing, resaved.Existing);
        Assert.Equal(plain.Network.Controllers, resaved.Network.Controllers);
        Assert.Equal(plain.Network.Junctions, resaved.Network.Junctions);

        static Scenario Read(string name) => UtdfFile.Read(Path.Combine(Folder, name)).Scenario;
    }

    [FactWith(Needs.Data)]
    public void Computed_saturation_flows_and_lane_group_flows_are_Synchros()
    {
        var groups = Paths.Where(path => !path.EndsWith("-excel.csv", StringComparison.Ordinal))
            .SelectMany(BesideSynchro).ToList();

        var saturation =
            groups.Average(each => Math.Abs(each.Saturation.Ours / each.Saturation.Theirs - 1) <= 0.02 ? 1.0 : 0);
        var flow = groups.Average(each => Math.Abs(each.Flow.Ours - each.Flow.Theirs) <= 2 ? 1.0 : 0);

        output.WriteLine($"Of {groups.Count} lane groups: saturation flow {saturation:P1}, flow {flow:P1}.");
        Assert.InRange(saturation, 0.90, 1);
        Assert.InRange(flow, 0.95, 1);
    }

    /// <summary>Each signalled lane group's figures, read from a copy that lacks the two computed records.</summary>
    private static IEnumerable<(Pair Saturation, Pair Flow)> BesideSynchro(string path)
    {
        var synchro = new UtdfDocument(path);
        var ours = new Corridor(File.ReadAllText(path)).Without("SatFlow", "Lane Group Flow").Read();
        return
            from place in PlacedLaneGroup.AllIn(ours.Scenario.Network)
            where place.Junction.Controller is not null
            let lanes = place.LaneGroup
            let records = synchro[UtdfSection.Lanes, place.Junction.Id]
            let column = lanes.Id.Split('.')[1]
            select (
                new Pair(lanes.Lanes * lanes.SaturationFlow, records.Required("SatFlow", column, 0, 1e6)),
                new Pair(lanes.Flow, records.Required("Lane Group Flow", column, 0, 1e6)));
    }

    private sealed record Pair(double Ours, double Theirs);
}
