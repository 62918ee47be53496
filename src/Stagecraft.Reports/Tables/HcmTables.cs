using Stagecraft.Hcm;
using Stagecraft.Networks;

namespace Stagecraft.Reports.Tables;

/// <summary>The HCM's figures as tables, each beside its earlier value if there is one.</summary>
internal sealed class HcmTables(TimingEvaluation? before, TimingEvaluation after)
{
    /// <summary>Says where the figures come from, since the flow model reports a delay too.</summary>
    private const string Source = "By the HCM's formulas, not the flow model";

    private const string None = "–";

    private readonly Dictionary<string, string?> names =
        after.Network.Junctions.ToDictionary(junction => junction.Id, junction => junction.Name);

    private readonly Dictionary<string, string?> streets = after.Network.Junctions
        .SelectMany(junction => junction.Approaches).ToDictionary(approach => approach.Id, approach => approach.Name);

    private readonly LengthUnit unit = LengthUnit.Of(after.Network.Units);
    private readonly HcmEvaluation earlier = (before ?? after).Hcm;

    /// <summary>The junctions with signals, in one sentence.</summary>
    public string Summary
    {
        get
        {
            var service = new BeforeAndAfter<Service>(earlier.AtSignals, after.Hcm.AtSignals);
            return $"{Source}, at signals: control delay {service.Show(Delay)} s, LOS {service.Show(Level)}, "
                + $"highest v/c {service.Show(VolumeToCapacity)}, reserve capacity {service.Show(Reserve)}.";
        }
    }

    private IEnumerable<BeforeAndAfter<JunctionService>> Pairs =>
        BeforeAndAfter.Pairs(earlier.Junctions, after.Hcm.Junctions);

    private Dictionary<string, BeforeAndAfter<JunctionService>> ById =>
        field ??= Pairs.ToDictionary(pair => pair.After.Id);

    /// <summary>Those with signals first, and then those with the most control delay for each vehicle.</summary>
    public TextTable Junctions() => new(
        [
            Column.Text("Junction"), Column.Number("Flow (PCU/h)"), Column.Number("Highest v/c"),
            Column.Number("HCM delay (s)"), Column.Text("LOS"), Column.Number("Reserve capacity"),
            Column.Number("Long queues"),
        ],
        [
            .. from junction in Pairs
               let service = junction.Select(each => each.Overall)
               where service.After.Flow > 0
               orderby junction.After.Signalled descending, service.After.ControlDelay descending
               select new[]
               {
                   Title(junction.After), Wording.Number(service.After.Flow), service.Show(VolumeToCapacity),
                   service.Show(Delay), service.Show(Level), service.Show(Reserve),
                   junction.Show(each => Wording.Number(each.LaneGroups.Count(Overflows))),
               },
        ]);

    /// <summary>For each of some junctions that has traffic, its approaches and their lane groups.</summary>
    public List<JunctionSection> Sections(IEnumerable<Junction> junctions) =>
    [
        .. from junction in junctions.Select(junction => ById[junction.Id])
           let service = junction.Select(each => each.Overall)
           where service.After.Flow > 0
           let summary = $"HCM delay {service.Show(Delay)} s, LOS {service.Show(Level)}"
           select new JunctionSection(Title(junction.After), summary, LaneGroups(junction)),
    ];

    private static bool Overflows(LaneGroupService lanes) => lanes.Queue95 > lanes.Storage;

    private static string Delay(Service service) => Wording.Number(service.ControlDelay, 1);

    private static string Level(Service service) => service.Level?.ToString() ?? None;

    private static string VolumeToCapacity(Service service) => Wording.Number(service.VolumeToCapacity, 2);

    public static string Reserve(Service service) =>
        service.ReserveCapacity is { } share ? FormattableString.Invariant($"{share:#,0%;-0%;0%}") : None;

    private static string Note(LaneGroupService lanes) =>
        lanes is { Capacity: 0, Flow: > 0 } ? "never served"
        : lanes.VolumeToCapacity > 1 ? "over capacity"
        : Overflows(lanes) ? "long queue"
        : "";

    private string Title(JunctionService junction) =>
        (names[junction.Id] is { } name ? $"{junction.Id}: {name}" : junction.Id)
        + (junction.Signalled ? "" : " (no signals)");

    private TextTable LaneGroups(BeforeAndAfter<JunctionService> junction)
    {
        Column[] columns =
        [
            Column.Text("Approach and lane group"), Column.Number("Flow"), Column.Number("Capacity"),
            Column.Number("v/c"), Column.Number("HCM delay (s)"), Column.Text("LOS"),
            Column.Number($"50% queue ({unit.Symbol})"), Column.Number($"95% queue ({unit.Symbol})"),
            Column.Number($"Storage ({unit.Symbol})"), Column.Text("Note"),
        ];
        var (rows, totals) = (new List<string[]>(), new List<int>());
        foreach (var approach in BeforeAndAfter.Pairs(junction.Before.Approaches, junction.After.Approaches))
        {
            var service = approach.Select(each => each.Overall);
            var flow = Wording.Number(service.After.Flow);
            totals.Add(rows.Count);
            var name = streets[approach.After.Id] is { } street ? $"{approach.After.Id}: {street}" : approach.After.Id;
            rows.Add([name, flow, "", "", service.Show(Delay), service.Show(Level), "", "", "", ""]);
            rows.AddRange(BeforeAndAfter.Pairs(approach.Before.LaneGroups, approach.After.LaneGroups).Select(Row));
        }

        return new TextTable(columns, rows) { Totals = totals };
    }

    private string[] Row(BeforeAndAfter<LaneGroupService> lanes) =>
    [
        lanes.After.Id,
        Wording.Number(lanes.After.Flow),
        lanes.Show(each => Wording.Number(each.Capacity)),
        lanes.Show(each => Wording.Number(each.VolumeToCapacity, 2)),
        lanes.Show(each => Wording.Number(each.ControlDelay, 1)),
        lanes.Show(each => each.Level?.ToString() ?? None),
        lanes.Show(each => unit.Text(each.Queue50)),
        lanes.Show(each => unit.Text(each.Queue95)),
        unit.Text(lanes.After.Storage),
        Note(lanes.After),
    ];
}

/// <summary>What the report shows of one junction.</summary>
internal sealed record JunctionSection(string Title, string Summary, TextTable LaneGroups);
