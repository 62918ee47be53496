using Stagecraft.Editing;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Workbench.Building;

namespace Stagecraft.Workbench;

/// <summary>Describes what an edit of a built network has changed besides what was asked for.</summary>
internal static class RebuildMessages
{
    public static List<string> Between(WorkspaceState before, WorkspaceState after)
    {
        var (old, now) = (before.Blueprint!, after.Blueprint!);
        var isMirrored = old.LeftHand != now.LeftHand;
        List<(JunctionDesign Old, JunctionDesign New)> reproposed =
        [
            .. from was in old.Junctions
               join junction in now.Junctions on was.Id equals junction.Id
               where isMirrored || was.Geometry != junction.Geometry
               select (was, junction),
        ];
        List<string> changes =
        [
            .. isMirrored ? reproposed.SelectMany(pair => MovedBays(pair.Old, pair.New)) : [],
            .. reproposed.SelectMany(pair => ReplacedIntergreens(old.TypedIntergreens(pair.Old), pair.New)),
            .. UnsafeTimings(before, after),
            .. NamedPlans(before, after),
        ];
        return changes.Count == 0 ? [] : [.. changes, "Undo takes all this back."];
    }

    private static IEnumerable<string> MovedBays(JunctionDesign before, JunctionDesign after) =>
        from arm in before.Arms
        where arm.Bay > 0 && after.ArmAt(arm.Side)!.Bay == 0
        select $"The arm '{before.ApproachId(arm.Side)}' now has no turn across the oncoming flow, so its bay has "
            + "moved to the arm opposite.";

    private static IEnumerable<string> ReplacedIntergreens(IEnumerable<Conflict> typed, JunctionDesign junction) =>
        from old in typed
        let now = junction.Conflicts.FirstOrDefault(each => each.Ending == old.Ending && each.Starting == old.Starting)
        where now?.Intergreen != old.Intergreen
        let result = now is null ? "is gone with that conflict" : $"is now the proposed {now.Intergreen} s"
        select $"At {junction.Id}, your intergreen of {old.Intergreen} s from {old.Ending} to {old.Starting} {result}.";

    private static IEnumerable<string> UnsafeTimings(WorkspaceState before, WorkspaceState after)
    {
        var remaining = after.Network.Controllers.Select(controller => controller.Id).ToHashSet();
        if (!before.IsUntouched && LostIn(before.Timing) is { Count: > 0 } retimed)
        {
            yield return $"The plan in hand is no longer safe at {Wording.List(retimed)}, so it is Webster's there.";
        }

        if (LostIn(before.Scenario.Existing) is { Count: > 0 } untimed)
        {
            yield return $"Today's timing is no longer safe at {Wording.List(untimed)}, so it is not compared with.";
        }

        List<string> LostIn(Timing timing) =>
        [
            .. timing.Controllers.Select(each => each.Controller).Where(remaining.Contains)
                .Except(FirstTiming.Surviving(after.Network, timing).Controllers.Select(each => each.Controller)),
        ];
    }

    private static IEnumerable<string> NamedPlans(WorkspaceState before, WorkspaceState after) =>
        from plan in before.Network == after.Network ? [] : after.Plans
        let remark = plan.Text.FitTo(after.Scenario).RemarkOn(plan.Name)
        where remark is not null && remark != plan.Text.FitTo(before.Scenario).RemarkOn(plan.Name)
        select remark;
}
