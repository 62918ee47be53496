using Stagecraft.Reports.TimeSpace;

namespace Stagecraft.Reports.Page;

/// <summary>The time–space diagrams of a corridor, or of one part of a long one.</summary>
internal sealed record CorridorSection(string Title, IReadOnlyList<PictureExhibit> Diagrams)
{
    public static CorridorSection Of(CorridorPart stretch, Study study, Exhibits exhibits)
    {
        (string Name, TimingEvaluation Appraisal)[] timings = study.Before is { } before
            ? [("Before", before), ("After", study.After)]
            : [(study.IsPlan ? "Plan" : "Existing", study.After)];
        var diagram = new TimeSpaceDiagram(study.Labels, stretch.Corridor, timings.Select(timing => timing.Appraisal));
        var pictures = timings.Select(timing => exhibits.Picture(
            $"corridor-{stretch.Number}-{timing.Name.ToLowerInvariant()}",
            timing.Name,
            diagram.Draw(timing.Appraisal, $"{stretch.Title}. {timing.Name}")));
        return new(stretch.Title, [.. pictures]);
    }
}
