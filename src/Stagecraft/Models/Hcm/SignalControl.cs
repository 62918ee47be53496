using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Hcm;

/// <summary>Reads from a timing when each movement at a signal has the right of way.</summary>
internal sealed class SignalControl
{
    private readonly FlowNetwork network;
    private readonly ControllerTiming[] timings;
    private readonly ArrivalsOnGreen platoons;

    /// <summary>For each movement at a junction with signals, its effective greens on the common clock.</summary>
    private readonly List<Interval>[] greens;

    /// <summary>For each movement that others give way to, when its queue leaves; null until asked for.</summary>
    private readonly List<Interval>?[] clearing;

    /// <summary>For each stop line, the share of its saturation flow at which its queue leaves, past any bay.</summary>
    private readonly double[] pace;

    public SignalControl(FlowNetwork network, ControllerTiming[] timings, ArrivalsOnGreen platoons)
    {
        (this.network, this.timings, this.platoons) = (network, timings, platoons);
        greens = new List<Interval>[network.MovementCount];
        pace = Array.ConvertAll(network.StopLines, _ => 1.0);
        clearing = new List<Interval>?[network.MovementCount];
        foreach (var line in network.StopLines.Where(line => line.Controller != StopLine.NoController))
        {
            var timing = timings[line.Controller];
            foreach (var outflow in line.Outflows)
            {
                var signals = MovementAt(outflow.Index).Signals;
                var shown = signals.Count > 0 ? Interval.GreensOf(timing, signals) : [new Interval(0, timing.Cycle)];
                greens[outflow.Index] = Effective(shown, line);
            }
        }
    }

    /// <summary>Whether all of a signalled stop line's traffic may turn on red.</summary>
    public static bool TurnsOnRed(StopLine line) =>
        Array.TrueForAll(line.Outflows, outflow => outflow is { AtRed: > 0, Signals.Length: > 0 });

    /// <summary>How its lanes can empty, and the share of arrivals in its busiest movement's green.</summary>
    public (LaneDischarge Discharge, double ArrivalsOnGreen) At(StopLine line)
    {
        // Its arrivals have changed, and so has the time that its queue takes.
        Array.ForEach(line.Outflows, outflow => clearing[outflow.Index] = null);

        var movements = Array.ConvertAll(line.Outflows, outflow => RightOf(outflow, line));
        var leading = line.Outflows.Index().MaxBy(each => (each.Item.Signals.Length > 0, each.Item.Share)).Index;
        return (
            new LaneDischarge(movements, leading, timings[line.Controller].Cycle, line.LaneSaturation),
            platoons.ShareIn(line, movements[leading].Greens));
    }

    /// <summary>The cycle of a stop line at a junction with signals.</summary>
    public CycleSteps StepsOf(StopLine line) => new(timings[line.Controller].Cycle);

    /// <summary>The effective greens of a movement there.</summary>
    public List<Interval> GreensOf(Outflow outflow) => greens[outflow.Index];

    /// <summary>Has a stop line's queue leave at a share of its usual rate, and so oppose for longer.</summary>
    public void SlowDown(StopLine line, double share) => pace[line.Index] = share;

    private MovementGreens RightOf(Outflow outflow, StopLine line)
    {
        var (movement, foes) = (MovementAt(outflow.Index), FoesInGreen(outflow));
        var timing = timings[line.Controller];
        var protections = movement.PermittedSaturationFlow is not null
            ? Interval.GreensOf(timing, movement.ProtectedSignals)
            : foes.Length > 0 ? Interval.ProtectionsOf(timing, movement.Id) : [];
        var opposition = Array.ConvertAll(foes, foe => Opposing(foe, foes, line));
        return new MovementGreens(
            greens[outflow.Index],
            Effective(protections, line),
            GapCapacities.LooksAtOneLane(movement, network.Index.Network)
                ? Array.ConvertAll(opposition, foe => foe with { Flow = foe.Flow / foe.Lanes })
                : opposition,
            movement.WaitingPlaces)
        {
            CriticalGap = movement.CriticalGap,
            FollowUp = movement.Signals.Count > 0
                ? OpposedTurn.FollowUp
                : GapCapacities.FollowUpOf(movement, network.Index.Network),
            OnRed = TurnsOnRed(line)
                ? new TurnOnRed(movement, Array.ConvertAll(outflow.Foes, foe => Opposing(foe, outflow.Foes, line)))
                : null,
            PermittedShare = outflow.PermittedShare,
        };
    }

    private Movement MovementAt(int place) => network.Index.Movements[place].Movement;

    /// <summary>Without those that matter only when it turns on red.</summary>
    private Foe[] FoesInGreen(Outflow outflow)
    {
        var inGreen = FlowNetwork.FoesInGreen(MovementAt(outflow.Index));
        return Array.FindAll(outflow.Foes, foe => inGreen.Contains(MovementAt(foe.Movement).Id));
    }

    private OpposingFlow Opposing(Foe foe, Foe[] foes, StopLine line)
    {
        var flow = foe.Weight * MovementAt(foe.Movement).Flow / 3600;
        var source = network.StopLines[foe.StopLine];
        if (source.Controller != line.Controller)
        {
            return new OpposingFlow(flow, source.Lanes, [new(0, timings[line.Controller].Cycle)], Queues: []);
        }

        // A queue leaves no gaps only if most of it is in the way, and has no need of gaps itself.
        var inTheWay = source.Outflows
            .Where(other => Array.Exists(foes, each => each.Movement == other.Index) && FoesInGreen(other) is [])
            .Sum(other => other.Share);
        var green = greens[foe.Movement];
        var queues = inTheWay >= 0.5 ? clearing[foe.Movement] ??= Clearing(source, green) : [];
        return new OpposingFlow(flow, source.Lanes, green, queues);
    }

    /// <summary>When a stop line's queue is leaving, if nothing but the end of these greens holds it up.</summary>
    private List<Interval> Clearing(StopLine line, List<Interval> green)
    {
        var unopposed = new MovementGreens(green, Protections: [], Opposition: [], WaitingPlaces: 0);
        var rate = line.LaneSaturation * line.LaneUse * pace[line.Index];
        var discharge = new LaneDischarge([unopposed], leading: 0, timings[line.Controller].Cycle, rate);
        var queue = new QueuePolygon(discharge.Slots([1]), line.Demand / line.Lanes, platoons.ShareIn(line, green));
        var atSaturation = queue.Sides.Where(side => side.Departures >= rate * (1 - 1e-9));
        return [.. atSaturation.Select(side => new Interval(side.Start, side.Length))];
    }

    private List<Interval> Effective(List<Interval> shown, StopLine line)
    {
        var (_, cycle, offset, _) = timings[line.Controller];
        var steps = new CycleSteps(cycle);
        var effective =
            from green in shown
            let span = EffectiveGreen.InSteps(offset + green.Start, green.Length, line, steps)
            select new Interval(span.Start * steps.Length, (span.End - span.Start) * steps.Length);
        return Interval.Combine([.. effective], [], cycle);
    }
}
