using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Stages;

/// <summary>
/// Reads the timing of an actuated stage controller as a <see cref="PhasePlan"/>, with a phase for each step. A stage
/// that the controller can pass over runs if it is called, and is always followed by its usual change.
/// </summary>
internal sealed class StagePhasePlan
{
    /// <summary>Seconds. A delay-based green ends as soon as its queue has gone, which so short a gap stands for.</summary>
    private const double GapAfterQueue = 1;

    private readonly ControllerTiming timing;
    private readonly SignalRules rules;
    private readonly ValueList<SignalStep> steps;

    /// <summary>The steps that run, in order, each with the stage that it is or that it follows.</summary>
    private readonly List<(int Step, int Stage)> order = [];

    private StagePhasePlan(ControllerTiming timing, SignalRules rules)
    {
        (this.timing, this.rules, steps) = (timing, rules, timing.FindSteps(rules));
        AddFrom(Enumerable.Range(0, steps.Count).FirstOrDefault(step => steps[step].IsStage));
    }

    private IEnumerable<int> Stages => order.Select(each => each.Stage).Distinct();

    /// <summary>Its times count from the start of the timing's cycle.</summary>
    public static PhasePlan Of(ControllerTiming timing, SignalRules rules) => new StagePhasePlan(timing, rules).Build();

    private void AddFrom(int stage)
    {
        var step = stage;
        do
        {
            order.Add((step, stage));
            step = steps[step].Next[0].Step;
        }
        while (!steps[step].IsStage && !order.Contains((step, stage)));

        foreach (var next in SuccessorsOf(stage).Where(next => steps[next].IsStage && !Stages.Contains(next)))
        {
            AddFrom(next);
        }
    }

    private IEnumerable<int> SuccessorsOf(int stage) =>
        steps[stage].Next.Select(next => next.Target).Where(target => target != stage);

    private PhasePlan Build()
    {
        var optional = Stages.Where(stage => steps[stage].Actuation?.MayBeSkipped == true || HasLoopWithout(stage)).ToList();
        if (optional.Count == Stages.Count())
        {
            optional.Remove(optional.MaxBy(stage => steps[stage].Length));
        }

        var keepsCycle = timing.Actuation.Any(interval => interval.EarliestEnd is not null);
        var detectors = StepDetectors.AllOf(timing, rules);
        var (phases, limits) = (new PhaseDefinition[order.Count], new PhaseLimits[order.Count]);
        var start = steps.Take(order[0].Step).Sum(step => step.Length);
        foreach (var (phase, (step, stage)) in order.Index())
        {
            var follows = step != stage && optional.Count > 0 ? order.IndexOf((stage, stage)) : (int?)null;
            phases[phase] = DefinitionOf(steps[step], detectors[step]) with { Follows = follows };
            limits[phase] = LimitsOf(steps[step], start, keepsCycle) with { IsRecalled = !optional.Contains(step) };
            start += steps[step].Length;
        }

        int[][][] barriers = [.. order.Select((_, phase) => new[] { new[] { phase } })];
        return new PhasePlan(phases, limits, barriers, timing.Cycle, keepsCycle);
    }

    /// <summary>Whether the controller could go round for ever without a stage.</summary>
    private bool HasLoopWithout(int stage)
    {
        var left = Stages.Where(other => other != stage).ToHashSet();
        while (left.Where(other => !SuccessorsOf(other).Any(left.Contains)).ToList() is { Count: > 0 } deadEnds)
        {
            left.ExceptWith(deadEnds);
        }

        return left.Count > 0;
    }

    private PhaseDefinition DefinitionOf(SignalStep step, StepDetectors detectors)
    {
        var (groups, isByDelay) = (rules.SetOf(step.Green), step.Actuation?.DelayThreshold is not null);
        var zones = detectors.Extending.Count > 0 ? detectors.Extending : detectors.Calling;
        return new PhaseDefinition(groups, groups, [.. zones.Select(zone => isByDelay ? zone with { Length = 0 } : zone)])
        {
            Passage = isByDelay ? GapAfterQueue : step.Actuation?.Gap ?? 0,
            PedestrianCalls = detectors.Crossings.Sum(group => Math.Max(group.PedestrianCalls, group.PedestrianFlow)) / 3600,
        };
    }

    private PhaseLimits LimitsOf(SignalStep step, double start, bool keepsCycle)
    {
        var planned = new Interval(start, step.Length);
        if (step.Actuation is not { } actuation)
        {
            return new PhaseLimits(planned, step.Length, step.Length);
        }

        return new PhaseLimits(planned, actuation.Minimum, actuation.Maximum)
        {
            EarliestEnd = NearPlannedEnd(actuation.EarliestEnd) ?? double.NegativeInfinity,
            LatestEnd = NearPlannedEnd(actuation.LatestEnd) ?? double.PositiveInfinity,
        };

        double? NearPlannedEnd(double? time) =>
            keepsCycle && time is { } given ? planned.End + Math.IEEERemainder(given - planned.End, timing.Cycle) : null;
    }
}
