using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Stages;

/// <summary>
/// Reads the timing of an actuated stage controller as a <see cref="PhasePlan"/>, with a phase for each step. A stage
/// that may be skipped, or lies off the usual way round, runs if it is called. Its usual change always follows a stage.
/// </summary>
internal sealed class StagePhasePlan
{
    /// <summary>Seconds. So short a gap stands for a delay-based green, which ends once its queue has gone.</summary>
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

        var targets = steps[stage].Next.Select(next => next.Target);
        foreach (var next in targets.Where(next => steps[next].IsStage && !Stages.Contains(next)))
        {
            AddFrom(next);
        }
    }

    private PhasePlan Build()
    {
        var optional = OptionalStages();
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

    /// <summary>The stages that run only if they are called. One at least always runs.</summary>
    private List<int> OptionalStages()
    {
        var usual = new HashSet<int>();
        for (var stage = order[0].Stage; usual.Add(stage);)
        {
            stage = steps[stage].Next[0].Target;
        }

        var optional = Stages.Where(stage => !usual.Contains(stage) || steps[stage].Actuation?.MayBeSkipped == true);
        return Stages.All(optional.Contains)
            ? [.. Stages.OrderByDescending(stage => steps[stage].Length).Skip(1)]
            : [.. optional];
    }

    private PhaseDefinition DefinitionOf(SignalStep step, StepDetectors detectors)
    {
        var (groups, isByDelay) = (rules.SetOf(step.Green), step.Actuation?.DelayThreshold is not null);
        var zones = (detectors.Extending.Count > 0 ? detectors.Extending : detectors.Calling)
            .Select(zone => isByDelay ? zone with { Length = 0 } : zone);
        var calls = detectors.Crossings.Sum(group => Math.Max(group.PedestrianCalls, group.PedestrianFlow));
        return new PhaseDefinition(groups, groups, [.. zones])
        {
            IsFixed = step.Actuation is null,
            Passage = isByDelay ? GapAfterQueue : step.Actuation?.Gap ?? 0,
            PedestrianCalls = calls / 3600,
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

        double? NearPlannedEnd(double? time) => keepsCycle && time is { } given
            ? planned.End + Math.IEEERemainder(given - planned.End, timing.Cycle)
            : null;
    }
}
