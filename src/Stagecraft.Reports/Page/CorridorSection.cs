using Stagecraft.Reports.TimeSpace;

namespace Stagecraft.Reports.Page;

/// <summary>The time–space diagrams of a corridor, or of one part of a long one.</summary>
internal sealed record CorridorSection(string Title, IReadOnlyList<PagePicture> Diagrams)
{
    public static CorridorSection Of(CorridorPart part, Study study, PageContents contents)
    {
        (string Name, TimingEvaluation Evaluation)[] timings = study.Before is { } before
            ? [("Before", before), ("After", study.After)]
            : [(study.IsPlan ? "Plan" : "Existing", study.After)];
        var diagram = new TimeSpaceDiagram(study.Labels, part.Corridor, timings.Select(timing => timing.Evaluation));
        var pictures = timings.Select(timing => contents.Picture(
            $"corridor-{part.Number}-{timing.Name.ToLowerInvariant()}",
            timing.Name,
            diagram.Draw(timing.Evaluation, $"{part.Title}. {timing.Name}")));
        return new(part.Title, [.. pictures]);
    }
}
