using Stagecraft.Plans.Stages;

namespace Stagecraft.Plans;

/// <summary>The green of one stage in a timing, and the part of it that actuation can shorten or lengthen.</summary>
/// <param name="Green">Seconds for which all the stage's groups have green together.</param>
/// <param name="Steady">The longest part of that time in which no light changes.</param>
public sealed record StageGreenTime(double Green, Interval Steady)
{
    /// <summary>Seconds of the green that always run, before or after its steady part.</summary>
    public double FixedGreen => CycleClock.Tidy(Green - Steady.Length);

    /// <summary>One for each of <see cref="ControllerTiming.FindStages"/>, in that order.</summary>
    public static ValueList<StageGreenTime> AllOf(ControllerTiming timing, SignalRules rules)
    {
        var intervals = SignalSteps.IntervalsOf(timing, rules);
        return [.. timing.FindStages(rules).Select(found => GreenOf(found.Stage, found.Start))];

        StageGreenTime GreenOf(Stage stage, double start)
        {
            var (span, groups) = (new Interval(start, stage.Length), rules.SetOf(stage.Groups));
            var green = intervals
                .Where(interval => span.Holds(interval.Start, timing.Cycle))
                .Where(interval => groups.Members.All(group => interval.Groups[group] == SignalState.Green))
                .Select(interval => new Interval(interval.Start, CycleClock.Tidy(interval.Length))).ToList();
            var steady = green.DefaultIfEmpty(new Interval(start, 0)).MaxBy(interval => interval.Length);
            return new StageGreenTime(CycleClock.Tidy(green.Sum(interval => interval.Length)), steady);
        }
    }

    /// <summary>The interval that lets this green last from some seconds to some more.</summary>
    public ActuatedInterval Between(double minGreen, double maxGreen) => new(
        Steady.Start, Steady.Length, CycleClock.Tidy(minGreen - FixedGreen), CycleClock.Tidy(maxGreen - FixedGreen));
}
