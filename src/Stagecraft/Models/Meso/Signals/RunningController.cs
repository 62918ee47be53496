using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Meso.Signals;

/// <summary>A controller's logic, with the signal heads that it drives and the queues that wait at them.</summary>
internal sealed class RunningController(ControllerLogic logic, SignalHead[] heads, LaneQueue[] queues)
{
    public double NextDecision => logic.NextDecision;

    public LaneQueue[] Queues => queues;

    /// <summary>Starts each controller that has traffic, and gives that traffic its signal heads.</summary>
    public static RunningController[] StartAll(MesoNetwork network, Timing timing, Traffic traffic, SeededRandom random)
    {
        var timings = timing.ByController();
        var detectors = new LaneDetectors(network, traffic, random);
        var started = new List<RunningController>();
        foreach (var (rules, signals) in network.Controllers)
        {
            var logic = ControllerKind.Of(rules.Controller)
                .Start(timings[rules.Controller.Id], rules, network.Start, detectors);
            var heads = Array.ConvertAll(signals, signal => traffic.Signals[signal.Number] = new SignalHead(signal));
            var queues = signals.SelectMany(signal => network.StopLanes[signal.Movement]).Distinct();
            started.Add(new RunningController(logic, heads, [.. queues.Select(lane => traffic[lane])]));
            Array.ForEach(heads, head => head.Update(logic, double.NegativeInfinity));
        }

        return [.. started];
    }

    /// <summary>Makes the decisions that are due.</summary>
    /// <returns>Whether any of its signal heads has changed.</returns>
    public bool Decide(double now)
    {
        var hasChanged = false;
        if (logic.AdvanceTo(now))
        {
            foreach (var head in heads)
            {
                hasChanged |= head.Update(logic, now);
            }
        }

        return hasChanged;
    }
}
