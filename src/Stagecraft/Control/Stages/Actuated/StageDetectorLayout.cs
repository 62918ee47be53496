using Stagecraft.Networks;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Stages;

/// <summary>Says which detectors extend and call each step of a stage controller, and connects each once.</summary>
internal sealed class StageDetectorLayout(
    ControllerTiming timing, ValueList<SignalStep> steps, SignalRules rules, IDetectorSource source)
{
    private readonly Dictionary<string, LaneGroup> laneGroups = rules.LaneGroups.ToDictionary(lanes => lanes.Id);
    private readonly Dictionary<StageDetector, ConnectedDetector> connected = [];

    /// <summary>The place of each stage's steady part among the steps.</summary>
    private int[] Stages => field ??= SignalSteps.PlacesOfStages(timing, steps, rules);

    /// <summary>Those that extend the step at a place.</summary>
    public ConnectedDetector[] Extending(int place) => [.. DetectorsOf(place).Select(Connect)];

    /// <summary>Those that can call for the usual way on, but extend no step.</summary>
    public IEnumerable<ConnectedDetector> Unserved() =>
        timing.Actuation.SelectMany(interval => interval.UnservedDetectors).Select(Connect);

    /// <summary>For a delay-based step, those of the controller's detectors whose lanes have a red light.</summary>
    public ConnectedDetector[] AtRed(SignalStep step)
    {
        var atRed = Enumerable.Range(0, steps.Count).SelectMany(DetectorsOf).Distinct()
            .Where(detector => laneGroups[detector.LaneGroup].Movements.Any(IsRed));
        return step.Actuation?.DelayThreshold is null ? [] : [.. atRed.Select(Connect)];

        bool IsRed(Movement movement) => StateOf(movement, step) == SignalState.Red;
    }

    /// <summary>
    /// The stop lines and push buttons that call a stage that may be skipped: those of the traffic that it serves
    /// better than any stage that always runs, or else all of its own.
    /// </summary>
    public DetectorInput[] Calling(SignalStep stage)
    {
        var certain = Stages.Select(place => steps[place]).Where(step => step.Actuation?.MayBeSkipped != true).ToList();
        var crossings = rules.Groups.Where(group =>
            group.Pedestrian && stage.Green.Contains(group.Id) && !certain.Any(step => step.Green.Contains(group.Id)));
        var buttons = crossings.Select(source.ForPedestrians).ToList();
        var lanes = LanesServedBetter(stage, certain) is var needy && needy.Count + buttons.Count > 0
            ? needy
            : LanesServedBetter(stage, []);
        return [.. lanes.Select(each => Connect(AtStopLine(each)).Input), .. buttons];
    }

    private static StageDetector AtStopLine(LaneGroup lanes) => new(lanes.Id, 0, Detector.UsualLength);

    private static SignalState StateOf(Movement movement, SignalStep step) =>
        movement.Signals.Count == 0 ? SignalState.GiveWay
        : !movement.Signals.Any(step.Green.Contains) ? SignalState.Red
        : movement.GivesWayTo.Count == 0 || step.Protected.Contains(movement.Id) ? SignalState.Green
        : SignalState.GiveWay;

    private IEnumerable<StageDetector> DetectorsOf(int place)
    {
        var step = steps[place];
        if (step.Actuation is not { Detectors: null } actuation || !actuation.IsExtensible)
        {
            return step.Actuation?.Detectors ?? [];
        }

        var next = Stages.DefaultIfEmpty(place).MinBy(stage => CycleClock.Wrap(stage - place - 1, steps.Count));
        var losing = LanesServedBetter(step, [steps[next]]);
        return (losing.Count > 0 ? losing : LanesServedBetter(step, [])).SelectMany(OwnDetectors);

        IEnumerable<StageDetector> OwnDetectors(LaneGroup lanes) => lanes.Detectors
            .Where(detector => detector.Groups.Any(step.Green.Contains))
            .Select(detector => (Near: Math.Max(0, detector.Distance), Far: detector.Distance + detector.Length))
            .Select(zone => new StageDetector(lanes.Id, zone.Near, Math.Max(0, zone.Far - zone.Near)))
            .DefaultIfEmpty(AtStopLine(lanes));
    }

    /// <summary>Those with a movement that has green in a step, and less right of way in each of some others.</summary>
    private List<LaneGroup> LanesServedBetter(SignalStep step, List<SignalStep> others) =>
    [
        .. rules.LaneGroups.Where(lanes => lanes.Movements.Any(movement =>
            movement.Signals.Any(step.Green.Contains)
            && others.All(other => StateOf(movement, other) < StateOf(movement, step)))),
    ];

    private ConnectedDetector Connect(StageDetector detector)
    {
        if (!connected.TryGetValue(detector, out var known))
        {
            var lanes = laneGroups[detector.LaneGroup];
            ValueList<string> movements = [.. lanes.Movements.Select(movement => movement.Id)];
            var input = source.ForVehicles(new DetectionZone(movements, detector.Distance, detector.Length));
            connected[detector] = known = new ConnectedDetector(input, lanes.Lanes);
        }

        return known;
    }
}
