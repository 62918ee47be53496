using Stagecraft.Networks;
using Stagecraft.Plans.Logic;
using Stagecraft.Plans.Stages;

namespace Stagecraft.Plans;

/// <summary>The detectors of one step of an actuated stage controller, for a simulator to run it too.</summary>
/// <param name="Extending">Those that extend it.</param>
/// <param name="Calling">Those that call it, if it may be skipped.</param>
/// <param name="Crossings">The groups whose push buttons call it, if it may be skipped.</param>
public sealed record StepDetectors(
    ValueList<DetectionZone> Extending, ValueList<DetectionZone> Calling, ValueList<SignalGroup> Crossings)
{
    /// <summary>Those of its controller that extend no step, but can call for the usual way on.</summary>
    public ValueList<DetectionZone> Unserved { get; init; } = [];

    /// <summary>One for each of <see cref="ControllerTiming.FindSteps"/>, in that order.</summary>
    public static ValueList<StepDetectors> AllOf(ControllerTiming timing, SignalRules rules)
    {
        var steps = timing.FindSteps(rules);
        var layout = new StageDetectorLayout(timing, steps, rules, new UnconnectedSource());
        ValueList<DetectionZone> unserved = [.. Watched<DetectionZone>(layout.Unserved().Select(each => each.Input))];
        return
        [
            .. from step in steps.Index()
               let calling = step.Item.Actuation is { MayBeSkipped: true } ? layout.Calling(step.Item) : []
               select new StepDetectors(
                   [.. Watched<DetectionZone>(layout.Extending(step.Index).Select(detector => detector.Input))],
                   [.. Watched<DetectionZone>(calling)],
                   [.. Watched<SignalGroup>(calling)]) { Unserved = unserved },
        ];
    }

    private static IEnumerable<T> Watched<T>(IEnumerable<DetectorInput> inputs) =>
        inputs.OfType<UnconnectedInput<T>>().Select(input => input.Watched);

    /// <summary>Gives inputs that only record what they were asked to watch.</summary>
    private sealed class UnconnectedSource : IDetectorSource
    {
        public DetectorInput ForVehicles(DetectionZone zone) => new UnconnectedInput<DetectionZone>(zone);

        public DetectorInput ForPedestrians(SignalGroup group) => new UnconnectedInput<SignalGroup>(group);
    }

    private sealed class UnconnectedInput<T>(T watched) : DetectorInput
    {
        public T Watched => watched;

        public override double LastActuation(double now) => double.NegativeInfinity;
    }
}
