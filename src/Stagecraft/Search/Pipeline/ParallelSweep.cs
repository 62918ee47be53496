using System.Collections.Concurrent;
using Stagecraft.Flow;

namespace Stagecraft.Search.Pipeline;

/// <summary>Threads that improve far-apart parts of one plan at the same time.</summary>
/// <remarks>
/// Each move has its own seed, and waits for those near it, so the threads have no effect on the result.
/// </remarks>
internal sealed class ParallelSweep(WorkingPlan plan, FlowNetwork network, int threads)
{
    private readonly ConcurrentStack<WorkingPlan> idle = new(threads > 1 && plan.Fork() is { } fork ? [fork] : []);

    /// <summary>Makes a move in each neighbourhood, and says whether any changed the plan.</summary>
    public bool Visit(IReadOnlyList<Neighbourhood> places, Improvement improve, Random seeds)
    {
        var seed = places.Select(_ => seeds.Next()).ToList();
        var changed = new bool[places.Count];
        if (idle.IsEmpty)
        {
            changed = [.. places.Select((around, place) => improve(plan, around, new Random(seed[place])))];
            return changed.Contains(true);
        }

        foreach (var wave in IndependentMoves.Of(places, network))
        {
            WorkerPool.Run(wave.Count, threads, member =>
            {
                var (place, view) = (wave[member], idle.TryPop(out var free) ? free : plan.Fork()!);
                changed[place] = improve(view, places[place], new Random(seed[place]));
                idle.Push(view);
            });
        }

        return changed.Contains(true);
    }
}

/// <summary>Looks for better settings in a neighbourhood, and says whether it changed any.</summary>
internal delegate bool Improvement(WorkingPlan plan, Neighbourhood around, Random random);
