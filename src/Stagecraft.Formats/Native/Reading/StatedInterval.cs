using Stagecraft.Plans;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>An actuated interval as its file states it. If it names a stage, the greens place it.</summary>
/// <param name="Interval">All but its minimum and maximum.</param>
/// <param name="Section">Where it is written.</param>
internal sealed record StatedInterval(ActuatedInterval Interval, MappingReader Section)
{
    private int? Stage { get; } = Section["stage"].Whole();

    private double? Minimum { get; } = Section["minimum"].Number();

    private double? Maximum { get; } = Section["maximum"].Number();

    public static StatedInterval Read(MappingReader section, string controller, KnownIds known)
    {
        var (start, length) = PlaceOf(section);
        var interval = new ActuatedInterval(start, length, length, length)
        {
            Gap = section["gap"].Number() ?? ActuatedInterval.UsualGap,
            DelayThreshold = section["delayThreshold"].Number(),
            Detectors = section["detectors"].IsGiven ? DetectorsIn("detectors") : null,
            MayBeSkipped = section["mayBeSkipped"].Flag() ?? false,
            Next = [.. section["next"].Numbers()],
            UnservedDetectors = DetectorsIn("unservedDetectors"),
            YellowGroups = [.. section["yellowGroups"].Texts().Select(name => known.Group(controller, name))],
            EarliestEnd = section["earliestEnd"].Number(),
            LatestEnd = section["latestEnd"].Number(),
        };
        return new StatedInterval(interval, section);

        ValueList<StageDetector> DetectorsIn(string key) =>
            [.. section[key].Sections(AllowedKeys.StageDetector).Select(ReadDetector)];

        StageDetector ReadDetector(MappingReader detector) => detector.Gives(new StageDetector(
            known.LaneGroup(detector["laneGroup"].Required().Text() ?? ""),
            detector["distance"].Number() ?? 0,
            detector["length"].Number() ?? 0));
    }

    /// <summary>The whole interval in a timing that has its greens; null if it is faulty.</summary>
    public ActuatedInterval? Complete(ControllerTiming timing, SignalRules rules)
    {
        if (Stage is not { } stage)
        {
            var minimum = Minimum ?? Math.Min(Interval.Length, Maximum ?? Interval.Length);
            return Section.Gives(
                Interval with { Minimum = minimum, Maximum = Maximum ?? Math.Max(minimum, Interval.Length) });
        }

        if (stage < 1 || stage > timing.Stages.Count)
        {
            var remedy = timing.Stages.Count > 0
                ? $"Count from 1 to {timing.Stages.Count}."
                : "List stages that agree with the greens, or give 'start' and 'length' here.";
            Section["stage"].Fail($"The timing has no stage {stage}.", remedy);
            return null;
        }

        var groups = timing.Stages[stage - 1].Groups.Select(id => rules.Groups[rules.PlaceOf(id)]);
        var minGreen = groups.Select(group => group.MinGreen).DefaultIfEmpty(1).Max();
        return OfStage(StageGreenTime.AllOf(timing, rules)[stage - 1], minGreen);
    }

    private static (double Start, double Length) PlaceOf(MappingReader section)
    {
        if (!section["stage"].IsGiven)
        {
            const string Remedy = "Give 'stage', or 'start' and 'length'.";
            return (section["start"].Required(Remedy).Number() ?? 0, section["length"].Required(Remedy).Number() ?? 1);
        }

        if (section["start"].IsGiven || section["length"].IsGiven)
        {
            section["stage"].Fail("'stage' does not go with 'start' and 'length'.", "Give one or the other.");
        }

        return (0, 1);
    }

    private ActuatedInterval? OfStage(StageGreenTime green, double minGreen)
    {
        var minimum = Minimum ?? Math.Max(minGreen, green.FixedGreen + 1);
        var maximum = Maximum ?? Math.Max(minimum, green.Green);
        if (green.Green <= 0)
        {
            Section["stage"].Fail($"Stage {Stage} is too short to have any green.", "Lengthen it.");
        }
        else if (minimum <= green.FixedGreen)
        {
            Section["minimum"].Fail(
                $"The minimum of stage {Stage} is {minimum} s.", $"It must be above {green.FixedGreen} s.");
        }
        else if (maximum < minimum)
        {
            Section["maximum"].Fail(
                $"The maximum of stage {Stage} is {maximum} s.", $"It must be at least the minimum of {minimum} s.");
        }
        else
        {
            var (start, length, least, most) = green.Between(minimum, maximum);
            return Section.Gives(Interval with { Start = start, Length = length, Minimum = least, Maximum = most });
        }

        return null;
    }
}
