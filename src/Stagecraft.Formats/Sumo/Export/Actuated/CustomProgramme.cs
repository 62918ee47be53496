using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Export.Actuated.Rules;
using Stagecraft.Formats.Sumo.Export.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Export.Actuated;

/// <summary>An <c>actuated</c> programme whose own rules make every decision, with its detectors.</summary>
/// <remarks>
/// Its phases are first those of the fixed timing, which the first <c>next</c> of each traces for a reader. Whichever
/// of them SUMO starts in, it goes at once to a second of red-yellow, and then among the states that the rules choose.
/// </remarks>
internal sealed class CustomProgramme
{
    /// <summary>What the rules choose for the first second.</summary>
    public const int Starting = -1;

    /// <summary>Seconds. With such a cycle, SUMO's time in the cycle is the time since the offset.</summary>
    private const double EndlessCycle = 1e7;

    /// <summary>The <c>minDur</c> that makes SUMO ask a condition for it.</summary>
    private const int FromCondition = -1;

    /// <summary>Seconds. SUMO uses a chosen state's duration only to find the phase to start in.</summary>
    private const double NominalDuration = 0.001;

    private readonly SignalHeads heads;
    private readonly Programme fixedTime;
    private readonly RoadLayout roads;

    /// <param name="heads">The controller's signals.</param>
    /// <param name="controller">The controller.</param>
    /// <param name="fixedTime">Its programme with every green in full.</param>
    /// <param name="roads">The streets.</param>
    public CustomProgramme(SignalHeads heads, Controller controller, Programme fixedTime, RoadLayout roads)
    {
        (this.heads, this.fixedTime, this.roads) = (heads, fixedTime, roads);
        Clock = new ProgrammeClock(Rules, Math.Round(fixedTime.Offset, 3));
        Loops = new InductionLoops(roads, $"{fixedTime.Controller}#{fixedTime.Name}");
        Buttons = new PushButtons(controller, Rules, Clock);
    }

    public SwitchingRules Rules { get; } = new();

    public ProgrammeClock Clock { get; }

    public InductionLoops Loops { get; }

    public PushButtons Buttons { get; }

    /// <summary>Adds the last rules, and gives the detectors and the <c>tlLogic</c>.</summary>
    /// <param name="choice">The number of the state to show.</param>
    /// <param name="states">Each state that the lights can take, by its number.</param>
    public List<XElement> Finish(Term choice, IReadOnlyDictionary<long, SignalStep> states)
    {
        var (shown, shownSince) = (Rules.Variable("shown", Starting), Rules.Variable("shownSince"));
        Rules.If(Clock.IsStarting | shown.IsNot(choice), () =>
        {
            Rules.Set(shown, Term.Choose(Clock.IsStarting, Starting, choice));
            Rules.Set(shownSince, ProgrammeClock.SinceOffset);
        });

        List<(long Number, string State)> chosen =
        [
            (Starting, new string('u', fixedTime.Width)),
            .. states.Select(state => (state.Key, heads.StateOf(state.Value))),
        ];
        var phases = FixedPhases().Concat(ChosenPhases(chosen, shown)).ToList();
        foreach (var place in Enumerable.Range(fixedTime.Phases.Count, chosen.Count))
        {
            Rules.Define($"minDur:{place}", ProgrammeClock.SinceOffset - shownSince + Clock.Wait);
        }

        var logic = SignalsFile.ElementOf(fixedTime with { Type = "actuated", Phases = [] });
        return [.. Loops.Elements, logic.Holding([.. Parameters(), .. Rules.Elements, .. phases])];
    }

    private static bool SkipsYellow(string before, string after) =>
        before.Zip(after).Any(signal => signal is ('G' or 'g', 'r'));

    private IEnumerable<XElement> Parameters()
    {
        // Unless told not to, SUMO would lay a detector of its own in each lane.
        var lanes = heads.Movements.SelectMany(movement => roads.LinksOf(movement.Id))
            .Select(link => $"{link.From.Id}_{link.FromLane}").Distinct();
        (string Key, object Value)[] parameters =
        [
            ("coordinated", "true"), ("cycleTime", EndlessCycle),
            ("show-conditions", string.Join(' ', Rules.Variables)),
            .. lanes.Select(lane => (lane, (object)"NO_DETECTOR")),
        ];
        return parameters.Select(each => XmlBuilder.Element("param", ("key", each.Key), ("value", each.Value)));
    }

    private IEnumerable<XElement> FixedPhases()
    {
        var count = fixedTime.Phases.Count;
        return fixedTime.Phases.Select((phase, place) => XmlBuilder.Element(
            "phase", ("duration", Math.Round(phase.Duration, 3)), ("state", phase.State), ("minDur", 0),
            ("maxDur", EndlessCycle), ("next", $"{(place + 1) % count} {count}")));
    }

    /// <summary>Each lists itself first, since SUMO tries them in order and most decisions change nothing.</summary>
    private IEnumerable<XElement> ChosenPhases(List<(long Number, string State)> chosen, Term shown) =>
        from own in chosen.Index()
        let next =
            from other in chosen.Index()
            where !SkipsYellow(own.Item.State, other.Item.State)
            orderby other.Index != own.Index
            select fixedTime.Phases.Count + other.Index
        select XmlBuilder.Element(
            "phase", ("duration", NominalDuration), ("state", own.Item.State), ("minDur", FromCondition),
            ("maxDur", EndlessCycle), ("earlyTarget", Rules.TextOf(shown.Is(own.Item.Number))),
            ("next", string.Join(' ', next)));
}
