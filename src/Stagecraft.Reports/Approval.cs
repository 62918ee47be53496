using Stagecraft.Plans;

namespace Stagecraft.Reports;

/// <summary>The changes of one kind that an engineer must approve.</summary>
/// <param name="Title">What kind they are.</param>
/// <param name="ForbiddenBy">The command line option that rules them out.</param>
/// <param name="Items">One sentence for each, which names its controller.</param>
public sealed record Approval(string Title, string ForbiddenBy, IReadOnlyList<string> Items)
{
    /// <summary>Groups the changes that need approval by their kind, and leaves out the others.</summary>
    public static IReadOnlyList<Approval> Among(IEnumerable<PlanChange> changes) =>
    [
        .. from change in changes
           where change.NeedsApproval
           orderby change.Liberty
           group change by change.Liberty into kind
           select new Approval(TitleOf(kind.Key), $"--forbid {Wording.Name(kind.Key)}", [.. Sentences(kind)]),
    ];

    /// <summary>Names one kind of change, such as "Half cycles".</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not exactly one kind.</exception>
    public static string TitleOf(Liberty liberty) => liberty switch
    {
        Liberty.ShortCycles => "Cycles under 60 s",
        Liberty.Zones => "Zones with cycles of their own",
        Liberty.Uncoordinated => "Controllers left uncoordinated",
        Liberty.HalfCycles => "Half cycles",
        Liberty.LostHalfCycles => "Lost half cycles",
        Liberty.SecondGreens => "Second greens in one cycle",
        Liberty.LeadingTurns => "Leading protected turns",
        Liberty.LaggingTurns => "Lagging protected turns",
        Liberty.DroppedTurns => "Dropped protected turns",
        Liberty.NeverRed => "Signals that never turn red",
        Liberty.NewStages => "New stages",
        Liberty.NewOrder => "Changed order of stages",
        _ => throw new ArgumentOutOfRangeException(nameof(liberty), liberty, "This is not one kind of change."),
    };

    // A common cycle is one decision however many controllers share it.
    private static IEnumerable<string> Sentences(IGrouping<Liberty, PlanChange> changes) =>
        from change in changes
        group change by (change.Description, changes.Key == Liberty.ShortCycles ? null : change.Controller) into same
        let count = same.Count()
        let place = count == 1 ? $"Controller '{same.First().Controller}'" : Wording.Count(count, "controller")
        select $"{place}: {same.Key.Description}";
}
