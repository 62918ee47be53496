using Stagecraft.Formats.Sumo.Mapping;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Plans;
using Stagecraft.Scenarios;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>Describes when schedules switch programmes, and what each signal then shows.</summary>
internal static class ProgrammeSwitchMapping
{
    /// <param name="timelines">Those of the controllers that are switched.</param>
    /// <param name="controllers">The network's controllers.</param>
    public static ValueList<TimingSwitch> Of(
        IEnumerable<ProgrammeTimeline> timelines, List<MappedController> controllers)
    {
        var switches = new List<TimingSwitch>();
        foreach (var timeline in timelines)
        {
            if (controllers.Find(controller => controller.Id == timeline.Controller) is { } controller)
            {
                switches.AddRange(SwitchesOf(timeline, controller));
            }
        }

        return [.. switches.OrderBy(change => change.Time)];
    }

    private static IEnumerable<TimingSwitch> SwitchesOf(ProgrammeTimeline timeline, MappedController controller)
    {
        // Until the first switch a plan runs, unless the timing that it stands for is of a later programme.
        var startsAsTimed = timeline.Spans[0].Programme?.Name == timeline.Longest()?.Name;
        return
            from spans in timeline.Spans.Skip(startsAsTimed ? 1 : 0).GroupBy(span => span.Programme)
            let programme = spans.Key
            let signals = SequencesOf(programme, controller)
            from span in spans
            select new TimingSwitch(span.From, programme?.Offset ?? 0, programme?.Cycle ?? 1, signals);
    }

    private static ValueList<SignalSequence> SequencesOf(Programme? programme, MappedController controller) =>
        [.. controller.SignalledSets.Select(set => new SignalSequence(set.Id, StatesOf(programme, set.Indices[0])))];

    /// <summary>Where the signals are off, each driver gives way by the junction's rules.</summary>
    private static ValueList<(SignalState, double)> StatesOf(Programme? programme, int linkIndex) => programme is null
        ? [(SignalState.GiveWay, 1)]
        : [.. programme.Phases.Select(phase => (StateOf(phase.State.ElementAtOrDefault(linkIndex)), phase.Duration))];

    private static SignalState StateOf(char letter) => letter switch
    {
        'G' or 'O' => SignalState.Green,
        'g' or 'o' => SignalState.GiveWay,
        'y' or 'Y' => SignalState.Yellow,
        _ => SignalState.Red,
    };
}
