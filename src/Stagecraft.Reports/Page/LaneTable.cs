using Stagecraft.Networks;

namespace Stagecraft.Reports.Page;

/// <summary>Every lane group with traffic, the most delay first, and each with its cycle.</summary>
internal static class LaneTable
{
    public static Column[] Columns { get; } =
    [
        Column.Controller, Column.Text("Lane group"), Column.Text("Traffic"), Column.Number("Flow (PCU/h)"),
        Column.Number("Saturation"), Column.Number("Delay (s)"), Column.Number("Queue (PCU)"),
    ];

    public static TableExhibit? Of(Study study, NetworkLabels labels, Exhibits exhibits)
    {
        var after = study.After;
        var places = labels.Index.LaneGroups.Where(place => place.LaneGroup.Flow > 0)
            .OrderByDescending(place => after.Lanes[place.LaneGroup.Id].TotalDelay).ToList();
        var sketched = places.Take(after.Profiles.Count > 0 ? TableExhibit.MostRows : 0);
        var rows = new LazyRows<PlacedLaneGroup>(places, place => Row(place, study.Before, after, labels));
        var table = exhibits.Table("lane-groups", "Lane groups", new TextTable(Columns, rows));
        return table is null ? null : table with { Pictures = [.. sketched.Select(Sketch)] };

        PictureExhibit Sketch(PlacedLaneGroup place, int row)
        {
            var (id, controller) = (place.LaneGroup.Id, place.Junction.Controller);
            var title = $"Cycle of {id}";
            var drawing =
                ProfileSketch.Of(after.Profiles[id], controller is null ? 0 : after[controller].Offset, title);
            return exhibits.Picture($"lane-group-{row + 1}", title, drawing);
        }
    }

    public static string[] Row(
        PlacedLaneGroup place, TimingEvaluation? before, TimingEvaluation after, NetworkLabels labels)
    {
        var (old, now) = (before?.Lanes[place.LaneGroup.Id], after.Lanes[place.LaneGroup.Id]);
        return
        [
            now.Controller is { } controller ? labels.Tag(controller) : "none",
            now.Id,
            labels.NameOf(place.Movements),
            Wording.Number(now.Flow),
            Wording.Change(old?.Saturation, now.Saturation, 2),
            Wording.Change(old?.MeanDelay, now.MeanDelay, 1),
            Wording.Change(old?.MaxQueue, now.MaxQueue, 1),
        ];
    }
}
