using Stagecraft.Flow;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Moves;

/// <summary>Shifts one controller round its cycle.</summary>
internal sealed class OffsetMove : Move
{
    /// <summary>
    /// Seconds of shift that fill one batch with the current offset: small ones, and the rest spread round the cycle.
    /// </summary>
    public static IEnumerable<int> SampleShifts(double cycle, SearchParameters parameters, Random random)
    {
        var near = parameters.NearShifts;
        var (count, first) = (Scorer.Batch - 1 - near.Length, near.Max() + 1);
        var (span, phase) = (Math.Max(0, cycle - near.Length - 1), random.NextDouble());
        return near.Union(Enumerable.Range(0, count).Select(i => first + (int)((i + phase) * span / count)));
    }

    /// <summary>The setting after each of a sample of shifts.</summary>
    public static IEnumerable<Setting> Sample(Setting setting, ControllerTuner tuner) =>
        Shifted(setting, SampleShifts(setting.Greens.Cycle, tuner.Parameters, tuner.Random));

    /// <summary>The setting after each shift; none if its offset may not change.</summary>
    public static IEnumerable<Setting> Shifted(Setting setting, IEnumerable<int> seconds) =>
        setting.Choices.May(Vary.Offsets) ? seconds.Select(setting.Shifted) : [];

    public override Setting FitRoughly(Setting setting, ControllerTuner tuner) =>
        tuner.Best(setting, Sample(setting, tuner));

    public override Setting Descend(Setting setting, ControllerTuner tuner, int sequencesTuned) =>
        tuner.Best(setting, Shifted(setting, Enumerable.Range(1, new CycleSteps(setting.Greens.Cycle).Count - 1)));

    public override Setting Anneal(Setting setting, ControllerTuner tuner, Temperature temperature, bool thorough) =>
        tuner.Draw(setting, Sample(setting, tuner), temperature);
}
