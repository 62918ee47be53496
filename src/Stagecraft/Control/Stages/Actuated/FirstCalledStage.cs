using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Stages;

/// <summary>Runs the stages in order, but passes over those that may be skipped and have no call.</summary>
internal sealed class FirstCalledStage : NextStepChoice
{
    private readonly RunningStep[] steps;
    private readonly Dictionary<RunningStep, Calls> calls = [];

    public FirstCalledStage(RunningStep[] steps, StageDetectorLayout layout, SignalRules rules, double time)
    {
        this.steps = steps;
        foreach (var step in steps.Where(step => step.Step.Actuation is { MayBeSkipped: true }))
        {
            var yellow = step.Step.Green.Select(id => rules.Groups[rules.PlaceOf(id)].Yellow).DefaultIfEmpty().Max();
            calls[step] = new Calls(layout.Calling(step.Step), yellow) { Since = time };
        }
    }

    public override RunningStep After(RunningStep step, double now, bool mayExtend)
    {
        var way = 0;
        while (way < step.Next.Length - 1 && !IsWanted(steps[step.Next[way].Target], now))
        {
            way++;
        }

        if (calls.TryGetValue(step, out var own))
        {
            own.Since = now + own.Yellow;
        }

        return steps[step.Next[way].Step];
    }

    private bool IsWanted(RunningStep stage, double now) => !calls.TryGetValue(stage, out var own) || own.HasAny(now);

    /// <summary>The calls for one stage. A call is kept until the stage has run.</summary>
    private sealed class Calls(DetectorInput[] inputs, double yellow)
    {
        /// <summary>Seconds after the stage in which vehicles still pass, and so do not call it again.</summary>
        public double Yellow => yellow;

        /// <summary>The time from which an actuation is a call.</summary>
        public double Since { get; set; }

        public bool HasAny(double now)
        {
            foreach (var input in inputs)
            {
                if (input.LastActuation(now) >= Since)
                {
                    return true;
                }
            }

            return false;
        }
    }
}
