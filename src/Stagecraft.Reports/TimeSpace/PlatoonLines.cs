using Stagecraft.Corridors;
using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.TimeSpace;

/// <summary>Draws the flow model's through traffic on a diagram: when it leaves each signal, and its queues.</summary>
internal sealed class PlatoonLines(
    NetworkLabels labels, Corridor corridor, TimeSpaceAxes axes, TimingEvaluation evaluation)
{
    private const double MostLines = 36;

    /// <summary>How many PCU one line stands for. It is the same for every timing.</summary>
    public int PcuPerLine { get; } = (int)Math.Max(1, Math.Ceiling(
        corridor.Courses.SelectMany(course => course.Signals).Max(signal => signal.Flow)
        * axes.Seconds / 3600 / MostLines));

    public void Draw(SvgElement layer, Direction direction)
    {
        var signals = direction.Course.Signals;
        var stroke = new LineStyle(direction.Stroke.Colour, Width: 0.7, Opacity: 0.6);
        layer.Lines(stroke, Enumerable.Range(0, signals.Count - 1).SelectMany(place => Paths(direction, place)));
        layer.Shapes(stroke.Colour, 0.75, signals.Select((_, place) => Queue(direction, place)));
    }

    private IEnumerable<Pixel[]> Paths(Direction direction, int place)
    {
        var (from, to) = (direction.Course.Signals[place], direction.Course.Signals[place + 1]);
        var (lanes, travel) = (ThroughLanesAt(from), to.TravelTime - from.TravelTime);
        var passed = PcuPerLine / 2.0;
        for (var time = -Math.Ceiling(Math.Min(travel, 3600)); time < axes.Seconds; time++)
        {
            var rate = lanes.Sum(each => each.Share * each.Profile.Departures[each.Profile.StepOf(time)]);
            for (passed += rate; passed >= PcuPerLine; passed -= PcuPerLine)
            {
                var leaving = time + 1 - (passed - PcuPerLine) / Math.Max(rate, passed - PcuPerLine + 1e-9);
                yield return
                [
                    new(Math.Round(axes.X(leaving)), Math.Round(direction.Heights[place])),
                    new(Math.Round(axes.X(leaving + travel)), Math.Round(direction.Heights[place + 1])),
                ];
            }
        }
    }

    /// <summary>The outline of the longest through lane's queue, cut off at the signal before.</summary>
    private IEnumerable<Pixel> Queue(Direction direction, int place)
    {
        const int Samples = 175;
        var (lanes, height) = (ThroughLanesAt(direction.Course.Signals[place]), direction.Heights[place]);
        var room = place > 0 ? Math.Abs(height - direction.Heights[place - 1]) : TimeSpaceAxes.EndMargin;
        var foot = height + direction.Behind * SignalBars.Depth;
        var edge =
            from sample in Enumerable.Range(0, Samples + 1)
            let time = axes.Seconds * sample / Samples
            let pcu = lanes.Select(each => each.QueueAt(time)).DefaultIfEmpty().Max()
            let pixels =
                Math.Min(pcu * LaneProfile.QueueSpacing * axes.PixelsPerMetre, Math.Max(0, room - SignalBars.Depth))
            select new Pixel(Math.Round(axes.X(time)), Math.Round(foot + direction.Behind * pixels, 1));
        var corners = LineSimplification.Corners([.. edge]);
        return [new(TimeSpaceAxes.Left, foot), .. corners, new(TimeSpaceAxes.Right, foot)];
    }

    private List<ThroughLanes> ThroughLanesAt(CourseSignal signal) =>
    [
        .. from lanes in labels.Streets[signal.Approach].LaneGroups
           let through = lanes.Movements.Where(movement => movement.Turn == Turn.Through).Sum(each => each.Flow)
           where through > 0 && !RunsFree(signal.Controller)
           select new ThroughLanes(evaluation.Profiles[lanes.Id], through / lanes.Flow, lanes.Lanes),
    ];

    /// <summary>Such a controller's cycle has no place on the common clock, and so neither has its traffic.</summary>
    private bool RunsFree(string controller) =>
        !labels.Index.FindController(controller)!.HasOffsetWhen(isRetimed: false)
        && evaluation.ActuatedGreens.Contains(controller);

    private sealed record ThroughLanes(LaneProfile Profile, double Share, int Count)
    {
        /// <summary>PCU in each lane.</summary>
        public double QueueAt(double time) => (Profile.Queue[Profile.StepOf(time)] + Profile.Backlog) / Count;
    }
}
