using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Vehicles;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>Tells the simulation when schedules switch programmes, and what each signal then shows.</summary>
internal static class SwitchMapping
{
    /// <param name="timelines">Those of the controllers that are switched.</param>
    /// <param name="heads">The simulation's signals.</param>
    /// <param name="linkIndices">The place of each in its controller's states.</param>
    public static List<ProgrammeSwitch> Of(
        IEnumerable<ProgrammeTimeline> timelines, List<MovementSignal> heads, List<int> linkIndices)
    {
        var headsOf = heads.Index().ToLookup(head => head.Item.Controller, head => head.Index);
        var switches = new List<ProgrammeSwitch>();
        foreach (var timeline in timelines.Where(timeline => headsOf.Contains(timeline.Controller)))
        {
            // Until the first switch a plan runs, unless the timing that it stands for is of a later programme.
            var startsAsTimed = timeline.Spans[0].Programme?.Name == timeline.Longest()?.Name;
            foreach (var spans in timeline.Spans.Skip(startsAsTimed ? 1 : 0).GroupBy(span => span.Programme))
            {
                var programme = spans.Key;
                var lights = headsOf[timeline.Controller]
                    .Select(head => (head, BySecond(programme, linkIndices[head]))).ToArray();
                var (offset, cycle) = (programme?.Offset ?? 0, programme?.Cycle ?? 1);
                switches.AddRange(spans.Select(span => new ProgrammeSwitch(span.From, offset, cycle, lights)));
            }
        }

        return [.. switches.OrderBy(change => change.Time)];
    }

    /// <summary>Where the signals are off, each driver gives way by the junction's rules.</summary>
    private static Light[] BySecond(Programme? programme, int linkIndex)
    {
        if (programme is null)
        {
            return [Light.GiveWay];
        }

        var (lights, second, end) = (new Light[(int)programme.Cycle + 1], 0, 0.0);
        foreach (var phase in programme.Phases)
        {
            for (end += phase.Duration; second < end && second < lights.Length; second++)
            {
                lights[second] = phase.State.ElementAtOrDefault(linkIndex) switch
                {
                    'G' or 'O' => Light.Green,
                    'g' or 'o' => Light.GiveWay,
                    'y' or 'Y' => Light.Yellow,
                    _ => Light.Red,
                };
            }
        }

        return lights;
    }
}
