using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Export.Actuated.Rules;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Export.Actuated;

/// <summary>Writes an actuated stage controller's logic as the rules of a SUMO programme.</summary>
/// <remarks>SUMO's usual rules choose their own detectors for each phase, and skip none for lack of a call.</remarks>
internal sealed class StageProgramme
{
    private readonly CustomProgramme programme;
    private readonly SwitchingRules rules;
    private readonly ProgrammeClock clock;
    private readonly ControllerTiming timing;
    private readonly ValueList<SignalStep> steps;
    private readonly NextStepRules choice;

    /// <summary>The places of the step that is running, and of the one that is to run from now.</summary>
    private readonly Term current, next;

    /// <summary>The times between which the current step may end.</summary>
    private readonly Term soonest, latest;

    public StageProgramme(ControllerTiming timing, SignalRules signals, CustomProgramme programme)
    {
        (this.programme, rules, clock) = (programme, programme.Rules, programme.Clock);
        (this.timing, steps) = (timing, timing.FindSteps(signals));
        choice = new NextStepRules(timing, signals, programme);
        (current, next) = (rules.Variable("step", CustomProgramme.Starting), rules.Variable("nextStep"));
        (soonest, latest) = (rules.Variable("soonestEnd"), rules.Variable("latestEnd"));
    }

    /// <summary>Why the rules cannot run a timing's actuation; null if they can.</summary>
    public static string? ObstacleTo(ControllerTiming timing) =>
        timing.Actuation.Any(interval => interval.DelayThreshold is not null)
            ? "delay extends its greens, which SUMO's rules cannot measure"
            : null;

    /// <summary>The detectors and the <c>tlLogic</c>.</summary>
    public List<XElement> Write()
    {
        for (var place = 0; place < steps.Count; place++)
        {
            var isDue = current.Is(place) & clock.HasReached(soonest);
            choice.Choose(place, isDue, mayExtend: !clock.IsNearest(latest), next);
        }

        rules.If(next.IsNot(current) & !clock.IsStarting, BeginNext);
        clock.Schedule([soonest, latest], [], quietUntil: soonest);
        return programme.Finish(current, steps.Index().ToDictionary(step => (long)step.Index, step => step.Item));
    }

    private void BeginNext()
    {
        rules.Set(current, next);
        rules.Set(soonest, clock.Now + OfCurrent(step => step.Actuation?.Minimum ?? step.Length));
        rules.Set(latest, clock.Now + OfCurrent(step => step.Actuation?.Maximum ?? step.Length));
        foreach (var (place, step) in steps.Index())
        {
            if (step.Actuation is { } actuation && (actuation.EarliestEnd ?? actuation.LatestEnd) is not null)
            {
                rules.If(current.Is(place), () => Coordinate(place, actuation));
            }
        }
    }

    private Term OfCurrent(Func<SignalStep, double> time) =>
        Term.Sum(steps.Select((step, place) => current.Is(place) * time(step)));

    /// <summary>Narrows the times between which a step may end to its part of the cycle.</summary>
    private void Coordinate(int place, ActuatedInterval actuation)
    {
        var cycleStart = rules.Variable($"cycleStart{place}");
        var lastStart = rules.Variable($"lastStart{place}", -Term.Never);
        var (earliest, forceOff) = (rules.Variable($"earliestEnd{place}"), rules.Variable($"forceOff{place}"));
        rules.Set(cycleStart, clock.Now - (clock.Now - timing.Offset).Within(timing.Cycle));
        rules.Set(earliest, cycleStart + (actuation.EarliestEnd ?? -Term.Never));
        rules.Set(forceOff, cycleStart + (actuation.LatestEnd ?? Term.Never));
        var hasItsTurn = forceOff >= soonest & lastStart < cycleStart;
        if (actuation.LatestEnd < actuation.EarliestEnd)
        {
            // The time in which it may end runs past the end of the cycle.
            rules.Set(earliest, earliest - timing.Cycle, when: hasItsTurn);
            rules.Set(forceOff, forceOff + timing.Cycle);
        }
        else if (actuation.EarliestEnd is not null)
        {
            rules.Set(earliest, earliest + timing.Cycle, when: !hasItsTurn);
            rules.Set(forceOff, forceOff + timing.Cycle, when: !hasItsTurn);
        }

        rules.Set(lastStart, clock.Now);
        rules.LowerTo(earliest, latest);
        rules.RaiseTo(forceOff, soonest);
        rules.RaiseTo(soonest, earliest);
        rules.LowerTo(latest, forceOff);
    }
}
