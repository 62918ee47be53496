using Stagecraft.Flow;

namespace Stagecraft.Reports.Tables;

/// <summary>The waits of people on foot.</summary>
internal static class CrossingTable
{
    /// <summary>The crossings with the most delay first, and then those with the longest waits.</summary>
    public static TextTable Of(Evaluation? before, Evaluation after)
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
}
