using Stagecraft.Hcm;
using Stagecraft.Networks;

namespace Stagecraft.Reports.Tables;

/// <summary>
/// The HCM's figures as tables, each beside its earlier value if there is one. Their delays are the reported ones, and
/// not the HCM's own.
/// </summary>
internal sealed class HcmTables(TimingEvaluation? before, TimingEvaluation after)
{
    /// <summary>A bay that leaves a lane group less than this share of its capacity is noted.</summary>
    private const double NotedShortLaneFactor = 0.9;

    private readonly Dictionary<string, string?> names =
        after.Network.Junctions.ToDictionary(junction => junction.Id, junction => junction.Name);

    private readonly Dictionary<string, string?> streets = after.Network.Junctions
        .SelectMany(junction => junction.Approaches).ToDictionary(approach => approach.Id, approach => approach.Name);

    private readonly LengthUnit unit = LengthUnit.Of(after.Network.Units);
    private readonly BeforeAndAfter<TimingEvaluation> timings = new(before ?? after, after);

    /// <summary>The junctions with signals, in one sentence.</summary>
    public string Summary
    {
        get
        {
            var service = timings.Select(timing => timing.Hcm.AtSignals);
            return $"At signals, by the HCM: highest v/c {service.Show(VolumeToCapacity)}, "
                + $"reserve capacity {service.Show(Reserve)}, LOS {service.Show(Level)}.";
        }
    }

    private IEnumerable<BeforeAndAfter<JunctionService>> Pairs =>
        BeforeAndAfter.Pairs(timings.Before.Hcm.Junctions, timings.After.Hcm.Junctions);

    private Dictionary<string, BeforeAndAfter<JunctionService>> ById =>
        field ??= Pairs.ToDictionary(pair => pair.After.Id);

    /// <summary>Those with traffic: the ones with signals first, and then by the delay of each vehicle.</summary>
    private IEnumerable<BeforeAndAfter<JunctionService>> Ranked =>
        from junction in Pairs
        where junction.After.LaneGroups.Any(lanes => lanes.Flow > 0)
        orderby junction.After.Signalled descending, MeanDelay(junction.After.LaneGroups, timings.After) descending
        select junction;

    public TextTable Junctions() => new(
        [
            Column.Text("Junction"), Column.Number("Flow (PCU/h)"), Column.Number("Delay (s)"),
            Column.Number("Highest v/c"), Column.Text("HCM LOS"), Column.Number("Reserve capacity"),
            Column.Number("Long queues"),
        ],
        [
            .. from junction in Ranked
               let service = junction.Select(each => each.Overall)
               select new[]
               {
                   Title(junction.After), Wording.Number(service.After.Flow), Delay(junction.After.LaneGroups),
                   service.Show(VolumeToCapacity), service.Show(Level), service.Show(Reserve),
                   junction.Show(each => Wording.Number(each.LaneGroups.Count(Overflows))),
               },
        ]);

    /// <summary>The HCM's own delay at each junction, with the level of service that follows from it.</summary>
    public TextTable ControlDelays() => new(
        [Column.Text("Junction"), Column.Number("HCM control delay (s)"), Column.Text("HCM LOS")],
        [
            .. from junction in Ranked
               let service = junction.Select(each => each.Overall)
               select new[] { Title(junction.After), service.Show(each => each.ControlDelay, 1), service.Show(Level) },
        ]);

    /// <summary>For each of some junctions that has traffic, its approaches and their lane groups.</summary>
    public List<JunctionSection> Sections(IEnumerable<Junction> junctions) =>
    [
        .. from junction in junctions.Select(junction => ById[junction.Id])
           let service = junction.Select(each => each.Overall)
           where service.After.Flow > 0
           let summary = $"HCM LOS {service.Show(Level)}"
           select new JunctionSection(Title(junction.After), summary, LaneGroups(junction)),
    ];

    private static bool Overflows(LaneGroupService lanes) => lanes.Queue95 > lanes.Storage;

    private static double? MeanDelay(IEnumerable<LaneGroupService> laneGroups, TimingEvaluation timing) =>
        LaneFigures.MeanDelay(laneGroups.Select(lanes => timing.Lanes[lanes.Id]));

    public static string Level(Service service) => service.Level?.ToString() ?? Wording.None;

    private static string VolumeToCapacity(Service service) => Wording.Number(service.VolumeToCapacity, 2);

    public static string Reserve(Service service) =>
        service.ReserveCapacity is { } share ? FormattableString.Invariant($"{share:#,0%;-0%;0%}") : Wording.None;

    private static string Note(LaneGroupService lanes) =>
        lanes is { Capacity: 0, Flow: > 0 } ? "never served"
        : lanes.VolumeToCapacity > 1 ? "over capacity"
        : lanes.ShortLaneFactor < NotedShortLaneFactor ? "short bay"
        : Overflows(lanes) ? "long queue"
        : "";

    private string Delay(IEnumerable<LaneGroupService> laneGroups) =>
        timings.Show(timing => MeanDelay(laneGroups, timing), 1);

    private string Title(JunctionService junction) =>
        (names[junction.Id] is { } name ? $"{junction.Id}: {name}" : junction.Id)
        + (junction.Signalled ? "" : " (no signals)");

    private TextTable LaneGroups(BeforeAndAfter<JunctionService> junction)
    {
        Column[] columns =
        [
            Column.Text("Approach and lane group"), Column.Number("Flow"), Column.Number("Capacity"),
            Column.Number("v/c"), Column.Number("Delay (s)"), Column.Text("HCM LOS"),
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
            rows.Add([name, flow, "", "", Delay(approach.After.LaneGroups), service.Show(Level), "", "", "", ""]);
            rows.AddRange(BeforeAndAfter.Pairs(approach.Before.LaneGroups, approach.After.LaneGroups).Select(Row));
        }

        return new TextTable(columns, rows) { Totals = totals };
    }

    private string[] Row(BeforeAndAfter<LaneGroupService> lanes) =>
    [
        lanes.After.Id,
        Wording.Number(lanes.After.Flow),
        lanes.Show(each => Wording.Number(each.Capacity)),
        lanes.Show(each => each.VolumeToCapacity, 2),
        Delay([lanes.After]),
        lanes.Show(each => each.Level?.ToString() ?? Wording.None),
        lanes.Show(each => unit.Text(each.Queue50)),
        lanes.Show(each => unit.Text(each.Queue95)),
        unit.Text(lanes.After.Storage),
        Note(lanes.After),
    ];
}

/// <summary>What the report shows of one junction.</summary>
internal sealed record JunctionSection(string Title, string Summary, TextTable LaneGroups);
