using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Actuated;

/// <summary>One actuated controller with its traffic. It estimates the greens of any timing, on any thread.</summary>
/// <param name="network">The streets and their demand.</param>
/// <param name="place">The controller's place in the network.</param>
/// <param name="rules">The controller's.</param>
internal sealed class ActuatedController(FlowNetwork network, int place, SignalRules rules)
{
    private readonly PhasePlanReader read = ControllerKind.Of(rules.Controller).PhasePlansOf(rules);
    private Traffic? latest;

    /// <summary>The greens that the flow model rates; null if traffic changes none.</summary>
    /// <remarks>
    /// A free controller's cycle is stretched to whole seconds, so that a search's candidates often share their steps.
    /// </remarks>
    public MeanGreens? Estimate(CompactGreens timing)
    {
        if (Run(timing) is not var (cycle, traffic))
        {
            return null;
        }

        var length = cycle.Plan.KeepsCycle ? cycle.Length : Math.Round(cycle.Length);
        var (stretch, greens) = (length / cycle.Length, new ExpectedGreen[cycle.Greens.Length]);
        for (var phase = 0; phase < greens.Length; phase++)
        {
            // The model takes the lost time off every green, but a cycle in which a phase is skipped loses none.
            var green = cycle.Greens[phase];
            var unlost = green.Length > 0 ? (1 - green.Served) * traffic.Phases[phase].NetLoss : 0;
            greens[phase] = green with { Start = green.Start * stretch, Length = green.Length * stretch + unlost };
        }

        var steps = new CycleSteps(length) { FreeController = cycle.Plan.KeepsCycle ? null : place };
        var windows = traffic.Groups.In(greens, length);
        var lanes = Array.ConvertAll(traffic.Queues, queue => new LaneEstimate(queue, cycle).With(windows));
        var inFull = new MeanCycle(cycle.Plan);
        return new MeanGreens(windows, steps, lanes)
        {
            OverloadInFull = traffic.Queues.Sum(queue => queue.OverloadIn(inFull)),
        };
    }

    /// <summary>An entry for each signal group; none if traffic changes no green.</summary>
    public IEnumerable<ActuatedGreen> Describe(CompactGreens timing)
    {
        if (Run(timing) is not var (cycle, traffic))
        {
            yield break;
        }

        var windows = traffic.Groups.In(cycle.Greens, cycle.Length);
        foreach (var (signal, group) in rules.Groups.Index())
        {
            var phases = traffic.Groups.PhasesOf(signal);
            var stages = Array.FindAll(phases, phase => cycle.Plan.Phases[phase].Follows is null);
            var actuated = Array.FindAll(phases, phase => !cycle.Plan.Phases[phase].IsFixed);
            yield return new ActuatedGreen(
                rules.Controller.Id,
                group.Id,
                MeanGreen: CycleClock.Tidy(windows[signal].ToArray().Sum(window => window.Length)),
                Skipped: InNone(stages.Length > 0 ? stages : phases, green => green.Served),
                MaxedOut: CycleClock.Tidy(1 - InNone(actuated, green => green.MaxedOut)));
        }

        double InNone(int[] phases, Func<ExpectedGreen, double> chance) =>
            CycleClock.Tidy(phases.Aggregate(1.0, (none, phase) => none * (1 - chance(cycle.Greens[phase]))));
    }

    private (MeanCycle Cycle, Traffic Traffic)? Run(CompactGreens timing)
    {
        if (read(timing) is not { } plan)
        {
            return null;
        }

        var traffic = latest is { } known && known.Definitions == plan.Phases ? known : TrafficOf(plan.Phases);
        latest = traffic;
        return (MeanCycle.Of(plan, traffic.Phases), traffic);
    }

    private Traffic TrafficOf(PhaseDefinition[] settings)
    {
        DetectedQueue[] queues =
            [.. network.ByController[place].Select(line => new DetectedQueue(line, settings, rules, network.Index))];
        ActuatedPhase[] phases = [.. settings.Select((own, phase) => new ActuatedPhase(phase, own, queues))];
        return new Traffic(settings, queues, phases, new GroupGreens(settings, rules.Groups.Count));
    }

    /// <summary>All that depends only on the phases' settings, which a search's candidates share.</summary>
    private sealed record Traffic(
        PhaseDefinition[] Definitions, DetectedQueue[] Queues, ActuatedPhase[] Phases, GroupGreens Groups);
}
