using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Stagecraft.Flow.Vectors;

namespace Stagecraft.Flow.Cells;

/// <summary>The traffic that stop lines pass to their neighbours, and which must be worked out again.</summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class CellTraffic<T>
    where T : unmanaged, IFloatVector<T>
{
    /// <summary>The least mean change in a profile, or in a single figure, that is worth another visit.</summary>
    private const float ProfileNews = 2e-5f, FigureNews = 1e-6f;

    private readonly int[][] downstream;
    private readonly int[][] upstream;
    private readonly T[] offered;
    private readonly T[] admitted;

    public CellTraffic(CellNetwork network)
    {
        var lines = network.Flow.StopLines;
        upstream = Array.ConvertAll(network.Into, streams =>
            streams.Select(stream => stream.From).Distinct().ToArray());
        var yielding = lines
            .SelectMany(line => line.Outflows.SelectMany(outflow => outflow.Foes), (line, foe) => (line, foe))
            .ToLookup(pair => pair.foe.StopLine, pair => pair.line.Index);
        downstream = Array.ConvertAll(lines, line =>
            network.OutOf[line.Index].Select(stream => stream.To).Union(yielding[line.Index]).ToArray());
        (offered, admitted) = (new T[lines.Length], new T[lines.Length]);
        (Stale, EverBlocked) = (new bool[lines.Length], new bool[lines.Length]);
        var departures = new CurrentProfile[lines.Length];
        Array.ForEach(lines, line => departures[line.Index].Resize(CycleSteps.Arbitrary).Fill((float)line.Demand));
        (Departures, Blocked) =
            (new DepartureProfiles<T>(departures), new DepartureProfiles<T>(new CurrentProfile[lines.Length]));
    }

    /// <summary>What crosses each stop line.</summary>
    public DepartureProfiles<T> Departures { get; }

    /// <summary>When each stop line's link is full. Only those that were ever blocked have a profile.</summary>
    public DepartureProfiles<T> Blocked { get; }

    public bool[] EverBlocked { get; }

    /// <summary>For each stop line, whether anything that it depends on has changed since its last visit.</summary>
    public bool[] Stale { get; }

    /// <summary>PCU a second that would cross each stop line if no overloaded link held anything back.</summary>
    public ReadOnlySpan<T> Offered => offered;

    /// <summary>The share of what is offered to each stop line's link that fits in over the period.</summary>
    public ReadOnlySpan<T> Admitted => admitted;

    /// <summary>Forgets the last trial, and makes room for the next.</summary>
    public void BeginTrial(int lines, int mostSteps)
    {
        Departures.BeginTrial(lines, mostSteps);
        Blocked.BeginTrial(lines, mostSteps);
    }

    /// <summary>Starts a stop line with an even flow and an empty link.</summary>
    public void Start(StopLine line, CycleSteps steps)
    {
        (offered[line.Index], admitted[line.Index]) = (T.All((float)line.Demand), T.All(1));
        Departures.Try(line.Index, steps).Fill(offered[line.Index]);
        Blocked.Try(line.Index, steps).Clear();
        (Stale[line.Index], EverBlocked[line.Index]) = (true, false);
    }

    public void TellDownstream(int line, CycleSteps steps, ReadOnlySpan<T> departures, T offer)
    {
        var departs = Update(Departures.Try(line, steps), departures, ProfileNews);
        if (Update(offered.AsSpan(line, 1), [offer], FigureNews) || departs)
        {
            MarkStale(downstream[line]);
        }
    }

    public void TellUpstream(int line, CycleSteps steps, ReadOnlySpan<T> blocked, T admit)
    {
        var blocks = Update(Blocked.Try(line, steps), blocked, ProfileNews);
        EverBlocked[line] |= blocks;
        if (Update(admitted.AsSpan(line, 1), [admit], FigureNews) || blocks)
        {
            MarkStale(upstream[line]);
        }
    }

    /// <summary>
    /// Copies the lanes that have changed enough, and says whether any has. The others stay exactly as they were, so
    /// that no candidate's cost depends on which others share its vector.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Update(Span<T> known, ReadOnlySpan<T> found, float news)
    {
        var change = T.All(-news * known.Length);
        for (var step = 0; step < known.Length; step++)
        {
            change += T.Max(found[step] - known[step], known[step] - found[step]);
        }

        var taken = CycleLoops<T>.Unit(change * T.All(1e25f));
        if (!MemoryMarshal.Cast<T, float>(new ReadOnlySpan<T>(in taken)).Contains(1))
        {
            return false;
        }

        var kept = T.All(1) - taken;
        for (var step = 0; step < known.Length; step++)
        {
            known[step] = known[step] * kept + found[step] * taken;
        }

        return true;
    }

    private void MarkStale(int[] lines)
    {
        foreach (var line in lines)
        {
            Stale[line] = true;
        }
    }
}
