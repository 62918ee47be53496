using Stagecraft.Plans.Logic;

namespace Stagecraft.Actuated;

/// <summary>One phase with the traffic that calls and extends it.</summary>
internal sealed class ActuatedPhase
{
    /// <summary>Metres of a car, which keeps a presence detector on while any of it is there.</summary>
    private const double VehicleLength = 5;

    /// <summary>The most vehicles that are expected in one allowed gap. With more, no gap ever comes.</summary>
    private const double MostInGap = 10;

    private readonly (DetectedQueue Queue, PhaseService Service)[] detected;
    private readonly RandomTime extension;

    /// <param name="place">Its place in the plan.</param>
    /// <param name="settings">Its settings.</param>
    /// <param name="queues">Those of all the controller's lane groups.</param>
    public ActuatedPhase(int place, PhaseDefinition settings, DetectedQueue[] queues)
    {
        var served = queues.SelectMany(queue => queue.Services, (queue, service) => (queue, service))
            .Where(each => each.service.Phase == place && each.queue.Flow > 0).ToList();
        detected = [.. served.Where(each => each.service.IsDetected)];
        extension = ExtensionOf(settings);
        NetLoss = served.Select(each => each.queue.Line.StartLoss - each.queue.Line.EndGain).Append(0).Max();
        FlowRatio = detected.Select(each => each.Queue.FlowRatio(each.Service)).Append(0).Max();
    }

    /// <summary>Seconds of each green that its traffic does not use; 0 or more.</summary>
    public double NetLoss { get; }

    /// <summary>The highest among the lane groups that extend it.</summary>
    public double FlowRatio { get; }

    /// <summary>The chance that a recall or a vehicle calls it, and the green after which it then gaps out.</summary>
    /// <param name="cycle">Gives the red before it.</param>
    /// <param name="most">Seconds of green that it may have.</param>
    /// <param name="isRecalled">Whether it runs without a call.</param>
    public (double Chance, RandomTime Wanted) Call(MeanCycle cycle, double most, bool isRecalled)
    {
        Span<double> queues = stackalloc double[detected.Length];
        var calls = 0.0;
        for (var lanes = 0; lanes < detected.Length; lanes++)
        {
            var (queue, service) = detected[lanes];
            (queues[lanes], var arrivals) = queue.Before(service, cycle);
            var overflow = queue.Overflow(service, cycle, most);
            queues[lanes] += overflow;
            calls += arrivals + overflow;
        }

        var chance = isRecalled ? 1 : -double.ExpM1(-calls);
        RandomTime queueTime = default;
        for (var lanes = 0; lanes < detected.Length && chance > 0; lanes++)
        {
            var own = detected[lanes].Queue.ServiceTime(detected[lanes].Service, queues[lanes], chance);
            queueTime = lanes == 0 ? own : RandomTime.Max(queueTime, own);
        }

        return (chance, queueTime + extension);
    }

    /// <summary>The chance that a vehicle which cannot go in its green stands on a detector, and so holds it.</summary>
    public double ChanceOfBeingHeld(MeanCycle cycle)
    {
        var held = 0.0;
        foreach (var (queue, service) in detected)
        {
            held += service is { CoversStopLine: true, HeldFlow: > 0 } ? queue.HeldBefore(service, cycle) : 0;
        }

        return held > 0 ? 1 - Math.Exp(-held) : 0;
    }

    /// <summary>Seconds for which one passing vehicle keeps a lane group's detectors on.</summary>
    private static double OccupancyOf(DetectedQueue queue, PhaseDefinition settings)
    {
        var zones = Array.FindAll(settings.Zones, queue.IsIn);
        var length = zones.Max(zone => zone.Distance + zone.Length) - zones.Min(zone => zone.Distance);
        return (length + VehicleLength) / queue.Speed;
    }

    /// <summary>
    /// The green after the queue has gone: Adams's wait for a headway that is long enough to end it, and then the
    /// passage time.
    /// </summary>
    private RandomTime ExtensionOf(PhaseDefinition settings)
    {
        var flow = detected.Sum(each => each.Queue.Flow);
        if (flow == 0)
        {
            return default;
        }

        var occupied = detected.Sum(each => each.Queue.Flow * OccupancyOf(each.Queue, settings));
        var inGap = Math.Min(MostInGap, flow * settings.Passage + occupied);
        var variance = double.ExpM1(2 * inGap) - 2 * inGap * Math.Exp(inGap);
        return new((double.ExpM1(inGap) - inGap) / flow + settings.Passage, Math.Max(0, variance) / (flow * flow));
    }
}
