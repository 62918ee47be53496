namespace Stagecraft.Plans;

/// <summary>One difference between a controller's existing timing and a new one.</summary>
/// <param name="Controller">The controller's id.</param>
/// <param name="Kind">What changes.</param>
/// <param name="Description">The change as a sentence.</param>
public sealed record PlanChange(string Controller, ChangeKind Kind, string Description)
{
    /// <summary>Whether an engineer must approve it before it runs on the street.</summary>
    public bool NeedsApproval => Liberty != Liberty.None;

    /// <summary>What a search must be forbidden, to rule it out; none if it needs no approval.</summary>
    public Liberty Liberty => LibertyFor(Kind);

    /// <summary>The id of the movement that it is about, if it is about one.</summary>
    public string? Movement { get; init; }

    internal static Liberty LibertyFor(ChangeKind kind) => kind switch
    {
        ChangeKind.ShortCycle => Liberty.ShortCycles,
        ChangeKind.Zone => Liberty.Zones,
        ChangeKind.Uncoordinated => Liberty.Uncoordinated,
        ChangeKind.HalfCycle => Liberty.HalfCycles,
        ChangeKind.LostHalfCycle => Liberty.LostHalfCycles,
        ChangeKind.SecondGreen => Liberty.SecondGreens,
        ChangeKind.LeadingTurn => Liberty.LeadingTurns,
        ChangeKind.LaggingTurn => Liberty.LaggingTurns,
        ChangeKind.DroppedProtection => Liberty.DroppedTurns,
        ChangeKind.NeverRed => Liberty.NeverRed,
        ChangeKind.NewStage => Liberty.NewStages,
        ChangeKind.Order => Liberty.NewOrder,
        _ => Liberty.None,
    };
}
