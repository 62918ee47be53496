using Stagecraft.Formats.Sumo.Export.Actuated.Rules;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Formats.Sumo.Export.Actuated;

/// <summary>The rules that end each step of a stage controller, and choose the one that follows.</summary>
internal sealed class NextStepRules
{
    /// <summary>What a lane with traffic counts for while it has green. One at red counts for 1.</summary>
    private const double ServedPriority = 10;

    /// <summary>Seconds without an answer after which a lane with a call counts for 1 for each of them.</summary>
    private const double LongestWait = 180;

    private readonly CustomProgramme programme;
    private readonly SwitchingRules rules;
    private readonly Term now;
    private readonly SignalRules signals;
    private readonly ValueList<SignalStep> steps;
    private readonly ValueList<StepDetectors> detectors;

    /// <summary>For each step that may be skipped, the time from which an actuation is a call.</summary>
    private readonly Dictionary<int, Term> callsSince;

    /// <summary>
    /// Where the most calls decide: when a choice last fell on a step that each detector extends.
    /// </summary>
    private readonly Dictionary<DetectionZone, Term> lastAnswered = [];

    public NextStepRules(ControllerTiming timing, SignalRules signals, CustomProgramme programme)
    {
        (this.programme, rules, now, this.signals) = (programme, programme.Rules, programme.Clock.Now, signals);
        (steps, detectors) = (timing.FindSteps(signals), StepDetectors.AllOf(timing, signals));
        callsSince = steps.Index().Where(step => step.Item.Actuation is { MayBeSkipped: true })
            .ToDictionary(step => step.Index, step => programme.Clock.AfterStart($"callsSince{step.Index}"));
        if (timing.Actuation.Any(interval => interval.Next.Count > 1))
        {
            lastAnswered = detectors.SelectMany(step => step.Extending.Concat(step.Unserved)).Distinct().Index()
                .ToDictionary(zone => zone.Item, zone => programme.Clock.AfterStart($"lastAnswered{zone.Index}"));
        }
    }

    /// <param name="place">A step's.</param>
    /// <param name="isDue">Whether it is running, and has had its least time.</param>
    /// <param name="mayExtend">Whether it has yet to reach its latest end.</param>
    /// <param name="next">Receives the place of the step that follows, once this one ends.</param>
    public void Choose(int place, Term isDue, Term mayExtend, Term next)
    {
        var step = steps[place];
        if (step is { Actuation: null, Next: [var only] })
        {
            rules.Set(next, only.Step, when: isDue);
            return;
        }

        rules.If(isDue, () =>
        {
            if (step.Actuation?.Next.Count > 1)
            {
                ChooseMostCalled(place, mayExtend, next);
            }
            else
            {
                var isExtended = programme.Loops.Extend(detectors[place].Extending, step.Actuation?.Gap ?? 0);
                rules.If(!(mayExtend & isExtended), () => ChooseFirstCalled(step, next));
            }

            ForgetCalls(place);
        });
    }

    private void ChooseFirstCalled(SignalStep step, Term next)
    {
        rules.Set(next, step.Next[^1].Step);
        foreach (var way in step.Next.SkipLast(1).Reverse())
        {
            rules.Set(next, way.Step, when: IsCalled(way.Target));
        }
    }

    private Term IsCalled(int place)
    {
        if (!callsSince.TryGetValue(place, out var since))
        {
            return Term.True;
        }

        var presses = detectors[place].Crossings.Select(programme.Buttons.LastPress).OfType<Term>();
        return programme.Loops.WereOn(detectors[place].Calling, now - since)
            | Term.Any(presses.Select(press => press >= since));
    }

    private void ChooseMostCalled(int place, Term mayExtend, Term next)
    {
        var (highest, usual) = (rules.Variable($"highestPriority{place}"), steps[place].Next[0].Step);
        rules.Set(highest, mayExtend * PriorityOfStep(place));
        rules.Set(next, usual, when: !highest);
        foreach (var way in steps[place].Next)
        {
            rules.Set(next, way.Step, when: PriorityOfStep(way.Target) > highest);
            rules.RaiseTo(highest, PriorityOfStep(way.Target));
        }

        // The usual way is the one that leads round to a lane that none of these serves.
        var areWaiting = lastAnswered.Keys.Select(zone =>
            PriorityOf(zone, place) > highest & (detectors[place].Extending.Contains(zone) ? mayExtend : Term.True));
        rules.Set(next, usual, when: Term.Any(areWaiting));
        foreach (var chosen in steps[place].Next.Select(way => way.Step).Append(place).Distinct())
        {
            foreach (var zone in detectors[chosen].Extending)
            {
                rules.Set(lastAnswered[zone], now, when: next.Is(chosen));
            }
        }

        Term PriorityOfStep(int target) => Term.Sum(
            detectors[target].Extending.Select(zone => PriorityOf(zone, place) * programme.Loops.LanesOf(zone)));
    }

    private Term PriorityOf(DetectionZone zone, int running)
    {
        var isRecent = programme.Loops.WereOn([zone], steps[running].Actuation!.Gap);
        var waited = now - lastAnswered[zone];
        var usual = detectors[running].Extending.Contains(zone) ? ServedPriority : 1;
        return (isRecent | programme.Loops.WereOn([zone], waited)) * Term.Choose(waited > LongestWait, waited, usual);
    }

    /// <summary>Vehicles still pass in the yellow, and do not call the stage again.</summary>
    private void ForgetCalls(int place)
    {
        if (callsSince.TryGetValue(place, out var since))
        {
            var groups = signals.Groups.Where(group => steps[place].Green.Contains(group.Id));
            rules.Set(since, now + groups.Select(group => group.Yellow).DefaultIfEmpty().Max());
        }
    }
}
