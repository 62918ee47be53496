namespace Stagecraft.Flow.Cells;

/// <summary>A network as the paper's models read it. The isolated model sees no streets between stop lines.</summary>
internal sealed class CellNetwork
{
    /// <summary>Loops, opposing turns and spillback feed back, so the network is swept this often.</summary>
    public const int Sweeps = 8;

    public CellNetwork(FlowNetwork network, ModelKind model)
    {
        Flow = network;
        IsIsolated = model == ModelKind.Isolated;
        var lines = network.StopLines;
        Into = Array.ConvertAll(lines, line => IsIsolated ? [] : Array.ConvertAll(line.Inflows, inflow => new Stream(
            inflow.StopLine,
            line.Index,
            inflow.Share * ShareOf(inflow.StopLine, inflow.Movement),
            inflow.Lag + line.Spread)));
        var leaving = Into.SelectMany(streams => streams).ToLookup(stream => stream.From);
        OutOf = Array.ConvertAll(lines, line => leaving[line.Index].ToArray());
        Links = new CellLink?[lines.Length];
        AddLinks();
    }

    public FlowNetwork Flow { get; }

    public bool IsIsolated { get; }

    /// <summary>For each stop line, what comes from those upstream.</summary>
    public Stream[][] Into { get; }

    /// <summary>For each stop line, what goes on to those downstream.</summary>
    public Stream[][] OutOf { get; }

    /// <summary>For each stop line, its link; null if it is non-interacting: no signal upstream feeds it.</summary>
    public CellLink?[] Links { get; }

    /// <summary>PCU a second that arrive evenly.</summary>
    public double EvenFlow(StopLine line) => IsIsolated ? line.Demand : line.Entering;

    /// <summary>The controller whose cycle a stop line follows, or <see cref="StopLine.NoController"/>.</summary>
    public int ClockOf(StopLine line) => IsIsolated ? line.Controller : line.Clock;

    /// <summary>The share of a foe's stop line's departures that go first.</summary>
    public double ShareOf(Foe foe) => foe.Weight * ShareOf(foe.StopLine, foe.Movement);

    /// <summary>
    /// How many times over a link could take a saturated stream. A thin stream is held only when the link is all but
    /// full, and no stream is held by a link that has no queue at its entrance.
    /// </summary>
    public double Headroom(Stream stream) =>
        Math.Max(1, Flow.StopLines[stream.To].Saturation / (stream.Share * Flow.StopLines[stream.From].Saturation));

    private double ShareOf(int line, int movement)
    {
        foreach (var outflow in Flow.StopLines[line].Outflows)
        {
            if (outflow.Index == movement)
            {
                return outflow.Share;
            }
        }

        return 0;
    }

    /// <summary>Follows the platoons from every signal, also through stop lines that have none.</summary>
    private void AddLinks()
    {
        var sources = new Queue<StopLine>(Flow.StopLines.Where(line => !line.Unsignalled));
        while (sources.TryDequeue(out var source))
        {
            foreach (var stream in OutOf[source.Index].Where(stream => Links[stream.To] is null))
            {
                var line = Flow.StopLines[stream.To];
                var travelTime = line.Inflows.Sum(inflow => inflow.Flow * (inflow.Lag + line.Spread))
                    / line.Inflows.Sum(inflow => inflow.Flow);
                Links[line.Index] = CellLink.Of(line, Flow.Index.LaneGroups[line.Index].Approach, travelTime);
                sources.Enqueue(line);
            }
        }
    }

    /// <summary>Traffic from one stop line to the next.</summary>
    /// <param name="From">The upstream stop line.</param>
    /// <param name="To">The downstream one.</param>
    /// <param name="Share">Its share of all that leaves the upstream one.</param>
    /// <param name="TravelTime">Seconds at the cruise speed.</param>
    internal readonly record struct Stream(int From, int To, double Share, double TravelTime);
}
