using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Stages;

/// <summary>Lists every state that a stage controller's lights can take, and which may follow which.</summary>
internal static class SignalSteps
{
    public static ValueList<SignalStep> Of(ControllerTiming timing, SignalRules rules)
    {
        var steps = IntervalsOf(timing, rules).Select(interval => StepOf(interval, timing, rules)).ToList();
        var successors = steps.Select(SuccessorsOf).ToList();
        for (var place = 0; place < steps.Count; place++)
        {
            ValueList<NextStep> next = [.. successors[place].Select(step => new NextStep(step, TargetOf(step)))];
            steps[place] = steps[place] with { Next = next };
        }

        if (timing.Actuation.Any(interval => interval.MayBeSkipped))
        {
            SkippedStages.AddChanges(steps, PlacesOfStages(timing, steps, rules), rules);
        }

        return [.. steps];

        int[] SuccessorsOf(SignalStep step, int place) => step.Actuation is { Next.Count: > 0 } actuation
            ? [.. actuation.Next.Select(time => PlaceAt(time, steps))]
            : [(place + 1) % steps.Count];

        int TargetOf(int step)
        {
            for (var passed = 0; passed < steps.Count && !steps[step].IsStage; passed++)
            {
                step = successors[step][0];
            }

            return step;
        }
    }

    /// <summary>The place of the step that runs at a second of the timing's cycle.</summary>
    public static int PlaceAt(double time, IReadOnlyList<SignalStep> steps)
    {
        var (place, end) = (0, steps[0].Length);
        while (end <= time && place < steps.Count - 1)
        {
            end = CycleClock.Tidy(end + steps[++place].Length);
        }

        return place;
    }

    /// <summary>The place of each stage's steady part, in the order of the stages.</summary>
    public static int[] PlacesOfStages(ControllerTiming timing, IReadOnlyList<SignalStep> steps, SignalRules rules) =>
        [.. StageGreenTime.AllOf(timing, rules).Select(green => PlaceAt(green.Steady.Start, steps)).Distinct()];

    /// <summary>The timing's cycle, cut at each change of a light, each stage and each actuated interval.</summary>
    public static SignalInterval[] IntervalsOf(ControllerTiming timing, SignalRules rules)
    {
        var redYellows = timing.Groups.SelectMany(group => group.Greens, (_, green) => green.Start - green.RedYellow);
        var actuated = timing.Actuation.SelectMany(each => each.Next.Append(each.Start).Append(each.End));
        var stageStarts = timing.Stages
            .Select((_, place) => CycleClock.Tidy(timing.Stages.Take(place).Sum(stage => stage.Length)))
            .Where(start => !timing.Actuation.Any(each => each.Start < start && start < each.End));
        return SignalInterval.AllOf(timing, rules, redYellows.Concat(actuated).Concat(stageStarts));
    }

    private static SignalStep StepOf(SignalInterval interval, ControllerTiming timing, SignalRules rules)
    {
        var actuation =
            timing.Actuation.FirstOrDefault(each => Math.Abs(each.Start - interval.Start) <= CycleClock.Tolerance);
        var protectedMovements = rules.YieldingMovements.Where((_, place) => interval.Protected[place]);
        return new SignalStep(CycleClock.Tidy(interval.Length))
        {
            Green = [.. Showing(SignalState.Green)],
            Yellow = [.. Showing(SignalState.Yellow).Union(actuation?.YellowGroups ?? [])],
            RedYellow = [.. Showing(SignalState.Red).Where(IsAboutToStart)],
            Protected = [.. protectedMovements.Select(yielding => yielding.Movement.Id)],
            Actuation = actuation,
        };

        IEnumerable<string> Showing(SignalState state) =>
            rules.Groups.Where((_, place) => interval.Groups[place] == state).Select(group => group.Id);

        bool IsAboutToStart(string group) => timing.GreensOf(group).Any(green =>
            new Interval(green.Start - green.RedYellow, green.RedYellow).Holds(interval.Start, timing.Cycle));
    }
}
