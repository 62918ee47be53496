using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Safety;

/// <summary>Reads the steps of a stage controller off its timing's windows and actuated intervals.</summary>
internal sealed class StageStepReader(Controller controller, ControllerTiming timing)
{
    /// <summary>Seconds: the shortest steady green that counts as a stage, where the timing lists none.</summary>
    private const double BriefestStage = 5;

    /// <summary>The one course in which every step has its length in the timing.</summary>
    public StageCourses InFull() => new(Cycle(actuation: []));

    public StageCourses Actuated()
    {
        var steps = Cycle(timing.Actuation);
        if (timing.Actuation.Any(interval => interval.MayBeSkipped))
        {
            var stages = SteadySteps(steps);
            steps.AddRange(stages.SelectMany((_, place) => ChangesFrom(place, stages)).ToList());
        }

        return new(steps);
    }

    private List<StageStep> Cycle(ValueList<ActuatedInterval> actuation)
    {
        var starts = Changes().Select(time => Math.Round(time.Within(timing.Cycle), 6)).Distinct().Order().ToList();
        var steps = starts.Zip(starts.Skip(1).Append(timing.Cycle), (start, end) =>
            StepOf(start, end - start, actuation.FirstOrDefault(each => !each.Start.DiffersFrom(start)))).ToList();
        foreach (var (place, step) in steps.Index())
        {
            var jumps = actuation.FirstOrDefault(each => !each.Start.DiffersFrom(step.Start))?.Next ?? [];
            step.Next.AddRange(jumps.Count > 0 ? jumps.Select(StepAt) : [steps[(place + 1) % steps.Count]]);
        }

        return steps;

        StageStep StepAt(double time) => steps.FindLast(step => !step.Start.Exceeds(time.Within(timing.Cycle)))!;
    }

    private IEnumerable<double> Changes() =>
    [
        0,
        .. timing.Groups.SelectMany(group => group.Greens).SelectMany(green =>
            (double[])[green.Start - green.RedYellow, green.Start, green.End, green.End + green.Yellow]),
        .. timing.Protections.SelectMany(each => (double[])[each.Start, each.Start + each.Length]),
        .. timing.Actuation.SelectMany(each => each.Next.Append(each.Start).Append(each.End)),
    ];

    private StageStep StepOf(double start, double length, ActuatedInterval? actuation)
    {
        var green = Showing(window => Holds(window.Start, window.Length));
        return new StageStep(start)
        {
            Minimum = actuation?.Minimum ?? length,
            Maximum = actuation?.DelayThreshold is null ? actuation?.Maximum ?? length : double.PositiveInfinity,
            Green = green,
            Yellow = [.. Showing(window => Holds(window.End, window.Yellow)), .. actuation?.YellowGroups ?? []],
            RedYellow = Showing(window => Holds(window.Start - window.RedYellow, window.RedYellow)),
            Protected = [.. from each in timing.Protections where Holds(each.Start, each.Length) select each.Movement],
        };

        bool Holds(double from, double seconds) => (start + length / 2 - from).Within(timing.Cycle) < seconds;

        HashSet<string> Showing(Func<GreenWindow, bool> shows) =>
            [.. timing.Groups.Where(group => group.Greens.Any(shows)).Select(group => group.Group)];
    }

    /// <summary>For each stage, its longest step in which all its groups have green.</summary>
    private List<StageStep> SteadySteps(List<StageStep> steps)
    {
        var lengths = steps.Zip(steps.Skip(1).Select(next => next.Start).Append(timing.Cycle))
            .ToDictionary(pair => pair.First, pair => pair.Second - pair.First.Start);
        if (timing.Stages.Count == 0)
        {
            return steps.FindAll(step => step.Green.Count > 0 && step.Yellow.Count == 0
                && (lengths[step] >= BriefestStage || ActuationOf(step) is not null));
        }

        var steady =
            from stage in timing.Stages.Index()
            let start = timing.Stages.Take(stage.Index).Sum(earlier => earlier.Length)
            select steps
                .Where(step => !step.Start.FallsShortOf(start) && step.Start.FallsShortOf(start + stage.Item.Length))
                .Where(step => step.Green.IsSupersetOf(stage.Item.Groups)).MaxBy(step => lengths[step]);
        return [.. steady.OfType<StageStep>()];
    }

    private ActuatedInterval? ActuationOf(StageStep step) =>
        timing.Actuation.FirstOrDefault(interval => !interval.Start.DiffersFrom(step.Start));

    /// <summary>The changes from one stage that pass over others. If all others can be skipped, it can rest.</summary>
    private IEnumerable<StageStep> ChangesFrom(int origin, List<StageStep> stages)
    {
        var later = Enumerable.Range(origin + 1, stages.Count - 1).Select(place => place % stages.Count).ToList();
        var skippable = later.TakeWhile(place => ActuationOf(stages[place]) is { MayBeSkipped: true }).Count();
        if (skippable == later.Count)
        {
            stages[origin].Maximum = double.PositiveInfinity;
        }

        return later.Index().Skip(1).Take(skippable).SelectMany(target =>
            Change(stages[origin], stages[target.Item], [.. later.Take(target.Index).Select(place => place + 1)]));
    }

    /// <summary>
    /// The timing does not hold such a change. The controller waits before, during and after it for as long as the
    /// minimum greens, yellows and intergreens need, so its steps have no least time that could fall short.
    /// </summary>
    private StageStep[] Change(StageStep left, StageStep entered, List<int> skipped)
    {
        var minGreen = controller.Groups.Max(group => group.MinGreen);
        var between = new StageStep(left.Start)
        {
            Minimum = double.PositiveInfinity,
            Maximum = controller.Conflicts.Select(conflict => conflict.Intergreen)
                .Concat(controller.Groups.Select(group => Math.Max(group.Yellow, group.RedYellow))).Max(),
            Green = [.. left.Green.Intersect(entered.Green)],
            Yellow = [.. left.Green.Union(left.Yellow).Except(entered.Green)],
            RedYellow = [.. entered.Green.Except(left.Green)],
            Protected = [.. left.Protected.Intersect(entered.Protected)],
            Skipped = skipped,
        };
        StageStep[] course = [left, Held(left), between, Held(entered), entered];
        foreach (var (step, next) in course.Zip(course.Skip(1)))
        {
            step.Next.Add(next);
        }

        return course[1..^1];

        StageStep Held(StageStep stage) => new(stage.Start)
        {
            Minimum = double.PositiveInfinity,
            Maximum = Math.Max(0, minGreen - stage.Minimum),
            Green = stage.Green,
            Yellow = stage.Yellow,
            Protected = stage.Protected,
            Skipped = skipped,
        };
    }
}
