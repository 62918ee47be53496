using Stagecraft.Networks;

namespace Stagecraft.Reports.Tables;

/// <summary>The reported figures of the lane groups that have traffic.</summary>
internal sealed class LaneGroupTable(Study study)
{
    private const int MostPictures = 4000;

    private static readonly Column Id = Column.Text("Lane group"), Traffic = Column.Text("Traffic");

    private readonly LengthUnit unit = LengthUnit.Of(study.Network.Units);
    private readonly BeforeAndAfter<TimingEvaluation> timings = new(study.Before ?? study.After, study.After);

    private Column[] Figures =>
    [
        Column.Number("Flow (PCU/h)"), Column.Number("v/c"), Column.Number("Delay (s)"),
        Column.Number($"95% queue ({unit.Symbol})"),
    ];

    private IEnumerable<PlacedLaneGroup> WithTraffic => study.Labels.Index.LaneGroups
        .Where(place => place.LaneGroup.Flow > 0 && study.After.Lanes.ContainsKey(place.LaneGroup.Id));

    private List<PlacedLaneGroup> MostDelayFirst =>
        [.. WithTraffic.OrderByDescending(place => study.After.Lanes[place.LaneGroup.Id].TotalDelay)];

    /// <summary>All of them, with their controllers' ids.</summary>
    public TextTable ById() => new(
        [Id, Column.Controller, .. Figures],
        new LazyRows<PlacedLaneGroup>(MostDelayFirst, place =>
            [place.LaneGroup.Id, place.Junction.Controller ?? "none", .. FiguresOf(place)]));

    /// <summary>All of them, with their streets and turns, and with pictures if the study has flow profiles.</summary>
    public TextTable WithStreets()
    {
        var places = MostDelayFirst;
        var rows = new LazyRows<PlacedLaneGroup>(places, place =>
            [place.Junction.Controller is { } id ? study.Labels.Tag(id) : "none", .. Described(place)]);
        return new TextTable([Column.Controller, Id, Traffic, .. Figures], rows)
        {
            Pictures = [.. places.Take(study.After.Profiles.Count > 0 ? MostPictures : 0).Select(Sketch)],
        };
    }

    /// <summary>Those of one controller, in the network's order.</summary>
    public TextTable At(string controller) => new(
        [Id, Traffic, .. Figures],
        [.. WithTraffic.Where(place => place.Junction.Controller == controller).Select(Described)]);

    private string Sketch(PlacedLaneGroup place)
    {
        var (id, controller) = (place.LaneGroup.Id, place.Junction.Controller);
        var offset = controller is null ? 0 : study.After[controller].Offset;
        return FlowProfileSketch.Of(study.After.Profiles[id], offset, $"Cycle of {id}").Markup;
    }

    private string[] Described(PlacedLaneGroup place) =>
        [place.LaneGroup.Id, study.Labels.NameOf(place.Movements), .. FiguresOf(place)];

    private string[] FiguresOf(PlacedLaneGroup place)
    {
        var lanes = timings.Select(timing => timing.Lanes[place.LaneGroup.Id]);
        return
        [
            Wording.Number(lanes.After.Flow), lanes.Show(each => each.Hcm.VolumeToCapacity, 2),
            lanes.Show(each => each.Delay, 1), lanes.Show(each => unit.Text(each.Hcm.Queue95)),
        ];
    }
}
