using Stagecraft.Plans.Stages;

namespace Stagecraft.Plans;

/// <summary>A controller's stages in order, with their lengths, and its offset.</summary>
/// <param name="Controller">The controller's id.</param>
/// <param name="Offset">The time on the common clock at which the first stage starts, in seconds.</param>
/// <param name="Stages">One or more stages, in the order in which they run.</param>
public sealed record ControllerPlan(string Controller, double Offset, ValueList<Stage> Stages)
{
    /// <summary>Seconds: the sum of the stage lengths.</summary>
    public double Cycle => CycleClock.Tidy(Stages.Sum(stage => stage.Length));

    /// <summary>The timing that it gives. Each green ends as late as its intergreens allow.</summary>
    /// <exception cref="ArgumentException">It has no stage, or names a group that the controller lacks.</exception>
    public ControllerTiming ToTiming(SignalRules rules)
    {
        if (Stages.Count == 0)
        {
            throw new ArgumentException($"The plan for controller '{Controller}' has no stage.");
        }

        var sequence = new StageSequence(rules, [.. Stages.Select(stage => rules.SetOf(stage.Groups))]);
        var starts = new double[Stages.Count];
        for (var stage = 1; stage < starts.Length; stage++)
        {
            starts[stage] = CycleClock.Tidy(starts[stage - 1] + Stages[stage - 1].Length);
        }

        var cycle = Cycle;
        var runs = sequence.Runs.ToLookup(run => run.Group);
        var groups = rules.Groups.Select((group, i) => new GroupTiming(group.Id, [.. runs[i].Select(Window)]));
        var timing = new ControllerTiming(Controller, cycle, Offset, [.. groups]) { Stages = Stages };
        return TurnProtection.AddTo(timing, rules);

        GreenWindow Window(StageGreen run)
        {
            var group = rules.Groups[run.Group];
            var length = CycleClock.Tidy(Math.Max(0, run.Length<double>(starts, cycle)));
            return run.NeverEnds
                ? new GreenWindow(0, cycle, 0, 0)
                : new GreenWindow(starts[run.FirstStage], length, group.Yellow, group.RedYellow);
        }
    }
}
