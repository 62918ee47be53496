using System.Globalization;
using Stagecraft.Actuated;
using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Utdf.Signals;

/// <summary>Puts new timings into the cells that hold the old ones. A cell whose value stays keeps its text.</summary>
internal sealed class PhaseTimesWriter(UtdfCells sheet)
{
    private readonly Dictionary<int, string[]> changed = [];

    public void Put(ControllerTiming timing, PhaseTable table, SignalRules rules)
    {
        var rings = RingTiming.Of(timing, rules)
            ?? throw new ArgumentException($"Each phase of controller '{timing.Controller}' must have one green.");
        var (cycle, offset) = (timing.Cycle, rings.Reference);
        Set(table.Plan, "Cycle Length", NodeRecords.Data, cycle);
        Set(table.Plan, "Offset", NodeRecords.Data, CycleClock.Wrap(offset, cycle));

        // The controller lists its phases as the table does, so a ring's positions go to its phases in their new order.
        foreach (var ring in rings.Phases.GroupBy(phase => (phase.Barrier, phase.Ring)))
        {
            foreach (var (phase, listed) in ring.OrderBy(phase => phase.Green.Start).Zip(ring))
            {
                Set(table.Records, "BRP", table.Phases[phase.Place].Column, table.Phases[listed.Place].Code);
                PutGreen(table, table.Phases[phase.Place], phase.Green, cycle, offset);
            }
        }
    }

    /// <summary>Puts an actuated controller's mean greens in place of its full ones, to a tenth of a second.</summary>
    public void PutMeanGreens(PhaseTable table, IEnumerable<ActuatedGreen> greens)
    {
        foreach (var green in greens)
        {
            if (table.Phases.Find(phase => $"{phase.Number}" == green.Group) is { } phase)
            {
                Set(table.Records, "ActGreen", phase.Column, Math.Round(green.MeanGreen, 1), onlyIfGiven: true);
            }
        }
    }

    public void Write(Stream output) => sheet.Write(changed, output);

    private void PutGreen(PhaseTable table, TimedPhase phase, Interval green, double cycle, double offset)
    {
        var (records, column) = (table.Records, phase.Column);
        if (cycle != table.Cycle || Math.Abs(green.Length - table.Greens[phase.Number].Length) > CycleClock.Tolerance)
        {
            Set(records, "MaxGreen", column, green.Length);
            Set(records, "ActGreen", column, green.Length, onlyIfGiven: true);
        }

        // Yield170 comes a flashing don't walk before the yellow, at the phases where it does so today.
        var early = records.Number("Yield170", column, -3600, 3600) - phase.EndOfGreen;
        var yield170 = green.End - (Math.Abs(early ?? 0) > PhaseTable.Rounding ? phase.Place.DontWalk : 0);
        (string Record, double Time)[] moments =
        [
            ("Start", green.Start), ("End", green.End + phase.Clearance), ("Yield", green.End), ("Yield170", yield170),
            ("LocalStart", green.Start - offset), ("LocalYield", green.End - offset),
            ("LocalYield170", yield170 - offset),
        ];
        foreach (var (record, time) in moments)
        {
            Set(records, record, column, CycleClock.Wrap(time, cycle), onlyIfGiven: true);
        }
    }

    private void Set(NodeRecords block, string record, string column, double value, bool onlyIfGiven = false)
    {
        value = CycleClock.Tidy(value);
        foreach (var row in block.RowsOf(record).Where(row => row.Columns.ContainsKey(column)))
        {
            var (place, cells) = (row.Columns[column], changed.GetValueOrDefault(row.Line) ?? sheet.CellsOf(row.Line));
            var old = sheet.NumberIn(cells.ElementAtOrDefault(place) ?? "");
            if (old != value && !(old is null && onlyIfGiven))
            {
                cells = [.. cells, .. Enumerable.Repeat("", Math.Max(0, place + 1 - cells.Length))];
                cells[place] =
                    value.ToString(column == NodeRecords.Data ? "0.0#####" : "0.######", CultureInfo.InvariantCulture);
                changed[row.Line] = cells;
            }
        }
    }
}
