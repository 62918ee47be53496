using Stagecraft.Plans.Choices;
using Stagecraft.Plans.Logic;
using Stagecraft.Search;

namespace Stagecraft.Plans.Stages;

/// <summary>A controller that runs a sequence of stages, as is usual in Europe and in SUMO.</summary>
internal sealed class StageControllerKind : ControllerKind
{
    public static StageControllerKind Instance { get; } = new();

    public override CycleRange UsualCycles => new(30, 120);

    public override bool MayBeUncounted => false;

    public override ControllerChoices ChoicesFor(SignalRules rules, ControllerConstraints constraints) =>
        new StageChoices(rules, constraints);

    public override EditableTiming? Editable(ControllerTiming timing, SignalRules rules) =>
        ExistingStages.Timed(timing, rules) is { Count: > 0 } stages ? new EditableStages(timing, rules, stages) : null;

    public override ControllerLogic Start(
        ControllerTiming timing, SignalRules rules, double time, IDetectorSource detectors) =>
        IsActuated(rules.Controller, timing)
            ? new ActuatedStageLogic(timing, rules, time, detectors)
            : base.Start(timing, rules, time, detectors);

    public override PhasePlanReader PhasePlansOf(SignalRules rules) =>
        greens => greens.Actuated is { } timing ? StagePhasePlan.Of(timing, rules) : null;

    public override IEnumerable<PlanChange> SequenceChanges(
        ControllerTiming? before, ControllerTiming after, SignalRules rules)
    {
        return StageChanges.Between(before is null ? null : StagesOf(before), StagesOf(after), rules);

        List<GroupSet> StagesOf(ControllerTiming timing) =>
            [.. ExistingStages.Of(timing, rules).Select(stage => stage.Groups)];
    }
}
