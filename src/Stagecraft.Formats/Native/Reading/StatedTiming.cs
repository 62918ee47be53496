using Stagecraft.Plans;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>As much of a controller's timing as its file states.</summary>
internal sealed record StatedTiming(
    ControllerTiming Timing, bool HasGreens, bool HasProtections, List<StatedInterval> Actuation)
{
    /// <summary>
    /// The whole timing: greens follow from stages, and protections from greens, unless they are stated.
    /// </summary>
    public ControllerTiming Complete(SignalRules rules, NativeInputLog log)
    {
        var timing = Timing;
        if (timing.Stages.Count > 0)
        {
            var planned = new ControllerPlan(timing.Controller, timing.Offset, timing.Stages).ToTiming(rules);
            timing = HasGreens ? Reconciled(planned, log) : timing with { Groups = planned.Groups };
        }

        timing = HasProtections ? timing : timing.WithProtections(rules);
        var intervals = Actuation.Select(interval => interval.Complete(timing, rules)).OfType<ActuatedInterval>();
        return log.Replace(Timing, timing with { Actuation = [.. intervals] });
    }

    private static bool Same(double a, double b) => Math.Abs(a - b) <= CycleClock.Tolerance;

    /// <summary>Stated greens take priority. Stated stages are kept if they agree with the greens' starts.</summary>
    private ControllerTiming Reconciled(ControllerTiming planned, NativeInputLog log)
    {
        var sameCycle = Same(planned.Cycle, Timing.Cycle);
        var changed = planned.Groups.FirstOrDefault(
            group => !Agrees(group, (a, b) => Same(a.Start, b.Start) && Same(a.End, b.End)));
        if (sameCycle && changed is null)
        {
            return Timing;
        }

        var difference = sameCycle
            ? $"the stages give group '{changed!.Group}' other greens"
            : $"the stages add up to {planned.Cycle} s and the cycle is {Timing.Cycle} s";
        log.Warn(
            $"The stages and greens of controller '{Timing.Controller}' disagree ({difference}), " +
            "so the greens are used: delete its 'cycle', 'greens' and 'protections' to run the stages, " +
            "or its 'stages' to keep the greens.");
        var sameStarts = planned.Groups.All(group => Agrees(group, (a, b) => Same(a.Start, b.Start)));
        return sameCycle && sameStarts ? Timing : Timing with { Stages = [] };
    }

    private bool Agrees(GroupTiming planned, Func<GreenWindow, GreenWindow, bool> alike)
    {
        var stated = Timing.GreensOf(planned.Group);
        return stated.Count == planned.Greens.Count && stated.Zip(planned.Greens, alike).All(same => same);
    }
}
