using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Actuated;

/// <summary>One phase with the traffic that calls and extends it, and the traffic that it serves.</summary>
internal sealed class ActuatedPhase
{
    private readonly List<(DetectedQueue Queue, double Rate)> served, detected;
    private readonly EvenSamples pedestrians;
    private readonly double extension;
    private double lastWalkChance;

    /// <param name="planned">Its green in the timing.</param>
    /// <param name="controller">Its controller.</param>
    /// <param name="queues">Those of all the controller's lane groups.</param>
    /// <param name="pedestrians">Draws its pedestrian calls.</param>
    public ActuatedPhase(PhaseGreen planned, Controller controller, List<DetectedQueue> queues, EvenSamples pedestrians)
    {
        (Planned, this.pedestrians, lastWalkChance) = (planned, pedestrians, planned.Green.Start);
        Actuation = Group.Actuation ?? new Actuation { Recall = Recall.Maximum };
        var driven = controller.Groups.Where(Drives).Select(group => group.Id).ToHashSet();
        var barred = controller.Conflicts.Where(conflict => conflict.Ending == Group.Id && !conflict.Permitted);
        var alongside = controller.Groups.Select(group => group.Id)
            .Except(barred.Select(conflict => conflict.Starting)).ToHashSet();
        var flows = queues.ConvertAll(queue => (Queue: queue, Rate: queue.Rates.InGreenOf(driven, alongside)));
        served = flows.FindAll(lanes => lanes.Rate > 0);
        var hasDetectors = queues.Exists(IsDetected);
        detected = hasDetectors ? served.FindAll(lanes => IsDetected(lanes.Queue)) : served;
        extension = MeanExtension();

        bool IsDetected(DetectedQueue queue) =>
            queue.Lanes.Detectors.Any(detector => detector.Groups.Any(driven.Contains));
    }

    public PhaseGreen Planned { get; }

    public SignalGroup Group => Planned.Group;

    public Actuation Actuation { get; }

    public double MinGreen => Group.ControllerMinGreen ?? Group.MinGreen;

    /// <summary>Whether a group has green with it: the phase itself, or one of its overlaps.</summary>
    public bool Drives(SignalGroup group) => group.Id == Group.Id || group.Parents.Contains(Group.Id);

    /// <summary>What it asks for if its green could start at a time; null if nothing calls it.</summary>
    /// <returns>Seconds of green that it must have, and seconds until it would gap out.</returns>
    public (double Least, double Wanted)? CallAt(double time)
    {
        var hasWalk = IsWalkCalled(time);
        var queueTime = 0.0;
        foreach (var (queue, rate) in detected)
        {
            queueTime = Math.Max(queueTime, queue.ServiceTime(time, rate));
        }

        var least = Math.Max(MinGreen, hasWalk ? Group.Phase!.Walk + Group.Phase.DontWalk : 0);
        var wanted = Math.Max(queueTime + extension, Actuation.Recall == Recall.Maximum ? Planned.Green.Length : 0);
        return queueTime > 0 || hasWalk || Actuation.Recall != Recall.None ? (least, wanted) : null;
    }

    public void Serve(ShownGreen green) => served.ForEach(lanes => lanes.Queue.Add(green, lanes.Rate));

    private bool IsWalkCalled(double time)
    {
        var calls = pedestrians.Poisson(Group.PedestrianCalls / 3600 * Math.Max(0, time - lastWalkChance));
        lastWalkChance = time;
        return Group.Phase!.Walk > 0 && (calls > 0 || Actuation.Recall is Recall.Pedestrian or Recall.RestInWalk);
    }

    /// <summary>
    /// Seconds of green after the queue has gone: Adams's wait for a headway that is long enough to end the green, and
    /// then the passage time. With gap reduction, that time is taken as half way to its least.
    /// </summary>
    private double MeanExtension()
    {
        var passage = (Actuation.Passage + (Actuation.GapReduction?.MinGap ?? Actuation.Passage)) / 2;
        var flow = detected.Sum(lanes => lanes.Queue.Flow);
        if (flow == 0)
        {
            return 0;
        }

        var headway = passage + detected.Sum(lanes => lanes.Queue.Flow * lanes.Queue.Occupancy) / flow;
        return double.ExpM1(flow * headway) / flow - headway + passage;
    }
}
