namespace Stagecraft.Flow;

/// <summary>Orders stop lines so that one sweep carries platoons as far as it can.</summary>
internal static class UpstreamFirstOrder
{
    /// <summary>
    /// Takes next the stop line that waits for the least flow, so a loop is cut where its flow is least.
    /// </summary>
    public static StopLine[] Sort(StopLine[] lines)
    {
        var links = lines
            .SelectMany(line => Dependencies(line, lines), (line, on) => (To: line.Index, on.From, on.Weight))
            .ToList();
        var leaving = links.ToLookup(link => link.From);
        var awaited = new double[lines.Length];
        links.ForEach(link => awaited[link.To] += link.Weight);

        var ranked = lines.Select(line => (line.Index, (awaited[line.Index], line.Index)));
        var waiting = new PriorityQueue<int, (double, int)>(ranked);
        var done = new bool[lines.Length];
        var order = new List<StopLine>();
        while (waiting.TryDequeue(out var next, out _))
        {
            if (done[next])
            {
                continue;
            }

            done[next] = true;
            order.Add(lines[next]);
            foreach (var (to, _, weight) in leaving[next])
            {
                awaited[to] -= weight;
                waiting.Enqueue(to, (awaited[to], to));
            }
        }

        return [.. order];
    }

    private static IEnumerable<(int From, double Weight)> Dependencies(StopLine line, StopLine[] lines) =>
    [
        .. line.Inflows.Select(inflow => (inflow.StopLine, inflow.Flow)),
        .. from outflow in line.Outflows
           from foe in outflow.Foes
           let meeting = Math.Min(line.Demand * outflow.Share, lines[foe.StopLine].Demand)
           select (foe.StopLine, meeting / outflow.Foes.Length),
    ];
}
