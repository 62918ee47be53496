using Stagecraft.Flow;
using Stagecraft.Vehicles;

namespace Stagecraft.Reports.Tables;

/// <summary>What the models expect, as tables.</summary>
internal static class MeasureTables
{
    private static readonly Figure[] Figures =
    [
        new("Total delay (PCU-h/h)", measures => measures.TotalDelay, 2),
        new("Mean delay (s a trip)", measures => measures.MeanDelay, 1),
        new("Stops an hour", measures => measures.Stops, 0),
        new("Highest saturation", measures => measures.MaxSaturation, 2),
        new("Delay in vehicles (person-h/h)", measures => measures.PersonDelay, 2)
        {
            Matters = measures => Math.Abs(measures.PersonDelay - measures.TotalDelay) > 1e-6,
        },
        new("Delay on foot (person-h/h)", measures => measures.PedestrianDelay, 2)
        {
            Matters = measures => measures.PedestrianDelay > 0,
        },
    ];

    public static TextTable Of(Measures? before, Measures after, string heading)
    {
        var lines =
            from figure in Figures
            where figure.Matters(before ?? after) || figure.Matters(after)
            select new Line(figure.Name, before is null ? null : figure.Of(before), figure.Of(after), figure.Decimals);
        return Table(heading, [.. lines]);
    }

    public static TextTable Simulated(SimulatedMeasures? before, SimulatedMeasures after, string heading) => Table(
        heading,
        [
            new Line("Simulated delay (s a trip)", before?.MeanDelay, after.MeanDelay, 1),
            new Line("Simulated stops a trip", before?.MeanStops, after.MeanStops, 2),
        ]);

    /// <summary>The lane groups with the most delay first, each beside its earlier figures if there are any.</summary>
    public static TextTable LaneGroups(Evaluation? before, Evaluation after)
    {
        var earlier = (before?.LaneGroups ?? []).ToDictionary(lanes => lanes.Id);
        return new(
            [
                Column.Text("Lane group"), Column.Controller, Column.Number("Flow (PCU/h)"),
                Column.Number("Saturation"), Column.Number("Delay (s)"), Column.Number("Queue (PCU)"),
            ],
            [.. after.LaneGroups.OrderByDescending(lanes => lanes.TotalDelay).Select(Row)]);

        string[] Row(LaneGroupMeasures now)
        {
            var old = earlier.GetValueOrDefault(now.Id, now);
            return
            [
                now.Id, now.Controller ?? "none", Wording.Number(now.Flow),
                Wording.Change(old.Saturation, now.Saturation, 2), Wording.Change(old.MeanDelay, now.MeanDelay, 1),
                Wording.Change(old.MaxQueue, now.MaxQueue, 1),
            ];
        }
    }

    /// <summary>The crossings with the most delay first, and then those with the longest waits.</summary>
    public static TextTable Crossings(Evaluation? before, Evaluation after)
    {
        var earlier = (before?.Crossings ?? []).ToDictionary(crossing => (crossing.Controller, crossing.Group));
        return new(
            [
                Column.Text("Crossing"), Column.Controller, Column.Number("People an hour"),
                Column.Number("Mean wait (s)"), Column.Number("Longest wait (s)"),
            ],
            [.. after.Crossings.OrderByDescending(crossing => (crossing.TotalDelay, crossing.MeanWait)).Select(Row)]);

        string[] Row(CrossingMeasures now)
        {
            var old = earlier.GetValueOrDefault((now.Controller, now.Group), now);
            return
            [
                now.Group, now.Controller, now.Flow > 0 ? Wording.Number(now.Flow) : "none given",
                Wording.Change(old.MeanWait, now.MeanWait, 1), Wording.Change(old.LongestWait, now.LongestWait, 0),
            ];
        }
    }

    private static TextTable Table(string heading, Line[] rows) => rows[0].Before is null
        ? new(
            [Column.Text("Measure"), Column.Number(heading)],
            [.. rows.Select(row => new[] { row.Name, Wording.Number(row.After, row.Decimals) })])
        : new(
            [Column.Text("Measure"), Column.Number("Before"), Column.Number(heading), Column.Number("Change")],
            [
                .. rows.Select(row => new[]
                {
                    row.Name,
                    Wording.Number(row.Before!.Value, row.Decimals),
                    Wording.Number(row.After, row.Decimals),
                    Wording.Growth(row.Before.Value, row.After),
                }),
            ]);

    private sealed record Line(string Name, double? Before, double After, int Decimals);

    private sealed record Figure(string Name, Func<Measures, double> Of, int Decimals)
    {
        /// <summary>Whether it adds anything to the other rows, and so is shown.</summary>
        public Func<Measures, bool> Matters { get; init; } = _ => true;
    }
}
