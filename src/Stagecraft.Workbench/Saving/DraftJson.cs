using System.ComponentModel;
using Stagecraft.Networks;
using Stagecraft.Workbench.Building;

namespace Stagecraft.Workbench.Saving;

/// <summary>
/// A <see cref="Draft"/> as its file holds it. The names here are the file's keys, so saved drafts depend on them.
/// </summary>
[DisplayName("draft")]
internal sealed record DraftJson(
    string Input,
    string InputSha256,
    BuildJson? Build,
    string PlanInHand,
    bool FollowsFlows,
    NamedPlanJson[]? NamedPlans)
{
    public static DraftJson Of(Draft draft) => new(
        draft.Input.Name,
        draft.Input.Sha256,
        draft.Blueprint is { } blueprint ? BuildJson.Of(blueprint) : null,
        draft.Plan.Json,
        draft.IsUntouched,
        draft.Plans.Count == 0 ? null : [.. draft.Plans.Select(plan => new NamedPlanJson(plan.Name, plan.Text.Json))]);

    public Draft ToDraft() => new(
        new InputFingerprint(Input, InputSha256),
        Build?.ToBlueprint(),
        new PlanText(PlanInHand),
        FollowsFlows,
        [.. (NamedPlans ?? []).Select(plan => new NamedPlan(plan.Name, new PlanText(plan.Plan)))]);
}

[DisplayName("named plan")]
internal sealed record NamedPlanJson(string Name, string Plan);

[DisplayName("build")]
internal sealed record BuildJson(string? Name, bool LeftHand, JunctionJson[]? Junctions)
{
    public static BuildJson Of(Blueprint blueprint) => new(
        blueprint.Name,
        blueprint.LeftHand,
        blueprint.Junctions.Count == 0 ? null : [.. blueprint.Junctions.Select(JunctionJson.Of)]);

    public Blueprint ToBlueprint() => new(Name, LeftHand, [.. (Junctions ?? []).Select(each => each.ToDesign())]);
}

[DisplayName("junction")]
internal sealed record JunctionJson(
    string Id, string? Name, Point Position, bool Confirmed, ArmJson[] Arms, ConflictJson[] Conflicts)
{
    public static JunctionJson Of(JunctionDesign junction) => new(
        junction.Id,
        junction.Name,
        junction.Position,
        junction.IsConfirmed,
        [.. junction.Arms.Select(ArmJson.Of)],
        [.. junction.Conflicts.Select(ConflictJson.Of)]);

    public JunctionDesign ToDesign() => new(Id, Position, [.. Arms.Select(arm => arm.ToDesign())])
    {
        Name = Name,
        IsConfirmed = Confirmed,
        Conflicts = [.. Conflicts.Select(conflict => conflict.ToConflict())],
    };
}

[DisplayName("arm")]
internal sealed record ArmJson(
    ArmSide Side,
    string? Street,
    double Speed,
    int Lanes,
    double Bay,
    BaySignal BaySignal,
    double? Crossing,
    double Left,
    double Through,
    double Right,
    string? JoinedTo)
{
    public static ArmJson Of(ArmDesign arm) => new(
        arm.Side, arm.Street, arm.Speed, arm.Lanes, arm.Bay, arm.BaySignal, arm.Crossing,
        arm.Left, arm.Through, arm.Right, arm.JoinedTo);

    public ArmDesign ToDesign() => new()
    {
        Side = Side,
        Street = Street,
        Speed = Speed,
        Lanes = Lanes,
        Bay = Bay,
        BaySignal = BaySignal,
        Crossing = Crossing,
        Left = Left,
        Through = Through,
        Right = Right,
        JoinedTo = JoinedTo,
    };
}

[DisplayName("conflict")]
internal sealed record ConflictJson(string From, string To, double Intergreen, bool Permitted)
{
    public static ConflictJson Of(Conflict conflict) =>
        new(conflict.Ending, conflict.Starting, conflict.Intergreen, conflict.Permitted);

    public Conflict ToConflict() => new(From, To, Intergreen) { Permitted = Permitted };
}
