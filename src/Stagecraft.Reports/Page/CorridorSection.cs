using Stagecraft.Corridors;
using Stagecraft.Reports.TimeSpace;

namespace Stagecraft.Reports.Page;

/// <summary>The time–space diagrams of a corridor, or of one part of a long one.</summary>
internal sealed record CorridorSection(string Title, IReadOnlyList<PictureExhibit> Diagrams)
{
    /// <summary>With more, a diagram and its twin would not fit on one sheet of paper.</summary>
    private const int MostSignals = 12;

    public static IEnumerable<CorridorSection> Of(Study study, Atlas atlas, Exhibits exhibits) =>
        from corridor in study.After.Rating.Corridors.Index()
        let parts = PartsOf(corridor.Item)
        from part in parts.Index()
        let number = parts.Count == 1 ? $"{corridor.Index + 1}" : $"{corridor.Index + 1}.{part.Index + 1}"
        select Of(part.Item, number, study, atlas, exhibits);

    /// <summary>Parts of about equal length, each of which starts with the signal that ends the one before.</summary>
    private static List<Corridor> PartsOf(Corridor corridor)
    {
        var signals = corridor.Outbound.Signals.ToList();
        var (links, count) = (signals.Count - 1, (int)Math.Ceiling((signals.Count - 1.0) / (MostSignals - 1)));
        return
        [
            .. from part in Enumerable.Range(0, count)
               let outbound = Course.Through(signals[(part * links / count)..((part + 1) * links / count + 1)])
               select corridor.Along(outbound),
        ];
    }

    private static CorridorSection Of(Corridor corridor, string number, Study study, Atlas atlas, Exhibits exhibits)
    {
        var (first, last) = (corridor.Outbound.Signals[0], corridor.Outbound.Signals[^1]);
        var title = $"Corridor {number}: {(corridor.Name is { } name ? $"{name}, " : "")}"
            + $"from controller {atlas.Tag(first.Controller)} to {atlas.Tag(last.Controller)}";
        (string Name, Appraisal Appraisal)[] timings = study.Before is { } before
            ? [("Before", before), ("After", study.After)]
            : [(study.IsPlan ? "Plan" : "Existing", study.After)];
        var diagram = new TimeSpaceDiagram(atlas, corridor, timings.Select(timing => timing.Appraisal));
        return new(
            title,
            [
                .. timings.Select(timing => exhibits.Picture(
                    $"corridor-{number}-{timing.Name.ToLowerInvariant()}",
                    timing.Name,
                    diagram.Draw(timing.Appraisal, $"{title}. {timing.Name}"))),
            ]);
    }
}
