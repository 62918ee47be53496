using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Utdf.Signals;

/// <summary>One controller's blocks of [Timeplans] and [Phases].</summary>
internal sealed class PhaseTable
{
    /// <summary>Seconds by which figures that were rounded to tenths can disagree.</summary>
    public const double Rounding = 0.15;

    /// <summary>What each code of 'Control Type' means.</summary>
    private static readonly ControlType[] ControlTypes =
    [
        ControlType.Pretimed, ControlType.ActuatedUncoordinated, ControlType.SemiActuatedUncoordinated,
        ControlType.ActuatedCoordinated,
    ];

    private readonly UtdfInputLog log;

    public PhaseTable(UtdfDocument document, string controller)
    {
        (Plan, Records) = (document[UtdfSection.Timeplans, controller], document[UtdfSection.Phases, controller]);
        log = document.Log;
        Cycle = Plan.Required("Cycle Length", NodeRecords.Data, 1, 3600);
        Control = ControlTypes[Plan.Whole("Control Type", NodeRecords.Data, 0, ControlTypes.Length - 1) ?? 0];
        Offset = Plan.Number("Offset", NodeRecords.Data, -3600, 3600) ?? 0;
        var columns = Records.Require("MaxGreen") ? Records.ColumnsOf("MaxGreen") : [];
        Phases =
        [
            .. columns.Where(column => Records.Number("MaxGreen", column, 0, 3600) > 0)
                .Select(column => new TimedPhase(Records, column)).OrderBy(phase => phase.Code),
        ];
        foreach (var twin in Phases.Where((phase, place) => place > 0 && Phases[place - 1].Code == phase.Code))
        {
            Records.Fault("BRP", twin.Column, $"Another phase also has {twin.Code}.", "Give each its own position.");
        }

        HasStarts = Phases.TrueForAll(phase => phase.Start is not null);
        Greens = HasStarts ? Phases.ToDictionary(phase => phase.Number, Stated) : Rebuilt();
    }

    public string Controller => Plan.Node;

    /// <summary>Its block of [Timeplans].</summary>
    public NodeRecords Plan { get; }

    /// <summary>Its block of [Phases].</summary>
    public NodeRecords Records { get; }

    public ControlType Control { get; }

    public double Cycle { get; private set; }

    public double Offset { get; }

    /// <summary>By barrier, ring and position.</summary>
    public List<TimedPhase> Phases { get; }

    /// <summary>Whether the greens lie on the common clock. If not, the offset has yet to place them.</summary>
    public bool HasStarts { get; }

    /// <summary>Whether Start places the greens. As in Synchro, an Offset later in the file overrides it.</summary>
    public bool StartsGiveOffset => HasStarts && !(Plan.Text("Offset") is not null
        && Plan.RowsOf("Offset")[^1].Line > Records.RowsOf("Start")[^1].Line);

    /// <summary>Each phase's green, by its number.</summary>
    public Dictionary<int, Interval> Greens { get; }

    /// <summary>The nodes that it runs.</summary>
    public IEnumerable<string> Nodes =>
        Enumerable.Range(0, 10).Select(place => Plan.NodeIn($"Node {place}")).Prepend(Controller).OfType<string>()
            .Distinct();

    public TimedPhase this[int number] => Phases.Find(phase => phase.Number == number)!;

    public bool Has(int phase) => Greens.ContainsKey(phase);

    public bool CanRunTogether(int one, int other) => one == other || this[one].Place.RunsBeside(this[other].Place);

    /// <summary>Whether they have green together today.</summary>
    public bool RunTogether(int one, int other) =>
        CanRunTogether(one, other) && Greens[one].Overlaps(Greens[other], Cycle);

    /// <summary>
    /// Whether one starts just before the other ends: they share under 5 s, and less than either green.
    /// </summary>
    public bool OverlapBriefly(int one, int other)
    {
        const double Brief = 5;
        var (first, second) = (Greens[one], Greens[other]);
        var shared = first.Length - Interval.Combine([first], [second], Cycle).Sum(alone => alone.Length);
        return shared < Math.Min(Brief, Math.Min(first.Length, second.Length)) - Rounding;
    }

    private bool IsLastInRing(TimedPhase phase) =>
        Phases.FindLast(other => other.Code / 10 == phase.Code / 10) == phase;

    /// <summary>
    /// From Start to Yield. The last phase of a short ring outlasts its MaxGreen, to reach the barrier.
    /// </summary>
    private Interval Stated(TimedPhase phase)
    {
        var start = CycleClock.Wrap(phase.Start!.Value, Cycle);
        var length = phase.EndOfGreen is { } end ? CycleClock.Wrap(end - start, Cycle) : phase.MaxGreen;
        if (length < Rounding || length + phase.Clearance > Cycle + Rounding)
        {
            Records.Fault(
                "Start", phase.Column, $"Its green of {length} s and its clearance do not fit the cycle of {Cycle} s.",
                "Correct Start, Yield and End, or leave Start blank.");
        }
        else if (phase.EndOfGreen is null)
        {
            log.Warn("Phases have a Start but no End or Yield, so the file may be cut short", $"node {Controller}");
        }
        else if (length < phase.MaxGreen - Rounding || (length > phase.MaxGreen + Rounding && !IsLastInRing(phase)))
        {
            log.Warn(
                "MaxGreen disagrees with Start and Yield, which are used", $"node {Controller} phase {phase.Number}");
        }

        return new Interval(start, length);
    }

    /// <summary>One phase after another from 0, with each barrier as long as its longest ring.</summary>
    private Dictionary<int, Interval> Rebuilt()
    {
        var (greens, time) = (new Dictionary<int, Interval>(), 0.0);
        foreach (var barrier in Phases.GroupBy(phase => phase.Place.Barrier))
        {
            var rings = barrier.GroupBy(phase => phase.Place.Ring).ToList();
            var end = time + rings.Max(ring => ring.Sum(phase => phase.MaxGreen + phase.Clearance));
            foreach (var ring in rings)
            {
                var start = time;
                foreach (var phase in ring)
                {
                    var length = IsLastInRing(phase) ? end - start - phase.Clearance : phase.MaxGreen;
                    greens[phase.Number] = new Interval(CycleClock.Tidy(start), CycleClock.Tidy(length));
                    start += length + phase.Clearance;
                }
            }

            time = CycleClock.Tidy(end);
        }

        if (Math.Abs(time - Cycle) > Rounding)
        {
            log.Warn("The splits do not add up to Cycle Length, and their sum is used", $"node {Controller}");
        }

        Cycle = time;
        return greens;
    }
}
