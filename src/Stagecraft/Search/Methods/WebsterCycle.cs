using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Methods;

/// <summary>Webster's cycle of least delay, c = (1.5 L + 5) / (1 − Y), for the critical chain of greens.</summary>
/// <remarks>Rearranged, the formula says that c − 5 seconds must hold y·c + 1.5·l for each green of a chain.</remarks>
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
        var saturations = Array.ConvertAll(lines, line => SaturationFormula.Of(network, line, setting.Greens));
        var (tooShort, enough) = (AddedSeconds, (double)Limits.PlannedCycle);
        while (enough - tooShort > 0.001)
        {
            var middle = (tooShort + enough) / 2;
            (tooShort, enough) = Fits(middle) ? (tooShort, middle) : (middle, enough);
        }

        return enough;

        bool Fits(double cycle) => setting.SequenceFits(cycle - AddedSeconds, (group, green, clearance) =>
            LoadsOn(group, green).Max(load => load.FlowRatio * cycle + LostTimeFactor * (load.Lost + clearance)));

        // A green that serves no traffic, such as a crossing's, is all lost time.
        IEnumerable<(double FlowRatio, double Lost)> LoadsOn(int place, double green) => (
            from pair in lines.Zip(saturations)
            where pair.First.Outflows.Any(outflow => outflow.Signals.Contains(place))
            let lost = pair.First.StartLoss - pair.First.EndGain
            select (pair.Second * Math.Max(0, green - lost) / setting.Cycle, lost))
            .DefaultIfEmpty((0, setting.Choices.Rules.Groups[place].MinGreen));
    }
}
