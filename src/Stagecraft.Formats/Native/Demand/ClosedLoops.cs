namespace Stagecraft.Formats.Native.Demand;

/// <summary>Finds the loops from which turning shares let no traffic out, so that their flows have no bound.</summary>
internal static class ClosedLoops
{
    /// <summary>Each loop as the numbers of its approaches, in the order in which traffic passes them.</summary>
    public static List<List<int>> In(IReadOnlyList<TurningShare[]> branches)
    {
        var loops = new List<List<int>>();
        var seen = WithAWayOut(branches);
        for (var start = 0; start < branches.Count; start++)
        {
            // With no exit, a path through the approaches either closes a loop or joins an earlier path.
            var walk = new List<int>();
            var here = start;
            while (seen.Add(here))
            {
                walk.Add(here);
                here = branches[here].MaxBy(branch => branch.Share).To!.Value;
            }

            if (walk.IndexOf(here) is >= 0 and var first)
            {
                loops.Add(walk[first..]);
            }
        }

        return loops;
    }

    private static HashSet<int> WithAWayOut(IReadOnlyList<TurningShare[]> branches)
    {
        var sources = branches
            .SelectMany((ways, from) => ways.Where(way => way.Share > 0).Select(way => (way.To, From: from)))
            .ToLookup(link => link.To, link => link.From);
        var found = new HashSet<int>();
        var waiting = new Stack<int>(sources[null]);
        while (waiting.TryPop(out var approach))
        {
            foreach (var source in found.Add(approach) ? sources[approach] : [])
            {
                waiting.Push(source);
            }
        }

        return found;
    }
}
