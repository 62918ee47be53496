using System.Xml.Linq;
using Stagecraft.Networks;
using Stagecraft.Plans;
using static Stagecraft.Cli.Tests.Report.Exported;

namespace Stagecraft.Cli.Tests.Report;

/// <summary>
/// Signals 300 m apart on a street driven at 10 m/s, so 30 s from one to the next. With a cycle of 60 s and offsets
/// that alternate between 0 and 30 s, all 25 s of green form a wave in both directions.
/// </summary>
public class TimeSpaceTests : CommandTests
{
    [Theory]
    [InlineData("outbound", 0, 10)]
    [InlineData("inbound", 30, -10)]
    public void A_perfect_wave_is_drawn_as_wide_as_the_green_and_as_steep_as_the_speed(
        string direction, double start, double speed)
    {
        var picture = Draw(Street(4));

        var bands = Figures(OfClass(picture, $"band {direction}").Single().Elements().Single())
            .ConvertAll(band => band.Select(point => ByItsAxes(picture, point)).ToList());

        Assert.InRange(bands.Count, 3, 5);
        Assert.All(bands, band =>
        {
            var (first, last) = (band[0], band[3]);
            Assert.Equal(0, Math.IEEERemainder(first.Time - start, 60), 0.05);
            Assert.Equal(25, band[^1].Time - first.Time, 0.05);
            Assert.Equal(25, band[4].Time - last.Time, 0.05);
            Assert.Equal(900, Math.Abs(last.Metres - first.Metres), 0.5);
            Assert.Equal(speed, (last.Metres - first.Metres) / (last.Time - first.Time), 0.01);
        });
    }

    [Fact]
    public void Platoons_leave_in_green_and_the_first_queue_is_that_of_queueing_theory()
    {
        var picture = Draw(Street(4));

        var traffic = OfClass(picture, "traffic outbound").Single().Elements().Select(Figures).ToList();
        var leaving = traffic[0].Select(line => ByItsAxes(picture, line[0]))
            .Where(start => start is { Metres: < 5, Time: >= 0 and < 120 }).ToList();
        var queue = traffic[1][0].Select(point => ByItsAxes(picture, point).Metres).ToList();

        // 360 PCU an hour are 12 in two cycles. In 35 s of red 3.5 arrive, and each takes 7 m.
        Assert.InRange(leaving.Count, 11, 13);
        Assert.All(leaving, start => Assert.InRange(start.Time % 60, 2, 27.2));
        Assert.Equal(3.5 * 7, queue.Max() - queue.Min(), 1.5);
    }

    [Theory]
    [InlineData("long street", "J0,J3")]
    [InlineData("J2,J1", "J1,J2")]
    public void A_corridor_can_be_named_by_its_street_or_its_ends(string name, string ends)
    {
        Draw(Street(4), "--corridor", name);

        Assert.Equal(ends, string.Join(',', new Exported(Out).Table("bands")[0][1..3]));
    }

    [Fact]
    public void An_unknown_corridor_is_refused_before_the_search_with_those_that_there_are()
    {
        Run.Of("optimize", Folder.Save(Street(3)), "-o", Out, "--corridor", "J0,J9")
            .AssertRefused("There is no corridor 'J0,J9'. Give the name that a street's approaches have, or the "
                + "junctions at both ends of a straight run. The busiest: 'Long Street'.");

        Assert.False(Directory.Exists(Out));
    }

    [Fact]
    public void A_long_corridor_is_drawn_in_parts_that_share_a_signal()
    {
        Run.Of("evaluate", Folder.Save(Street(15)), "-o", Out, "--export").Succeeded();

        Assert.Contains("from controller J0 to J7", new Exported(Out).Picture("corridor-1.1-existing").Value);
        Assert.Contains("from controller J7 to J14", new Exported(Out).Picture("corridor-1.2-existing").Value);
    }

    /// <summary>Reads a point off the picture as a person would, by the labels of its axes.</summary>
    private static (double Time, double Metres) ByItsAxes(XElement picture, (double X, double Y) point)
    {
        const double Baseline = 0.35 * 12;
        return (Along("time", "x", point.X), Along("distance", "y", point.Y + Baseline));

        double Along(string axis, string coordinate, double pixel)
        {
            var ticks = OfClass(picture, axis)
                .Select(label => (At: (double)label.Attribute(coordinate)!, Value: Number(label.Value))).ToList();
            return double.Lerp(ticks[0].Value, ticks[^1].Value, (pixel - ticks[0].At) / (ticks[^1].At - ticks[0].At));
        }
    }

    private static Scenario Street(int signals)
    {
        var (crossings, _) = Samples.Crossings([.. Enumerable.Range(0, signals).Select(place => $"J{place}")]);
        var junctions = crossings.Junctions.Select((junction, place) => junction with
        {
            Approaches =
                [Arm("out", place, place + 1, 360), Arm("back", place, place - 1, 200), junction.Approaches[1]],
        });
        var network = crossings with { Junctions = [.. junctions] };
        var plans = network.Controllers.Select((controller, place) =>
            new ControllerPlan(controller.Id, place % 2 * 30, [new(["A"], 30), new(["B"], 30)]));
        return new Scenario(network, Timing.FromPlans(network, plans));

        Approach Arm(string way, int place, int next, double flow)
        {
            var (id, exit) = ($"{way}{place}", next >= 0 && next < signals ? $"{way}{next}" : null);
            LaneGroup lanes = new(id) { Movements = [new(id) { Flow = flow, Signals = ["A"], Exit = exit }] };
            return new(id) { Name = "Long Street", Length = 300, Speed = 10, LaneGroups = [lanes] };
        }
    }

    private XElement Draw(Scenario street, params string[] options)
    {
        Run.Of(["evaluate", Folder.Save(street), "-o", Out, "--export", .. options]).Succeeded();
        return new Exported(Out).Picture("corridor-1-existing");
    }
}
