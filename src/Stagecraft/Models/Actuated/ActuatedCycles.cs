using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Actuated;

/// <summary>Runs an actuated ring-barrier controller one cycle after another, a barrier at a time.</summary>
internal sealed class ActuatedCycles
{
    private readonly double cycle;
    private readonly bool isCoordinated;

    /// <summary>For each barrier and each ring in it, its phases in the order in which they run.</summary>
    private readonly List<List<List<ActuatedPhase>>> barriers;

    /// <summary>The phases that run in every cycle, and under coordination end at their planned time.</summary>
    private readonly HashSet<ActuatedPhase> mainPhases;

    /// <summary>For each ring, its latest green.</summary>
    private readonly Dictionary<int, ShownGreen> latest = [];

    private double time;

    public ActuatedCycles(
        Controller controller, RingTiming rings, double cycle, IEnumerable<PlacedLaneGroup> lanes, NetworkIndex index)
    {
        (this.cycle, isCoordinated) = (cycle, controller.Control == ControlType.ActuatedCoordinated);
        time = rings.Phases.Min(phase => phase.Green.Start);
        var phases = PhasesOf(controller, rings, lanes, index);
        barriers =
        [
            .. from phase in phases
               group phase by phase.Planned.Barrier into barrier
               orderby barrier.Key
               select barrier.GroupBy(phase => phase.Planned.Ring, (_, ring) => ring.ToList()).ToList(),
        ];

        // With no recall at all, a controller would have nowhere to wait for a call.
        var hasMain = controller.Control != ControlType.ActuatedUncoordinated
            || phases.TrueForAll(phase => phase.Actuation.Recall == Recall.None);
        var named = phases.FindAll(phase => controller.Reference?.Phases.Contains(phase.Group.Id) == true);
        mainPhases = !hasMain ? [] : named.Count > 0 ? [.. named] : [.. barriers[0].Select(Longest)];
    }

    /// <summary>For each cycle, the greens that it shows.</summary>
    public List<List<ShownGreen>> Run(int cycles) =>
        [.. Enumerable.Range(0, cycles).Select(lap => barriers.SelectMany(rings => RunBarrier(rings, lap)).ToList())];

    private static ActuatedPhase Longest(List<ActuatedPhase> ring) => ring.MaxBy(phase => phase.Planned.Green.Length)!;

    /// <summary>In the order of their starts. Each queue and each crossing gets samples of its own.</summary>
    private List<ActuatedPhase> PhasesOf(
        Controller controller, RingTiming rings, IEnumerable<PlacedLaneGroup> lanes, NetworkIndex index)
    {
        List<DetectedQueue> queues =
            [.. lanes.Zip(EvenSamples.All(), (place, samples) => new DetectedQueue(place, index, samples, time))];
        var forWalks = EvenSamples.All().Skip(queues.Count);
        var planned = rings.Phases.OrderBy(phase => phase.Green.Start);
        return [.. planned.Zip(forWalks, (phase, samples) => new ActuatedPhase(phase, controller, queues, samples))];
    }

    private List<ShownGreen> RunBarrier(List<List<ActuatedPhase>> rings, int lap)
    {
        var shown = RunRings(rings, lap);
        if (shown.TrueForAll(greens => greens.Count == 0))
        {
            return [];
        }

        foreach (var (ring, greens) in rings.Zip(shown).Where(pair => pair.Second.Count == 0))
        {
            var entering = ring.FindAll(phase => phase.Actuation.DualEntry);
            if (entering.Count > 0)
            {
                var phase = Longest(entering);
                greens.Add(new ShownGreen(phase, time, time + phase.MinGreen, isMaxedOut: false));
                phase.Serve(greens[0]);
            }
        }

        // All rings cross the barrier together, so the last phase of a shorter one waits in green.
        time = shown.Max(greens => greens.LastOrDefault()?.Cleared) ?? time;
        foreach (var last in shown.Select(greens => greens.LastOrDefault()).OfType<ShownGreen>())
        {
            last.End += time - last.Cleared;
        }

        List<ShownGreen> all = [.. shown.SelectMany(greens => greens)];
        all.ForEach(RunOnIfUninterrupted);
        return all;
    }

    /// <summary>For each ring, the greens of its phases that are called.</summary>
    /// <remarks>The rings take turns in order of time, since a green in one can empty a queue of the other.</remarks>
    private List<List<ShownGreen>> RunRings(List<List<ActuatedPhase>> rings, int lap)
    {
        var shown = rings.ConvertAll(_ => new List<ShownGreen>());
        var next = new PriorityQueue<(int Ring, int Place), double>(rings.Select((_, ring) => ((ring, 0), time)));
        while (next.TryDequeue(out var turn, out var start))
        {
            var green = GreenOf(rings[turn.Ring][turn.Place], start, lap);
            if (green is not null)
            {
                shown[turn.Ring].Add(green);
                green.Phase.Serve(green);
            }

            if (turn.Place + 1 < rings[turn.Ring].Count)
            {
                next.Enqueue((turn.Ring, turn.Place + 1), green?.Cleared ?? start);
            }
        }

        return shown;
    }

    /// <summary>Null if it is skipped.</summary>
    private ShownGreen? GreenOf(ActuatedPhase phase, double start, int lap)
    {
        var (call, isMain) = (phase.CallAt(start), mainPhases.Contains(phase));
        if (call is null && !isMain)
        {
            return null;
        }

        var (least, wanted) = call ?? (phase.MinGreen, 0);
        var (most, untilForceOff) = (phase.Planned.Green.Length, phase.Planned.Green.End + lap * cycle - start);
        if (isCoordinated)
        {
            wanted = isMain ? double.PositiveInfinity : wanted;
            most = isMain || phase.Actuation.FixedForceOff ? untilForceOff : Math.Min(most, untilForceOff);
        }

        var isMaxedOut = wanted >= most - CycleClock.Tolerance || phase.Actuation.Recall == Recall.Maximum;
        return new ShownGreen(phase, start, start + Math.Max(least, Math.Min(wanted, most)), isMaxedOut);
    }

    /// <summary>A phase that follows itself, because all others were skipped, shows no yellow in between.</summary>
    private void RunOnIfUninterrupted(ShownGreen green)
    {
        var ring = green.Phase.Planned.Ring;
        if (latest.TryGetValue(ring, out var before) && before.Phase == green.Phase
            && before.Cleared >= green.Start - CycleClock.Tolerance)
        {
            before.End = green.Start;
        }

        latest[ring] = green;
    }
}
