using Stagecraft.Flow;

namespace Stagecraft.Search.Pipeline;

/// <summary>Finds the moves that are so far apart that they can be made at the same time.</summary>
internal static class IndependentMoves
{
    /// <summary>
    /// The moves' places in the list, in waves. A move comes in a later wave than each earlier one that changes a stop
    /// line which it reads, or reads one which it changes. So the result is that of making them one by one.
    /// </summary>
    public static List<List<int>> Of(IReadOnlyList<Neighbourhood> moves, FlowNetwork network)
    {
        var (changed, read) = (new int[network.StopLines.Length], new int[network.StopLines.Length]);
        var waves = new List<List<int>>();
        foreach (var (place, around) in moves.Index())
        {
            var wave = 0;
            foreach (var line in around.StopLines)
            {
                wave = Math.Max(wave, Math.Max(changed[line.Index], read[line.Index]));
            }

            foreach (var source in around.Sources)
            {
                wave = Math.Max(wave, changed[source]);
            }

            if (wave == waves.Count)
            {
                waves.Add([]);
            }

            waves[wave].Add(place);
            Array.ForEach(around.StopLines, line => changed[line.Index] = wave + 1);
            Array.ForEach(around.Sources, source => read[source] = Math.Max(read[source], wave + 1));
        }

        return waves;
    }
}
