namespace Stagecraft.Safety;

/// <summary>Every course that a stage controller can take: any walk through its steps, each short or long.</summary>
/// <param name="steps">All its steps.</param>
internal sealed class StageCourses(List<StageStep> steps)
{
    public List<StageStep> Steps => steps;

    /// <summary>The changes by which something that holds in one step does not in the next.</summary>
    public IEnumerable<(StageStep From, StageStep To)> EndsOf(Func<StageStep, bool> holds) =>
        from step in steps where holds(step) from next in step.Next where !holds(next) select (step, next);

    /// <summary>The least seconds from when one thing stops holding until another holds; infinite if never.</summary>
    public double ShortestGap(Func<StageStep, bool> ending, Func<StageStep, bool> until)
    {
        var reached = new HashSet<StageStep>();
        var pending = new PriorityQueue<StageStep, double>(EndsOf(ending).Select(change => (change.To, 0.0)));
        while (pending.TryDequeue(out var step, out var time))
        {
            if (until(step))
            {
                return time;
            }

            if (reached.Add(step))
            {
                pending.EnqueueRange(step.Next, time + step.Minimum);
            }
        }

        return double.PositiveInfinity;
    }

    /// <summary>The most seconds for which something goes on from a step; infinite if it need never end.</summary>
    public static double LongestFrom(StageStep first, Func<StageStep, bool> holds)
    {
        var known = new Dictionary<StageStep, double>();
        return From(first);

        double From(StageStep step)
        {
            // A step that is met again before its time is known lies on a loop.
            if (holds(step) && known.TryAdd(step, double.PositiveInfinity))
            {
                known[step] = step.Maximum + step.Next.Max(From);
            }

            return known.GetValueOrDefault(step);
        }
    }

    /// <summary>Whether the controller can go round and round without something ever holding.</summary>
    /// <remarks>A stage that may be skipped runs whenever it is called, so skipping it does not count.</remarks>
    public bool HasLoopWithout(Func<StageStep, bool> holds)
    {
        var looping = steps.Where(step => !holds(step) && step.Skipped.Count == 0).ToHashSet();
        while (looping.Where(step => !step.Next.Exists(looping.Contains)).ToList() is [_, ..] leaving)
        {
            looping.ExceptWith(leaving);
        }

        return looping.Count > 0;
    }

    /// <summary>A step from which something can never hold again; null if there is none.</summary>
    public StageStep? DeadEndFor(Func<StageStep, bool> holds)
    {
        var leading = steps.Where(holds).ToHashSet();
        while (steps.FindAll(step => !leading.Contains(step) && step.Next.Exists(leading.Contains)) is [_, ..] more)
        {
            leading.UnionWith(more);
        }

        return steps.Find(step => !leading.Contains(step));
    }
}
