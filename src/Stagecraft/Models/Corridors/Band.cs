using Stagecraft.Plans;

namespace Stagecraft.Corridors;

/// <summary>
/// The longest time in which a driver can pass one signal of a course and then meet green at each up to another, at
/// cruise speed and with no queue in the way. Yellow does not count.
/// </summary>
/// <param name="First">The place of its first signal in the course, from 0.</param>
/// <param name="Last">The place of its last.</param>
/// <param name="Start">
/// When it starts at its first signal, in seconds on the common clock, from 0 up to the cycle. At another it starts
/// later by the travel time between them.
/// </param>
/// <param name="Width">Seconds; 0 if nobody gets through without a stop.</param>
/// <param name="Cycle">Seconds after which it comes again: the longest cycle of its signals.</param>
public sealed record Band(int First, int Last, double Start, double Width, double Cycle)
{
    /// <summary>The most cycles of one controller in the longest.</summary>
    private const int MostRepeats = 4;

    /// <summary>
    /// A band for each stretch of two or more signals whose cycles keep in step. If all do, that is the whole course.
    /// </summary>
    /// <exception cref="ArgumentException">The timing lacks one of its controllers.</exception>
    public static ValueList<Band> Along(Course course, Timing timing)
    {
        var timings = timing.ByController();
        var lights = course.Signals.Select(signal => Light.Of(signal, timings)).ToList();
        var bands = new List<Band>();
        for (var first = 0; first < lights.Count;)
        {
            var stretch = InStep(lights.Skip(first));
            if (stretch.Count > 1)
            {
                bands.Add(Through(stretch, first));
            }

            first += stretch.Count;
        }

        return [.. bands];
    }

    /// <summary>As many as keep in step, from the first on. One that never stops traffic is in step with any.</summary>
    private static List<Light> InStep(IEnumerable<Light> lights)
    {
        var (stretch, cycles) = (new List<Light>(), new HashSet<double>());
        foreach (var light in lights)
        {
            if (light.Stops && cycles.Add(light.Cycle) && !cycles.All(own => Divides(own, cycles.Max())))
            {
                break;
            }

            stretch.Add(light);
        }

        return stretch;
    }

    private static bool Divides(double own, double cycle) =>
        Enumerable.Range(1, MostRepeats).Any(repeats => Math.Abs(repeats * own - cycle) < CycleClock.Tolerance);

    private static Band Through(List<Light> stretch, int first)
    {
        var cycle = stretch.Max(light => (light.Stops, light.Cycle)).Cycle;
        List<Interval> whole = [new(0, cycle)];
        var open = whole;
        foreach (var light in stretch.Where(light => light.Stops))
        {
            var inTime =
                from green in light.Greens
                from repeat in Enumerable.Range(0, (int)Math.Round(cycle / light.Cycle))
                let start = green.Start + repeat * light.Cycle - (light.TravelTime - stretch[0].TravelTime)
                select green with { Start = CycleClock.Wrap(start, cycle) };
            open = Interval.Combine(open, excluded: Interval.Combine(whole, [.. inTime], cycle), cycle);
        }

        var widest = open.DefaultIfEmpty().MaxBy(interval => interval.Length);
        return new Band(first, first + stretch.Count - 1, widest.Start, widest.Length, cycle);
    }

    /// <summary>A signal of a course, with its through greens on the common clock.</summary>
    private sealed record Light(double TravelTime, double Cycle, List<Interval> Greens)
    {
        public bool Stops => !Greens.Exists(green => green.Fills(Cycle));

        public static Light Of(CourseSignal signal, Dictionary<string, ControllerTiming> timings)
        {
            var timing = timings.GetValueOrDefault(signal.Controller)
                ?? throw new ArgumentException($"Controller '{signal.Controller}' has no timing.");
            var greens = Interval.GreensOf(timing, signal.Groups)
                .ConvertAll(green => green with { Start = timing.Offset + green.Start });
            return new Light(signal.TravelTime, timing.Cycle, greens);
        }
    }
}
