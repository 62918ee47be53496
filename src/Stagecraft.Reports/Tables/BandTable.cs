using Stagecraft.Corridors;

namespace Stagecraft.Reports.Tables;

/// <summary>The through bandwidth of the busiest corridors, with a row for each direction.</summary>
internal static class BandTable
{
    public static TextTable Of(Study study)
    {
        var (before, after, unit) = (study.Before, study.After, LengthUnit.Of(study.Network.Units));
        (string Heading, TimingEvaluation Evaluation)[] timings = before is null
            ? [("Bandwidth (s)", after)]
            : [("Bandwidth before (s)", before), ("Bandwidth after (s)", after)];
        Column[] columns =
        [
            Column.Text("Corridor"), Column.Text("From"), Column.Text("To"), Column.Number("Signals"),
            Column.Number($"Length ({unit.Symbol})"), Column.Number("Travel (s)"),
            .. timings.Select(timing => Column.Text(timing.Heading)),
        ];
        var rows =
            from corridor in study.Corridors.Index()
            let title = $"{corridor.Index + 1}{(corridor.Item.Name is { } name ? $": {name}" : "")}"
            from course in corridor.Item.Courses
            select Row(title, course);
        return new TextTable(columns, [.. rows]);

        string[] Row(string title, Course course) =>
        [
            title, course.Signals[0].Junction, course.Signals[^1].Junction, Wording.Number(course.Signals.Count),
            unit.Text(course.Length), Wording.Number(course.TravelTime),
            .. timings.Select(timing => Describe(Band.Along(course, timing.Evaluation.Timing), course)),
        ];
    }

    /// <summary>Such as "19.1 of 90", or where the cycle changes "19.1 of 90 (signals 1–4), 8.0 of 70 (5–6)".</summary>
    public static string Describe(ValueList<Band> bands, Course course) => bands switch
    {
        [] => "none: cycles differ",
        [{ First: 0 } whole] when whole.Last == course.Signals.Count - 1 => Width(whole),
        _ => string.Join(", ", bands.Select(
            (band, place) => $"{Width(band)} ({(place == 0 ? "signals " : "")}{band.First + 1}–{band.Last + 1})")),
    };

    private static string Width(Band band) => $"{Wording.Number(band.Width, 1)} of {Wording.Seconds(band.Cycle)}";
}
