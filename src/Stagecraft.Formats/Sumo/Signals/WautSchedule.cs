using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Signals;

/// <summary>A SUMO <c>WAUT</c>, which switches controllers from one programme to another by the clock.</summary>
/// <remarks>
/// SUMO goes down the list from the first switch after the begin. If there is none, the last programme stays for good,
/// even where the schedule has a period.
/// </remarks>
/// <param name="Start">The programme that runs before the first switch.</param>
/// <param name="Switches">Seconds on SUMO's clock, each with the programme that runs from then on.</param>
/// <param name="Period">Seconds after which the list starts again; 0 if it does not.</param>
internal sealed record WautSchedule(string Start, ValueList<(double Time, string Programme)> Switches, double Period)
{
    /// <summary>Bounds a schedule whose period is far too short.</summary>
    private const int MostSwitches = 1000;

    public static WautSchedule Read(SumoElement element)
    {
        var (origin, period) = (element.Time("refTime") ?? 0, Math.Max(0, element.Time("period") ?? 0));
        var switches =
            from change in element.All("wautSwitch")
            where change.Requires("time")
            let time = origin + (change.Time("time") ?? 0)
            select (period > 0 ? time % period : time, change.Text("to"));
        return new WautSchedule(element.Text("startProg"), [.. switches], period);
    }

    public string ProgrammeAt(double begin) =>
        FirstAfter(begin) is > 0 and var next ? Switches[next - 1].Programme : Start;

    /// <summary>The switches that SUMO makes in a run, in order.</summary>
    public List<(double Time, string Programme)> SwitchesBetween(double begin, double end)
    {
        var made = new List<(double Time, string Programme)>();
        var first = FirstAfter(begin);
        var last = first == Switches.Count ? first : Period > 0 ? first + MostSwitches : Switches.Count;
        for (var (place, before) = (first, begin); place < last; place++)
        {
            var (round, change) = (place / Switches.Count, Switches[place % Switches.Count]);
            var time = change.Time + round * Period;
            if (time <= before || time >= end)
            {
                break;
            }

            made.Add((time, change.Programme));
            before = time;
        }

        return made;
    }

    /// <summary>The place of the earliest switch after a time; the end of the list if there is none.</summary>
    private int FirstAfter(double time) => Enumerable.Range(0, Switches.Count)
        .Where(place => Switches[place].Time > time)
        .OrderBy(place => Switches[place].Time)
        .FirstOrDefault(Switches.Count);
}
