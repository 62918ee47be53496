using Stagecraft.Corridors;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.TimeSpace;

/// <summary>Where times and signals fall on a corridor's diagram. Time runs right, and outbound traffic up.</summary>
internal sealed class TimeSpaceAxes
{
    public const double Left = 215, Right = SvgDrawing.FullWidth - 66, Top = 52;

    /// <summary>Pixels beyond the first signal and the last, for their queues.</summary>
    public const double EndMargin = 26;

    /// <summary>Pixels that the name of a signal needs, in two lines.</summary>
    public const double NameHeight = 32;

    private readonly Corridor corridor;

    public TimeSpaceAxes(Corridor corridor, double seconds)
    {
        (this.corridor, Seconds) = (corridor, seconds);
        var height = Math.Max(240, 1.25 * NameHeight * corridor.Outbound.Signals.Count);
        Bottom = Top + height + 2 * EndMargin;
        PixelsPerMetre = height / Math.Max(1, corridor.Outbound.Length);
    }

    /// <summary>How long a time it shows, from 0 on the common clock.</summary>
    public double Seconds { get; }

    public double Bottom { get; }

    public double PixelsPerMetre { get; }

    public double X(double time) => double.Lerp(Left, Right, time / Seconds);

    public IEnumerable<Direction> Directions()
    {
        var outbound = corridor.Outbound;
        yield return new("outbound", outbound, [.. outbound.Signals.Select(Y)], new LineStyle(Colours.Blue), Behind: 1);
        if (corridor.Inbound is { } inbound)
        {
            var dashed = new LineStyle(Colours.Orange, Dashes: "5 3");
            yield return new("inbound", inbound, HeightsOf(inbound), dashed, Behind: -1);
        }
    }

    /// <summary>Each start of an interval that repeats every cycle, if any part of it is in the diagram.</summary>
    public IEnumerable<double> Repeats(double start, double lasting, double cycle)
    {
        for (var time = start - cycle * Math.Floor((start + lasting) / cycle); time < Seconds; time += cycle)
        {
            yield return time;
        }
    }

    private double Y(CourseSignal outbound) => Bottom - EndMargin - outbound.Distance * PixelsPerMetre;

    /// <summary>
    /// A signal lies level with the outbound one at its junction. Each side of a divided road has its own junctions,
    /// so any other is placed by its share of the way.
    /// </summary>
    private double[] HeightsOf(Course inbound)
    {
        var outbound = corridor.Outbound.Signals;
        var start = Y(outbound.Last(signal => signal.Controller == inbound.Signals[0].Controller));
        var end = Y(outbound.First(signal => signal.Controller == inbound.Signals[^1].Controller));
        return
        [
            .. from signal in inbound.Signals
               let twin = outbound.FirstOrDefault(same => same.Junction == signal.Junction)
               select twin is null ? double.Lerp(start, end, signal.Distance / Math.Max(1, inbound.Length)) : Y(twin),
        ];
    }
}

/// <summary>One direction of a corridor, as it is drawn.</summary>
/// <param name="Name">"outbound" or "inbound".</param>
/// <param name="Course">Its signals.</param>
/// <param name="Heights">The height of each on the diagram.</param>
/// <param name="Stroke">Its look.</param>
/// <param name="Behind">1 if its queues grow down the diagram, and -1 if they grow up.</param>
internal sealed record Direction(string Name, Course Course, double[] Heights, LineStyle Stroke, int Behind);
