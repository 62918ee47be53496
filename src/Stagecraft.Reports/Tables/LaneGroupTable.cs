using Stagecraft.Networks;

namespace Stagecraft.Reports.Tables;

/// <summary>The lane groups that have traffic, named by their streets and turns.</summary>
internal static class LaneGroupTable
{
    private const int MostPictures = 4000;

    private static readonly Column[] Columns =
    [
        Column.Controller, Column.Text("Lane group"), Column.Text("Traffic"), Column.Number("Flow (PCU/h)"),
        Column.Number("Saturation"), Column.Number("Delay (s)"), Column.Number("Queue (PCU)"),
    ];

    /// <summary>All of them with the most delay first, and with pictures if the study has flow profiles.</summary>
    public static TextTable Of(Study study)
    {
        var after = study.After;
        var places = WithTraffic(study).OrderByDescending(place => after.Lanes[place.LaneGroup.Id].TotalDelay).ToList();
        return new TextTable(Columns, new LazyRows<PlacedLaneGroup>(places, place => Row(place, study)))
        {
            Pictures = [.. places.Take(after.Profiles.Count > 0 ? MostPictures : 0).Select(Sketch)],
        };

        string Sketch(PlacedLaneGroup place)
        {
            var (id, controller) = (place.LaneGroup.Id, place.Junction.Controller);
            var offset = controller is null ? 0 : after[controller].Offset;
            return FlowProfileSketch.Of(after.Profiles[id], offset, $"Cycle of {id}").Markup;
        }
    }

    /// <summary>Those of one controller, in the network's order.</summary>
    public static TextTable At(string controller, Study study)
    {
        var places = WithTraffic(study).Where(place => place.Junction.Controller == controller);
        return new TextTable(Columns[1..], [.. places.Select(place => Row(place, study)[1..])]);
    }

    private static IEnumerable<PlacedLaneGroup> WithTraffic(Study study) =>
        study.Labels.Index.LaneGroups.Where(place => place.LaneGroup.Flow > 0);

    private static string[] Row(PlacedLaneGroup place, Study study)
    {
        var (old, now) = (study.Before?.Lanes[place.LaneGroup.Id], study.After.Lanes[place.LaneGroup.Id]);
        return
        [
            now.Controller is { } controller ? study.Labels.Tag(controller) : "none",
            now.Id,
            study.Labels.NameOf(place.Movements),
            Wording.Number(now.Flow),
            Wording.Change(old?.Saturation, now.Saturation, 2),
            Wording.Change(old?.MeanDelay, now.MeanDelay, 1),
            Wording.Change(old?.MaxQueue, now.MaxQueue, 1),
        ];
    }
}
