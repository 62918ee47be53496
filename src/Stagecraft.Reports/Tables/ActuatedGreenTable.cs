using Stagecraft.Actuated;

namespace Stagecraft.Reports.Tables;

/// <summary>The greens that actuated controllers are expected to show.</summary>
internal static class ActuatedGreenTable
{
    private static readonly Column[] Columns =
    [
        Column.Controller, Column.Text("Signal group"), Column.Number("Mean green (s)"),
        Column.Number("Skipped (% of cycles)"), Column.Number("Maxed out (% of cycles)"),
    ];

    public static TextTable Of(Study study) =>
        new(Columns, [.. study.After.ActuatedGreens.SelectMany(greens => greens).Select(green => Row(green, study))]);

    public static TextTable At(string controller, Study study) =>
        new(Columns[1..], [.. study.After.ActuatedGreens[controller].Select(green => Row(green, study)[1..])]);

    private static string[] Row(ActuatedGreen now, Study study)
    {
        var old = study.Before?.ActuatedGreens[now.Controller].FirstOrDefault(green => green.Group == now.Group);
        return
        [
            now.Controller, now.Group, Wording.Change(old?.MeanGreen, now.MeanGreen, 1),
            Wording.Change(100 * old?.Skipped, 100 * now.Skipped, 0),
            Wording.Change(100 * old?.MaxedOut, 100 * now.MaxedOut, 0),
        ];
    }
}
