using Stagecraft.Formats.Native.Syntax;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>Reads a list of controller timings, which is the same in a native file and in a plan file.</summary>
internal sealed class TimingReader(Network network, KnownIds known, NativeInputLog log)
{
    private readonly ILookup<string, Controller> controllers = network.Controllers.ToLookup(each => each.Id);

    /// <exception cref="InputException">The log holds any fault, of the timing or from before.</exception>
    public Timing Read(FieldReader list) => Read(list.Sections(AllowedKeys.Timing));

    /// <summary>The same for a plan, in which a locked ring-barrier controller may be timed by other groups.</summary>
    /// <remarks>Version 0.1.0 saved a SUMO NEMA programme by its links. No plan can change such a controller.</remarks>
    public Timing ReadPlan(FieldReader list)
    {
        var sections = list.Sections(AllowedKeys.Timing);
        foreach (var section in sections.FindAll(IsTimedByLinks))
        {
            sections.Remove(section);
            log.Warn($"Controller '{section["controller"].Text()}' is locked and keeps its timing, because the plan " +
                "times its SUMO links and not its phases.");
        }

        return Read(sections);
    }

    private bool IsTimedByLinks(MappingReader section) =>
        section["greens"].Node is MapNode greens && section["controller"].Node is TextNode
        && controllers[known.Controller(section["controller"].Text() ?? "")].Any(controller =>
            controller is { Locked: true, HasRings: true }
            && greens.Entries.All(entry => entry.Key.All("0123456789-+".Contains))
            && greens.Entries.Any(entry => controller.Groups.All(group => group.Id != entry.Key)));

    private Timing Read(List<MappingReader> sections)
    {
        var stated = sections.ConvertAll(ReadStated);
        log.Add(TimingCheck.Faults(network, new Timing([.. stated.Select(each => each.Timing)])));

        // Greens can be worked out from stages only when everything else is right.
        log.ThrowIfAny();
        var index = new NetworkIndex(network);
        var timings = stated.Select(each => each.Complete(SignalRules.Of(index, each.Timing.Controller), log));
        var complete = new Timing([.. timings]);

        // Likewise, actuation can be checked only against the greens.
        var actuated = new Timing([.. complete.Controllers.Where(timing => timing.Actuation.Count > 0)]);
        log.Add(TimingCheck.Faults(network, actuated).Where(IsOfActuation));
        log.ThrowIfAny();
        return complete;
    }

    private static bool IsOfActuation(Fault fault) =>
        fault.Part is ActuatedInterval or StageDetector || fault.Property == nameof(ControllerTiming.Actuation);

    private StatedTiming ReadStated(MappingReader section)
    {
        var timing = ReadTiming(section);
        var intervals = section["actuation"].Sections(AllowedKeys.ActuatedInterval)
            .ConvertAll(interval => StatedInterval.Read(interval, timing.Controller, known));
        return new StatedTiming(timing, section["greens"].IsGiven, section["protections"].IsGiven, intervals);
    }

    private ControllerTiming ReadTiming(MappingReader section)
    {
        var controller = known.Controller(section["controller"].Required().Text() ?? "");
        ValueList<Stage> stages =
            [.. section["stages"].Sections(AllowedKeys.Stage).Select(stage => ReadStage(stage, controller))];
        var cycle = section["greens"].IsGiven
            ? section["cycle"].Required().Number() ?? double.NaN
            : CycleOf(stages, section);
        var offset = section["offset"].Number() ?? 0;
        var greens = ReadGreens(section["greens"], controller, cycle);
        return section.Gives(new ControllerTiming(controller, cycle, offset, greens)
        {
            Stages = stages,
            Protections = [.. section["protections"].Sections(AllowedKeys.Protection).Select(ReadProtection)],
        });
    }

    private static double CycleOf(ValueList<Stage> stages, MappingReader section)
    {
        if (stages.Count == 0 && !section.IsUnreadable)
        {
            section["stages"].Fail("The timing has neither stages nor greens.", "Give one or the other.");
        }

        if (stages.Count == 0 || !stages.All(stage => stage.Length > 0))
        {
            section.MarkFailed("cycle");
            return double.NaN;
        }

        var sum = CycleClock.Tidy(stages.Sum(stage => stage.Length));
        if (section["cycle"].Number() is { } cycle && Math.Abs(cycle - sum) > CycleClock.Tolerance)
        {
            section["cycle"].Fail(
                $"The cycle is {cycle} s, but the stages add up to {sum} s.",
                "Leave the cycle out, or correct the lengths: each includes the yellow and red that close its stage.");
        }

        return sum;
    }

    private Stage ReadStage(MappingReader section, string controller) => section.Gives(new Stage(
        [.. section["groups"].Required().Texts().Select(name => known.Group(controller, name))],
        section["length"].Required().Number() ?? double.NaN));

    private ValueList<GroupTiming> ReadGreens(FieldReader greens, string controller, double cycle)
    {
        if (greens.Node is not (MapNode or null))
        {
            greens.Fail("'greens' is not keyed by signal group.", "Write each as 'A: {start: 0, length: 30}'.");
        }

        return [.. ((greens.Node as MapNode)?.Entries ?? []).Select(ReadGroup)];

        GroupTiming ReadGroup(MapEntry entry)
        {
            var id = known.Group(controller, entry.Key);
            var groups = controllers[controller].SelectMany(owner => owner.Groups);
            var group = groups.FirstOrDefault(group => group.Id == id);
            var windows = (greens with { Line = entry.Line, Node = entry.Value }).Sections(AllowedKeys.Green)
                .Select(window => ReadGreen(window, group ?? new SignalGroup(id), cycle));
            return log.Place(new GroupTiming(id, [.. windows.OrderBy(window => window.Start)]), entry.Line);
        }
    }

    private static GreenWindow ReadGreen(MappingReader section, SignalGroup group, double cycle)
    {
        var start = section["start"].Required().Number() ?? 0;
        var length = section["length"].Required().Number() ?? 0;
        var usual = NativeDefaults.Green(start, length, group, cycle);
        return usual with
        {
            Yellow = section["yellow"].Number() ?? usual.Yellow,
            RedYellow = section["redYellow"].Number() ?? usual.RedYellow,
        };
    }

    private Protection ReadProtection(MappingReader section) => section.Gives(new Protection(
        known.Movement(section["movement"].Required().Text() ?? ""),
        section["start"].Required().Number() ?? double.NaN,
        section["length"].Required().Number() ?? double.NaN));
}
