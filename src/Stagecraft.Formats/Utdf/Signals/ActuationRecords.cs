using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Signals;

/// <summary>Reads a phase's actuation from [Phases], and a lane group's detectors from [Lanes].</summary>
/// <remarks>ActGreen is Synchro's own estimate of the result, and is never read.</remarks>
internal static class ActuationRecords
{
    private const int MostDetectors = 9, MostPhases = 4;

    /// <summary>What each code of 'Recall' means.</summary>
    private static readonly Recall[] Recalls =
        [Recall.None, Recall.Minimum, Recall.Pedestrian, Recall.Maximum, Recall.RestInWalk];

    public static Actuation ActuationOf(NodeRecords records, string column)
    {
        var passage = Number("VehExt", 600) ?? new Actuation().Passage;
        var (before, over) = (Number("TimeBeforeReduce", 3600) ?? 0, Number("TimeToReduce", 3600) ?? 0);
        var minGap = Number("MinGap", 600) ?? passage;
        return new Actuation
        {
            Passage = passage,
            GapReduction = minGap < passage && before + over > 0 ? new GapReduction(before, over, minGap) : null,
            Recall = Recalls[Code(records, "Recall", column, 0, Recalls.Length - 1)],
            DualEntry = Code(records, "DualEntry", column, 0, 1) == 1,
            FixedForceOff = Code(records, "InhibitMax", column, 0, 1) == 1,
        };

        double? Number(string record, double most) => records.NumberOrWarn(record, column, 0, most);
    }

    public static double PedestrianCalls(NodeRecords records, string column) =>
        records.NumberOrWarn("PedCalls", column, 0, Limits.Flow) ?? 0;

    /// <param name="records">A node's block of [Lanes].</param>
    /// <param name="column">The lane group's column.</param>
    /// <param name="phases">Those of the node's controller.</param>
    /// <param name="metres">Metres in the file's unit of length.</param>
    public static ValueList<Detector> DetectorsOf(NodeRecords records, string column, PhaseTable phases, double metres)
    {
        ValueList<string> groups =
        [
            .. Enumerable.Range(1, MostPhases).Select(place => Code(records, $"DetectPhase{place}", column, -1, 99))
                .Where(phases.Has).Distinct().Select(phase => $"{phase}"),
        ];
        var count = groups.Count == 0 ? 0 : Code(records, "numDetects", column, 0, MostDetectors);
        return
        [
            .. from place in Enumerable.Range(1, count)
               select new Detector(Length($"DetectPos{place}", -1000), Length($"DetectSize{place}", 0), groups),
        ];

        double Length(string record, double least) =>
            Math.Round(metres * (records.NumberOrWarn(record, column, least, 10_000) ?? 0), 4);
    }

    private static int Code(NodeRecords records, string record, string column, int least, int most) =>
        (int)(records.NumberOrWarn(record, column, least, most, whole: true) ?? 0);
}
