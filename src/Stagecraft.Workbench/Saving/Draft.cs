using Stagecraft.Workbench.Building;

namespace Stagecraft.Workbench.Saving;

/// <summary>Work in a form that only the workbench reads, so it may hold conflicts that are not confirmed.</summary>
/// <param name="Input">What the work started from.</param>
/// <param name="Blueprint">Null if the network is the input's.</param>
/// <param name="Plan">The current plan.</param>
/// <param name="IsUntouched">Whether that still follows the flows.</param>
/// <param name="Plans">The named ones.</param>
internal sealed record Draft(
    InputFingerprint Input, Blueprint? Blueprint, PlanText Plan, bool IsUntouched, ValueList<NamedPlan> Plans)
{
    public static Draft Of(WorkspaceState work, InputFingerprint input) =>
        new(input, work.Blueprint, PlanText.Of(work.Timing), work.IsUntouched, work.Plans);

    /// <summary>The work with this network and current plan. Its named plans stay as they are.</summary>
    public WorkspaceState AppliedTo(WorkspaceState work)
    {
        var rebuilt = Blueprint is null || Blueprint == work.Blueprint ? work : work.Rebuilt(Blueprint);
        return rebuilt.WithCurrentPlan(Plan) with { IsUntouched = IsUntouched };
    }
}

/// <summary>Tells whether a draft belongs to an input, and whether that has changed since.</summary>
/// <param name="Name">The input's file name.</param>
/// <param name="Sha256">Of its content.</param>
internal sealed record InputFingerprint(string Name, string Sha256);
