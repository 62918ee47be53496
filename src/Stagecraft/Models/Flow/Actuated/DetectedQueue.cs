using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Actuated;

/// <summary>The queue of one lane group at an actuated signal. Flows are PCU a second in all its lanes.</summary>
internal sealed class DetectedQueue
{
    /// <summary>A flow ratio is kept below this, and a degree of saturation too, so that times stay finite.</summary>
    private const double NearlyFull = 0.999;

    private readonly LaneGroup lanes;

    public DetectedQueue(StopLine line, PhaseDefinition[] phases, SignalRules rules, NetworkIndex index)
    {
        var place = index.LaneGroups[line.Index];
        (Line, lanes, Speed) = (line, place.LaneGroup, place.Approach.Speed);
        var rates = new DischargeRates(lanes, rules, index);
        var signals = rules.SetOf(lanes.Movements.SelectMany(movement => movement.Signals));
        RateOnRed = rates.OnRed();
        Services =
        [
            .. from phase in phases.Index()
               let rate = rates.InGreenOf(phase.Item)
               where rate > 0
               let signal = (signals & phase.Item.Groups).Members.First()
               let zones = Array.FindAll(phase.Item.Zones, IsIn)
               select new PhaseService(phase.Index, rate, signal, IsDetected: zones.Length > 0)
               {
                   HeldFlow = rates.HeldIn(phase.Item),
                   CoversStopLine = Array.Exists(zones, zone => zone.Distance == 0),
               },
        ];
    }

    public StopLine Line { get; }

    public double Flow => Line.Demand;

    /// <summary>Metres a second.</summary>
    public double Speed { get; }

    public double RateOnRed { get; }

    public PhaseService[] Services { get; }

    public bool IsIn(DetectionZone zone) => lanes.Movements.Any(movement => zone.Movements.Contains(movement.Id));

    /// <summary>Flow over saturation flow; below 1.</summary>
    public double FlowRatio(PhaseService service) => Math.Min(NearlyFull, Flow / service.Rate);

    /// <summary>The mean PCU that wait as one of its greens starts, and those that have called it.</summary>
    /// <remarks>Its other greens in the cycle shorten the queue, and a call stands even if it turns on red.</remarks>
    public (double Queue, double Calls) Before(PhaseService own, MeanCycle cycle)
    {
        var (now, end) = (cycle.Greens[own.Phase].End, cycle.Greens[own.Phase].Start + cycle.Length);
        var (queue, calls, last) = (0.0, 0.0, own);
        while (now < end)
        {
            var (next, start) = NextGreen(now, end, own, cycle);
            var clearance = cycle.Plan.Phases[last.Phase].Clearance + CycleClock.Tolerance;
            var keepsGreen = next.Phase != last.Phase && next.Signal == last.Signal && start - now <= clearance;
            var red = keepsGreen ? 0 : start - now;
            (queue, calls) = (Math.Max(0, queue + (Flow - RateOnRed) * red), calls + Flow * red);
            if (next.Phase == own.Phase)
            {
                break;
            }

            var green = cycle.Greens[next.Phase];
            (now, last) = (Math.Min(end, start + SecondsUntil(green.End, start, cycle.Length)), next);
            var waiting = queue + Flow * (now - start);
            var held = next.HeldFlow > 0 ? waiting * next.HeldFlow / Flow : 0;
            queue = Math.Max(held, waiting - next.Rate * (now - start));
            calls = queue + (1 - green.Served) * Math.Max(0, calls - queue);
        }

        return (queue, calls);
    }

    /// <summary>Miller's mean of the PCU that are left over, if one of its greens can last for some seconds.</summary>
    public double Overflow(PhaseService own, MeanCycle cycle, double most)
    {
        var extra = most - cycle.Greens[own.Phase].Length;
        var capacity = CapacityIn(cycle) + (own.Rate - RateOnRed) * extra;
        var demand = Flow * (cycle.Length + (cycle.Plan.KeepsCycle ? 0 : Math.Max(0, extra)));
        var saturation = demand < NearlyFull * capacity ? demand / capacity : NearlyFull;
        var spare = Math.Sqrt(Math.Max(0, capacity)) * (1 - saturation) / saturation;
        return Math.Exp(-FlowConstants.Miller * spare) / (2 * (1 - saturation));
    }

    /// <summary>The mean PCU that cannot go in a green, and have come since a green in which all could.</summary>
    public double HeldBefore(PhaseService own, MeanCycle cycle)
    {
        var (start, seconds) = (cycle.Greens[own.Phase].Start, cycle.Length);
        foreach (var other in Services)
        {
            var since = CycleClock.Wrap(start - cycle.Greens[other.Phase].End, cycle.Length);
            seconds = other.HeldFlow == 0 ? Math.Min(seconds, since) : seconds;
        }

        return own.HeldFlow * seconds;
    }

    /// <summary>The HCM's queue service time, in those cycles in which the phase runs.</summary>
    /// <param name="own">The phase's green.</param>
    /// <param name="queue">The mean of a Poisson count of PCU, over all cycles.</param>
    /// <param name="served">The share of cycles in which the phase runs. In the others there is no queue.</param>
    public RandomTime ServiceTime(PhaseService own, double queue, double served)
    {
        var (mean, net) = (queue / served, own.Rate * (1 - FlowRatio(own)));
        var variance = Math.Max(0, mean * (1 + queue - mean)) + mean * Flow / net;
        return new(Line.StartLoss * Math.Min(1, mean) + mean / net, variance / (net * net));
    }

    /// <summary>PCU that can leave in the mean cycle.</summary>
    public double CapacityIn(MeanCycle cycle)
    {
        var (capacity, red) = (0.0, cycle.Length);
        var loss = (Line.StartLoss - Line.EndGain) / Math.Max(1, Services.Length);
        foreach (var service in Services)
        {
            ref var green = ref cycle.Greens[service.Phase];
            capacity += service.Rate * (green.Length - green.Served * loss);
            red -= green.Length;
        }

        return capacity + RateOnRed * Math.Max(0, red);
    }

    /// <summary>PCU a second that its greens in a cycle cannot serve.</summary>
    public double OverloadIn(MeanCycle cycle) =>
        Services.Length > 0 ? Math.Max(0, Flow - CapacityIn(cycle) / cycle.Length) : 0;

    /// <summary>Above 0, and up to a cycle.</summary>
    private static double SecondsUntil(double time, double now, double cycle) =>
        time - now - cycle * Math.Floor((time - now - CycleClock.Tolerance) / cycle);

    /// <summary>The first of its other greens to run between two times, or else its own at the second.</summary>
    private (PhaseService Service, double Start) NextGreen(double now, double end, PhaseService own, MeanCycle cycle)
    {
        var next = (Service: own, Start: end);
        foreach (var other in Services)
        {
            ref var green = ref cycle.Greens[other.Phase];
            if (other.Phase != own.Phase && green.Length > CycleClock.Tolerance)
            {
                var start = now + Math.Max(0, SecondsUntil(green.End, now, cycle.Length) - green.Length);
                next = start < next.Start ? (other, start) : next;
            }
        }

        return next;
    }
}
