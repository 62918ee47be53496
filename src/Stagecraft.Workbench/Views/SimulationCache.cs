using System.Collections.Concurrent;
using Stagecraft.Models;
using Stagecraft.Plans;
using Stagecraft.Vehicles;

namespace Stagecraft.Workbench.Views;

/// <summary>
/// Simulates timings of one scenario as <c>evaluate</c> does, and keeps the results. Any thread may use it, so a
/// simulation need not hold up an edit.
/// </summary>
internal sealed class SimulationCache(Scenario scenario)
{
    /// <summary>With more than this, all but the results that are wanted are dropped.</summary>
    private const int MostKept = 64;

    private readonly ConcurrentDictionary<(Timing Timing, double Traffic), SimulatedMeasures?> results = [];
    private readonly Lock running = new();

    /// <summary>What has been found so far. A result is null if the scenario cannot be simulated.</summary>
    public Dictionary<Timing, SimulatedMeasures?> Known(IEnumerable<Timing> timings, double traffic)
    {
        var known = new Dictionary<Timing, SimulatedMeasures?>();
        foreach (var timing in timings)
        {
            if (results.TryGetValue((timing, traffic), out var result))
            {
                known[timing] = result;
            }
        }

        return known;
    }

    /// <summary>Simulates those that are not yet known, for one caller at a time.</summary>
    /// <param name="timings">Each covers the network.</param>
    /// <param name="traffic">The factor on every flow.</param>
    /// <param name="cancellation">Leaves out those that have not been begun.</param>
    public void Simulate(IReadOnlyList<Timing> timings, double traffic, CancellationToken cancellation)
    {
        lock (running)
        {
            if (results.Count > MostKept)
            {
                foreach (var stale in results.Keys.Except(timings.Select(timing => (timing, traffic))))
                {
                    results.TryRemove(stale, out _);
                }
            }

            var loaded = traffic == 1 ? scenario : scenario.WithDemand(scenario.GetDemand().Scaled(traffic));
            foreach (var timing in timings.TakeWhile(_ => !cancellation.IsCancellationRequested))
            {
                results.GetOrAdd((timing, traffic), _ => Rating.Of(loaded, timing).Simulated);
            }
        }
    }
}
