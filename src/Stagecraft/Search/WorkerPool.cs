using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Stagecraft.Search;

/// <summary>Runs a few long jobs on several threads.</summary>
internal static class WorkerPool
{
    /// <inheritdoc cref="Run"/>
    public static void RunAll(int threads, params Action[] jobs) => Run(jobs.Length, threads, job => jobs[job]());

    /// <summary>What a function gives for each item, in the items' order.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, int threads, Func<T, TResult> function)
    {
        var results = new TResult[items.Count];
        Run(items.Count, threads, item => results[item] = function(items[item]));
        return results;
    }

    /// <summary>Hands out the jobs in order and one at a time, since they are few and differ in length.</summary>
    /// <remarks>The first exception of a job is thrown as it is.</remarks>
    public static void Run(int jobs, int threads, Action<int> job)
    {
        try
        {
            Parallel.ForEach(
                Partitioner.Create(Enumerable.Range(0, jobs), EnumerablePartitionerOptions.NoBuffering),
                new ParallelOptions { MaxDegreeOfParallelism = threads },
                job);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
