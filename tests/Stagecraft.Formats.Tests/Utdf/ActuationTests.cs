using System.Text;
using Stagecraft.Actuated;
using Stagecraft.Formats.Native;
using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;
using Xunit.Abstractions;

namespace Stagecraft.Formats.Tests.Utdf;

public class ActuationTests(ITestOutputHelper output)
{
    private static Corridor Actuated => new Corridor().Plan("Control Type", 1, 3)
        .Phases("VehExt", 1, "D2=4.5").Phases("MinGap", 1, "D2=2").Phases("TimeBeforeReduce", 1, "D2=10")
        .Phases("TimeToReduce", 1, "D2=15").Phases("Recall", 1, "D2=1").Phases("DualEntry", 1, "D2=1")
        .Phases("InhibitMax", 1, "D2=1").Phases("PedCalls", 1, "D2=12")
        .Lanes("DetectPhase1", 1, "EBT=2").Lanes("numDetects", 1, "EBT=2")
        .Lanes("DetectSize1", 1, "EBT=20").Lanes("DetectPos2", 1, "EBT=100").Lanes("DetectSize2", 1, "EBT=10");

    [Fact]
    public void Settings_and_detectors_are_read_in_seconds_and_metres()
    {
        var file = Actuated.Read();

        var phase = file.Controller(1).Groups.Single(group => group.Id == "2");
        var expected = new Actuation
        {
            Passage = 4.5,
            GapReduction = new GapReduction(TimeBefore: 10, TimeToReduce: 15, MinGap: 2),
            Recall = Recall.Minimum,
            DualEntry = true,
            FixedForceOff = true,
        };
        Assert.Equal((expected, 12), (phase.Actuation, phase.PedestrianCalls));
        Assert.Equal([new(0, 6.096, ["2"]), new(30.48, 3.048, ["2"])], file.Lanes("1.EBT").Detectors);
    }

    [Fact]
    public void A_pretimed_controller_has_none() =>
        Assert.Equal(new Corridor().Read().Scenario, Actuated.Plan("Control Type", 1, 0).Read().Scenario);

    [Theory]
    [InlineData("Recall", "D2=7")]
    [InlineData("Recall", "D2=1.5")]
    [InlineData("VehExt", "D2=long")]
    public void A_faulty_setting_is_named_and_does_not_cost_the_controller(string record, string cells)
    {
        var file = Actuated.Phases(record, 1, cells).Read();

        file.AssertWarns(record, "ignored", "node 1 D2");
        Assert.False(file.Controller(1).Locked);
    }

    [Fact]
    public void They_survive_a_native_file()
    {
        using var folder = new ScratchFolder();
        var (scenario, written) = (Actuated.Read().Scenario, new MemoryStream());
        NativeFile.WriteYaml(scenario, written);

        var read = NativeFile.Read(folder.Write("actuated.yaml", Encoding.UTF8.GetString(written.ToArray()))).Value;

        Assert.Equal(scenario.Network, read.Network);
    }

    [Fact]
    public void A_retimed_controller_is_written_with_our_mean_greens()
    {
        var file = Actuated.Phases("ActGreen", 1, "D2=1 D4=1").Read();
        var shifted = file.Scenario.Existing.At(1) with { Offset = file.Scenario.Existing.At(1).Offset + 5 };
        var timing = new Timing([shifted]).Over(file.Scenario.Existing);

        var written = Corridor.Written(file, timing);

        var ours = ActuatedModel.Evaluate(file.Scenario.Network, timing).Where(green => green.Group is "2" or "4");
        Assert.Collection(ours, IsWritten, IsWritten);

        void IsWritten(ActuatedGreen green) =>
            Assert.Equal(green.MeanGreen, written.Get("Phases", "ActGreen", 1, $"D{green.Group}")!.Value, 0.05);
    }

    [FactWith(Needs.Data)]
    public void Mean_greens_are_near_Synchros_in_agencies_files()
    {
        var files = Directory.GetFiles(Path.Combine(TestEnvironment.Data, "utdf"), "*.csv").Order()
            .Where(path => !path.EndsWith("-excel.csv", StringComparison.Ordinal))
            .Select(path => (Name: Path.GetFileName(path), Errors: ErrorsIn(path)))
            .Where(file => file.Errors.Count > 0).ToList();

        files.ForEach(file => output.WriteLine($"{file.Name}: {file.Errors.Count}, {file.Errors.Average():0.00} s"));
        Assert.InRange(files.SelectMany(file => file.Errors).Average(), 0, 2.5);
        Assert.All(files.Where(file => file.Errors.Count >= 30), file => Assert.InRange(file.Errors.Average(), 0, 3.5));
    }

    /// <summary>Seconds from each phase's ActGreen to our estimate for a copy of the file that lacks it.</summary>
    private static List<double> ErrorsIn(string path)
    {
        var synchro = new UtdfDocument(path);
        var (network, timing) = new Corridor(File.ReadAllText(path)).Without("ActGreen").Read().Scenario;
        return
        [
            .. from ours in ActuatedModel.Evaluate(network, timing)
               let theirs = synchro[UtdfSection.Phases, ours.Controller].Number("ActGreen", $"D{ours.Group}", 0, 3600)
               where theirs is not null
               select Math.Abs(ours.MeanGreen - theirs.Value),
        ];
    }
}
