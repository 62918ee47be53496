using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Turns the phases of an <c>actuated</c> or <c>delay_based</c> programme into actuated intervals.</summary>
internal sealed class ProgrammeIntervals
{
    /// <summary>Seconds. SUMO runs a phase for this long, whatever its minimum.</summary>
    private const double ShortestPhase = 1;

    private readonly MappedController controller;
    private readonly Programme programme;
    private readonly ProgrammeActuation actuation;
    private readonly ProgrammeDetectors detectors;
    private readonly List<double> starts = [0];

    private ProgrammeIntervals(MappedController controller, Programme programme, ProgrammeActuation actuation)
    {
        (this.controller, this.programme, this.actuation) = (controller, programme, actuation);
        detectors = new ProgrammeDetectors(controller, programme, actuation);
        foreach (var phase in programme.Phases)
        {
            starts.Add(Math.Round(starts[^1] + phase.Duration, 3));
        }
    }

    /// <summary>One for each phase that does more than run for its duration and hand over to the next.</summary>
    /// <param name="controller">The controller.</param>
    /// <param name="programme">A programme that it may run.</param>
    /// <param name="timing">What that programme shows when its phases run as they are listed.</param>
    public static ValueList<ActuatedInterval> Of(
        MappedController controller, Programme programme, ControllerTiming timing)
    {
        if (programme.Actuation is not { } actuation)
        {
            return [];
        }

        var mapping = new ProgrammeIntervals(controller, programme, actuation);
        var intervals = Enumerable.Range(0, programme.Phases.Count).Select(place => mapping.IntervalOf(place, timing));
        return [.. intervals.Where(interval => !IsFixed(interval))];
    }

    private static bool IsFixed(ActuatedInterval interval) =>
        interval == new ActuatedInterval(interval.Start, interval.Length, interval.Length, interval.Length);

    private ActuatedInterval IntervalOf(int place, ControllerTiming timing)
    {
        var (phase, (duration, state, _)) = (actuation.Phases[place], programme.Phases[place]);
        var isGreen = state.Any("Gg".Contains) && !state.Any("yY".Contains);
        var minimum = phase.Minimum == duration ? duration : Math.Max(ShortestPhase, phase.Minimum);
        var interval = new ActuatedInterval(starts[place], duration, minimum, minimum)
        {
            Next = actuation.IsDelayBased ? [] : [.. phase.Next.Select(next => starts[next])],
            UnservedDetectors = phase.Next.Length > 1 ? detectors.Unread() : [],
            YellowGroups = [.. YellowsOutOfOrder(place, timing)],
            EarliestEnd = SecondOfCycle(phase.EarliestEnd),
            LatestEnd = SecondOfCycle(phase.LatestEnd),
        };
        if (!isGreen || !(phase.IsExtensible || actuation.IsDelayBased))
        {
            return interval;
        }

        interval = interval with { Maximum = Math.Max(minimum, phase.Maximum), Detectors = detectors.In(place) };
        if (actuation.IsDelayBased)
        {
            return interval with { DelayThreshold = Math.Min(actuation.MinTimeLoss, Limits.Gap) };
        }

        // Where the two ends are equal, SUMO does not hold a phase that has missed them until the next cycle.
        return interval.EarliestEnd is { } end && end == interval.LatestEnd
            ? interval with { LatestEnd = null, Detectors = [] }
            : interval with { Gap = Math.Min(actuation.MaxGap, Limits.Gap) };
    }

    private double? SecondOfCycle(double? time) =>
        programme.KeepsToCommonCycle && time is { } second ? Math.Clamp(second, 0, programme.Cycle) : null;

    /// <summary>A timing has a yellow only after a green, but <c>next</c> can lead to one listed elsewhere.</summary>
    private IEnumerable<string> YellowsOutOfOrder(int place, ControllerTiming timing) =>
        from grouped in controller.Groups
        where programme.Phases[place].State[grouped.Indices[0]] is 'y' or 'Y'
        where actuation.Phases.Any(phase => phase.Next.Length > 0)
        let yellows = timing.GreensOf(grouped.Group.Id).Select(green => new Interval(green.End, green.Yellow))
        where !yellows.Any(yellow => yellow.Holds(starts[place], timing.Cycle))
        select grouped.Group.Id;
}
