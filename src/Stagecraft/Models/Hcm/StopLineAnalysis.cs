using Stagecraft.Actuated;
using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Hcm;

/// <summary>Rates every lane group, upstream first, since each one's platoons and load bear on the next.</summary>
internal sealed class StopLineAnalysis
{
    /// <summary>Enough for platoons round a loop.</summary>
    private const int Sweeps = 3;

    /// <summary>Metres of queue for each PCU: the HCM's 25 ft.</summary>
    private const double QueueSpacing = 7.62;

    /// <summary>Metres beyond which a signal no longer evens out arrivals: 0.6 miles.</summary>
    private const double Isolated = 966;

    private readonly FlowNetwork network;
    private readonly CompactGreens[] shown;
    private readonly ArrivalsOnGreen platoons;
    private readonly SignalControl signals;
    private readonly ShortLaneFactors shortLanes;

    /// <summary>For each stop line, the volume to capacity of the last signal that its traffic has passed.</summary>
    private readonly double[] metering;

    /// <param name="network">The streets and their demand.</param>
    /// <param name="timings">A timing for each controller, in the network's order.</param>
    /// <param name="shown">The greens that each shows under its timing.</param>
    public StopLineAnalysis(FlowNetwork network, ControllerTiming[] timings, CompactGreens[] shown)
    {
        (this.network, this.shown) = (network, shown);
        platoons = new ArrivalsOnGreen(network, shown);
        var running = timings.Zip(shown, (timing, greens) =>
            (greens as MeanGreens)?.ToTiming(SignalRules.Of(network.Index, timing.Controller)) ?? timing);
        signals = new SignalControl(network, [.. running], platoons);
        shortLanes = new ShortLaneFactors(network, signals);
        metering = new double[network.StopLines.Length];
    }

    /// <summary>In the network's order.</summary>
    public LaneGroupService[] Run()
    {
        var results = new LaneGroupService[network.StopLines.Length];
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (var line in network.Order)
            {
                platoons.Arrive(line);
                results[line.Index] = line.Unsignalled ? WithoutSignal(line) : AtSignal(line);
            }
        }

        return results;
    }

    private LaneGroupService AtSignal(StopLine line)
    {
        var (discharge, onGreen) = signals.At(line);
        var sets = LaneUtilisation.Of(line, TurnsAt(line), discharge.Capacity);
        var actuation = MeanGreens.At(line, shown[line.Controller]).InOneOf(line.Lanes);
        var kept = shortLanes.Of(line, sets, shares => discharge.Capacity(shares) + actuation.SpareCapacity, discharge);
        var queues = sets.ConvertAll(lanes =>
            (Lanes: lanes, Queue: new QueuePolygon(discharge.Slots(lanes.Shares, kept), lanes.LaneFlow, onGreen)));
        platoons.Depart(line, queues);

        var filtering = 1 - 0.91 * Math.Pow(UpstreamLoad(line), 2.68);
        var speed = network.Index.LaneGroups[line.Index].Approach.Speed;
        var yieldSign = line.Outflows.All(outflow => network.Index.Movements[outflow.Index].Movement.YieldSign);
        var services = queues.ConvertAll(each => LaneDelay
            .AtSignal(each.Queue, each.Lanes.Count, actuation.Keeping(kept), filtering, speed, network.Period)
            .Stopping(SignalControl.TurnsOnRed(line) ? each.Queue.LeavingOnRed : 0, yieldSign));
        var service = Combined(line, Control.Signal, services);
        metering[line.Index] = Math.Min(1, service.VolumeToCapacity);
        return service with { ArrivalsOnGreen = onGreen, UpstreamFiltering = filtering, ShortLaneFactor = kept };
    }

    private LaneGroupService WithoutSignal(StopLine line)
    {
        var atSignals = line.Controller != StopLine.NoController && line.Outflows.Length > 0;
        var discharge = atSignals ? signals.At(line).Discharge : null;
        GapCapacity[] gaps = [.. line.Outflows.Select((_, m) => GapCapacity.Of(line, m, network, discharge))];
        metering[line.Index] = UpstreamLoad(line);
        var sets = LaneUtilisation.Of(line, TurnsAt(line), shares => GapCapacity.LaneCapacity(gaps, shares));
        var control = Array.Exists(gaps, gap => gap.GivesWay) ? Control.GiveWay : Control.Free;
        var kept = shortLanes.Of(line, sets, shares => GapCapacity.LaneCapacity(gaps, shares), discharge);
        var left = Array.ConvertAll(gaps, gap => gap with { Capacity = gap.Capacity * kept });
        var services = sets.ConvertAll(lanes => LaneDelay.WithoutSignal(lanes, left, network.Period));
        return Combined(line, control, services) with { ShortLaneFactor = kept };
    }

    private Turn[] TurnsAt(StopLine line) =>
        Array.ConvertAll(line.Outflows, outflow => network.Index.Movements[outflow.Index].Movement.Turn);

    /// <summary>The mean volume to capacity of the signals that feed it, with 0 for traffic that passed none.</summary>
    private double UpstreamLoad(StopLine line)
    {
        var speed = network.Index.LaneGroups[line.Index].Approach.Speed;
        var near = line.Inflows.Where(inflow => (inflow.Lag + line.Spread) * speed <= Isolated);
        var load = near.Sum(inflow => inflow.Flow * metering[inflow.StopLine]);
        return line.Demand > 0 ? Math.Min(1, load / line.Demand) : 0;
    }

    private LaneGroupService Combined(StopLine line, Control control, List<LaneDelay> sets)
    {
        var (laneGroup, approach, _) = network.Index.LaneGroups[line.Index];
        var used = sets.FindAll(lanes => lanes.Flow > 0);
        var capacity = used.Count > 0
            ? used.Min(lanes => lanes.Capacity * (line.Demand / lanes.Flow))
            : sets[0].Capacity;
        return new LaneGroupService(laneGroup.Id, control, laneGroup.Flow, capacity * 3600)
        {
            UniformDelay = used.Sum(lanes => lanes.Flow / line.Demand * lanes.UniformDelay),
            IncrementalDelay = used.Sum(lanes => lanes.Flow / line.Demand * lanes.IncrementalDelay),
            Queue50 = sets.Max(lanes => lanes.Queue50) * QueueSpacing,
            Queue95 = sets.Max(lanes => lanes.Queue95) * QueueSpacing,
            Storage = laneGroup.Storage ?? approach.Length,
        };
    }
}
