using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>A file's units, and the values that stand in where a node has none of its own.</summary>
internal sealed class UtdfDefaults
{
    public UtdfDefaults(UtdfDocument document, bool leftHand)
    {
        var settings = document.Settings;
        LeftHand = leftHand;
        var isMetric = settings.Text("Metric") is null ? LooksMetric(document) : settings.IsSet("Metric");
        Units = isMetric ? Units.Metric : Units.Imperial;
        PeakHourFactor = settings.Number("PHF", NodeRecords.Data, 0.25, 1) ?? 1;
        IdealFlow = settings.Number("DefFlow", NodeRecords.Data, 100, 5000) ?? 1900;
        LostTimeAdjust = settings.Number("LostTimeAdjust", NodeRecords.Data, -30, 30) ?? 0;
        CriticalGap = settings.Number("criticalgap", NodeRecords.Data, 1, 20) ?? 4.5;
        LaneWidth = Metres * settings.Number("DefWidth", NodeRecords.Data, 1, 100) ?? SaturationFlows.UsualWidth;

        // These two are a factor and a fraction here, but percentages in [Lanes].
        GrowthPercent = 100 * (settings.Number("growth", NodeRecords.Data, 0, 10) ?? 1);
        HeavyPercent = 100 * (settings.Number("HV", NodeRecords.Data, 0, 1) ?? 0.02);
        if (settings.Number("UTDFVERSION", NodeRecords.Data, 0, 1000) is { } version and not 8)
        {
            document.Log.Warn($"The file is UTDF {version}, and was read as UTDF 8");
        }
    }

    public Units Units { get; }

    public bool LeftHand { get; }

    /// <summary>The turn that crosses oncoming traffic.</summary>
    public Turn FarTurn => LeftHand ? Turn.Right : Turn.Left;

    /// <summary>The turn along the kerb.</summary>
    public Turn NearTurn => LeftHand ? Turn.Left : Turn.Right;

    /// <summary>Metres in the file's unit of length.</summary>
    public double Metres => Units == Units.Metric ? 1 : 0.3048;

    /// <summary>Metres a second in its unit of speed.</summary>
    public double MetresASecond => Units == Units.Metric ? 1 / 3.6 : 0.44704;

    public double PeakHourFactor { get; }

    public double GrowthPercent { get; }

    public double HeavyPercent { get; }

    public double IdealFlow { get; }

    public double LostTimeAdjust { get; }

    public double CriticalGap { get; }

    /// <summary>Metres.</summary>
    public double LaneWidth { get; }

    /// <summary>No lane is 7 m wide, and none is under 7 ft.</summary>
    private static bool LooksMetric(UtdfDocument document)
    {
        var widths = document[UtdfSection.Lanes]
            .SelectMany(node => node.ColumnsOf("Width").Select(column => node.Number("Width", column, 0, 100)));
        var isMetric = widths.Where(width => width > 0).Average() < 7;
        document.Log.Warn(
            $"The file gives no units. Going by its lane widths, it is read in {(isMetric ? "metres" : "feet")}");
        return isMetric;
    }
}
