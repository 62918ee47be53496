using Stagecraft.Corridors;

namespace Stagecraft.Reports.TimeSpace;

/// <summary>As much of a corridor as one diagram shows.</summary>
/// <param name="Number">The corridor's, such as "2", or for a part of a long one "2.1".</param>
/// <param name="Title">Says where it runs.</param>
/// <param name="Corridor">Its signals.</param>
internal sealed record CorridorPart(string Number, string Title, Corridor Corridor)
{
    /// <summary>With more, the diagrams before and after would not fit on one sheet of paper.</summary>
    private const int MostSignals = 12;

    public static List<CorridorPart> Of(IEnumerable<Corridor> corridors, NetworkLabels labels) =>
    [
        .. from corridor in corridors.Index()
           let parts = PartsOf(corridor.Item.Outbound)
           from part in parts.Index()
           let number = parts.Count == 1 ? $"{corridor.Index + 1}" : $"{corridor.Index + 1}.{part.Index + 1}"
           let street = corridor.Item.Name is { } name ? $"{name}, " : ""
           let ends = $"{labels.Tag(part.Item.Signals[0].Controller)} to {labels.Tag(part.Item.Signals[^1].Controller)}"
           select new CorridorPart(
               number, $"Corridor {number}: {street}from controller {ends}", corridor.Item.Along(part.Item)),
    ];

    /// <summary>Parts of about equal length, each of which starts with the signal that ends the one before.</summary>
    private static List<Course> PartsOf(Course course)
    {
        var signals = course.Signals.ToList();
        var (links, count) = (signals.Count - 1, (int)Math.Ceiling((signals.Count - 1.0) / (MostSignals - 1)));
        return
        [
            .. Enumerable.Range(0, count)
                .Select(part => Course.Through(signals[(part * links / count)..((part + 1) * links / count + 1)])),
        ];
    }
}
