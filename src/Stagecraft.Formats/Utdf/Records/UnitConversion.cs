namespace Stagecraft.Formats.Utdf.Records;

/// <summary>
/// Replaces numbers that were typed with a unit, such as <c>105 s</c>, by bare ones in the unit of their record. Both
/// the readers and the file that is written then have only what UTDF allows.
/// </summary>
/// <remarks>A cell with a unit of another kind stays as it is, and is refused when it is read.</remarks>
internal sealed class UnitConversion
{
    private readonly List<(int Line, int Place, Measure Measure)> found = [];

    private enum Measure
    {
        Time,
        Length,
        Speed,
        Flow,
        LaneFlow,
        PedestrianFlow,
        Percentage,
        Fraction,
    }

    /// <summary>Notes a record's cells that do not end as a number does.</summary>
    public void See(UtdfSection section, string record, RecordRow row, string[] cells)
    {
        if (MeasureOf(section, record) is { } measure)
        {
            found.AddRange(
                from place in row.Columns.Values
                where cells.ElementAtOrDefault(place) is [.., < '0' or > '9']
                select (row.Line, place, measure));
        }
    }

    /// <summary>Rewrites those cells, once the settings that give the file's units are known.</summary>
    public void Convert(UtdfCells sheet, NodeRecords settings)
    {
        foreach (var (line, place, measure) in found)
        {
            var cell = sheet.CellsOf(line)[place];
            var (digits, unit) = cell.EndsWith('%') ? (cell[..^1].TrimEnd(), "%") : Quantity.Split(cell);
            bool? isMetric = settings.Text("Metric") is null ? null : settings.IsSet("Metric");
            if (unit != "" && sheet.NumberIn(digits) is { } number && SizeOf(unit, measure, isMetric) is { } size)
            {
                var star = digits.StartsWith('*') ? "*" : "";
                sheet.Set(line, place, Math.Abs(size - 1) < 1e-9 ? digits : star + sheet.TextOf(number * size));
            }
        }
    }

    private static Measure? MeasureOf(UtdfSection section, string record) => (section, record) switch
    {
        (UtdfSection.Phases, "BRP" or "Recall" or "PedCalls" or "DualEntry" or "InhibitMax") => null,
        (UtdfSection.Phases, _) or (UtdfSection.Timeplans, "Cycle Length" or "Offset") => Measure.Time,
        (_, "Time" or "TravelTime" or "LostTime" or "Lost Time Adjust" or "LostTimeAdjust") => Measure.Time,
        (_, "yellowTime" or "allRedTime" or "Walk" or "DontWalk" or "criticalgap" or "followuptime") => Measure.Time,
        (_, "Distance" or "Storage" or "Taper" or "Median" or "Right Radius") => Measure.Length,
        (_, "Width" or "DefWidth" or "Crosswalk Width" or "vehLength" or "heavyvehlength") => Measure.Length,
        (_, "Speed" or "Turning Speed") => Measure.Speed,
        (_, "Volume" or "SatFlow" or "SatFlowPerm" or "SatFlowRTOR" or "Lane Group Flow") => Measure.Flow,
        (_, "IdealFlow" or "DefFlow") => Measure.LaneFlow,
        (_, "Peds") => Measure.PedestrianFlow,
        (_, "Growth" or "HeavyVehicles" or "Grade" or "Midblock" or "Traffic in shared lane") => Measure.Percentage,
        (_, "PHF" or "HV" or "growth") => Measure.Fraction,
        _ => null,
    };

    /// <summary>How many of the record's own unit a typed one is; null if it cannot be converted.</summary>
    private static double? SizeOf(string unit, Measure measure, bool? isMetric) => measure switch
    {
        Measure.Time => Quantity.Time.SizeOf(unit),
        Measure.Length when isMetric is { } metric =>
            Quantity.Length.SizeOf(unit) / Quantity.Length.SizeOf(metric ? "m" : "ft"),
        Measure.Speed when isMetric is { } metric =>
            SpeedText.Parse($"1 {unit}") / SpeedText.Parse(metric ? "1 km/h" : "1 mph"),
        Measure.Flow => Quantity.Flow.SizeOf(unit),
        Measure.LaneFlow => Quantity.LaneFlow.SizeOf(unit),
        Measure.PedestrianFlow => Quantity.PedestrianFlow.SizeOf(unit),
        Measure.Percentage when unit == "%" => 1,
        Measure.Fraction when unit == "%" => 0.01,
        _ => null,
    };
}
