using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search.Choices;

namespace Stagecraft.Search.Methods;

/// <summary>Webster's cycle of least delay, c = (1.5 L + 5) / (1 − Y), for the critical chain of greens.</summary>
/// <remarks>
/// Rearranged, the formula says that c − 5 seconds must hold y·c + 1.5·l for each green of a chain. That is a least
/// time between the starts of two stages, so the critical chain need not be picked out, however the greens overlap.
/// </remarks>
internal static class WebsterCycle
{
    private const double LostTimeFactor = 1.5, AddedSeconds = 5;

    /// <summary>Seconds; the longest cycle that can be planned if the formula gives more, or Y is 1 or above.</summary>
    /// <param name="setting">The sequence. Its greens matter only to movements that give way or have several.</param>
    /// <param name="network">The network.</param>
    /// <param name="controller">The controller's place in it.</param>
    public static double Of(RetimedSetting setting, FlowNetwork network, int controller)
    {
        var lines = SaturationFormula.LinesOf(network, controller);
        Need[] needs = setting is StageSetting staged
            ? [.. staged.Layout.Sequence.Runs.SelectMany(run => NeedsOf(run, staged, lines, network))]
            : [];
        var (tooShort, enough) = (AddedSeconds, (double)Limits.PlannedCycle);
        while (enough - tooShort > 0.001)
        {
            var middle = (tooShort + enough) / 2;
            (tooShort, enough) = Fits(middle) ? (tooShort, middle) : (middle, enough);
        }

        return enough;

        bool Fits(double cycle) => setting is RingSetting rings
            ? rings.Layout.Order.Sum(barrier => barrier.Max(ring => ring.Sum(phase => SplitOf(phase, rings, cycle))))
                <= cycle - AddedSeconds
            : Holds(cycle, needs, ((StageSetting)setting).StageCount);

        double SplitOf(int phase, RingSetting rings, double cycle)
        {
            var signal = rings.Layout.Rings.Rules.Groups[phase];
            return LoadsOn(phase, signal, rings.PhaseGreens[phase].Length, rings, lines, network)
                .Max(load => load.FlowRatio * cycle + LostTimeFactor * (load.Lost + signal.Clearance));
        }
    }

    private static IEnumerable<Need> NeedsOf(GreenRun run, StageSetting setting, StopLine[] lines, FlowNetwork network)
    {
        var (signal, green) = (setting.Layout.Rules.Groups[run.Group], run.Length(setting.Starts, setting.Cycle));
        return
            from load in LoadsOn(run.Group, signal, green, setting, lines, network)
            from deadline in run.Deadlines
            select new Need(run.FirstStage, deadline.Stage, load.FlowRatio, load.Lost + deadline.Seconds);
    }

    /// <remarks>A green that serves no traffic, such as a crossing's, is all lost time.</remarks>
    private static IEnumerable<(double FlowRatio, double Lost)> LoadsOn(
        int place, SignalGroup signal, double green, RetimedSetting setting, StopLine[] lines, FlowNetwork network) => (
        from line in lines
        where line.Outflows.Any(outflow => outflow.Signals.Contains(place))
        let lost = line.StartLoss - line.EndGain
        let saturation = SaturationFormula.Of(network, line, setting.Greens)
        select (saturation * Math.Max(0, green - lost) / setting.Cycle, lost)).DefaultIfEmpty((0, signal.MinGreen));

    /// <summary>Bellman-Ford, as in <see cref="LeastTime.Enforce"/>: starts that never settle do not fit.</summary>
    private static bool Holds(double cycle, Need[] needs, int stages)
    {
        var inOrder = Enumerable.Range(0, stages).Select(stage => new Need(stage, stage + 1, 0, 0));
        var starts = new double[stages];
        var moved = true;
        for (var round = 0; round <= stages && moved; round++)
        {
            moved = false;
            foreach (var need in needs.Concat(inOrder))
            {
                var (laps, to) = Math.DivRem(need.ToStage, stages);
                var seconds = need.FlowRatio * cycle + LostTimeFactor * need.LostTime;
                var earliest = starts[need.FromStage] + seconds - laps * (cycle - AddedSeconds);
                moved |= earliest > starts[to] + CycleClock.Tolerance;
                starts[to] = Math.Max(starts[to], earliest);
            }
        }

        return !moved;
    }

    /// <summary>What a green asks of the time between the starts of two stages.</summary>
    private readonly record struct Need(int FromStage, int ToStage, double FlowRatio, double LostTime);
}
