using System.Runtime.CompilerServices;

namespace Stagecraft.Flow.Vectors;

/// <summary><see cref="Reference.HeadOfQueue"/>, for one candidate plan in each lane.</summary>
/// <typeparam name="T">The vector type.</typeparam>
/// <param name="kept">Each movement's state under the current timing.</param>
internal sealed class HeadOfQueueKernel<T>((float First, float Waiting)[] kept)
    where T : unmanaged, IFloatVector<T>
{
    /// <summary>The stop lines of this trial, each with the place of its first movement's state.</summary>
    private readonly Dictionary<StopLine, int> tried = [];

    private State[] states = new State[64];
    private int used;

    /// <summary>It keeps a blocked lane's chances from decaying into slow, denormal numbers.</summary>
    private static T Trace => T.All(1e-12f);

    /// <summary>Goes back to the state of the current timing.</summary>
    public void BeginTrial()
    {
        tried.Clear();
        used = 0;
    }

    /// <summary>Makes the trial's first lane the current state.</summary>
    public void Keep()
    {
        foreach (var (line, first) in tried)
        {
            for (var m = 0; m < line.Outflows.Length; m++)
            {
                ref var state = ref states[first + m];
                kept[line.Outflows[m].Index] =
                    (VectorBuffer<T>.Lane(ref state.First, 0), VectorBuffer<T>.Lane(ref state.Waiting, 0));
            }
        }
    }

    /// <summary>Fills in what can cross the stop line in each step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(StopLine line, VectorBuffer<T> greens, VectorBuffer<T> gaps, Span<T> capacity)
    {
        var movements = StatesOf(line);
        var rate = Math.Min(line.LaneSaturation, 1);
        for (var lap = 0; lap < 2; lap++)
        {
            if (line.QueuesToExit)
            {
                LapToExit(ref movements[0], greens.Rows, gaps.Rows, T.All((float)rate), capacity);
            }
            else if (movements.Length == 1)
            {
                LapAlone(ref movements[0], greens.Rows, gaps.Rows, T.All((float)rate), capacity);
            }
            else
            {
                Lap(movements, greens.Rows, gaps.Rows, T.All((float)rate), capacity);
            }
        }

        CycleLoops<T>.Scale(capacity, T.All((float)(line.Saturation / rate)), capacity);

        // The state is carried through millions of cycles, in which rounding must not add or lose any chance.
        T total = default;
        foreach (ref var movement in movements)
        {
            total += movement.First;
        }

        foreach (ref var movement in movements)
        {
            movement.First /= total;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Lap(Span<State> movements, ReadOnlySpan<T> greens, ReadOnlySpan<T> gaps, T rate, Span<T> passes)
    {
        var one = T.All(1);
        for (var step = 0; step < passes.Length; step++)
        {
            var passed = Trace;
            for (var m = 0; m < movements.Length; m++)
            {
                ref var movement = ref movements[m];
                var gap = gaps[m * CycleSteps.Most + step];
                var full = CycleLoops<T>.Unit(movement.Waiting + T.All(movement.Lacking));
                var passing = movement.First * (rate * greens[m * CycleSteps.Most + step] * (one - full * (one - gap)));
                movement.Waiting = T.Max(default, movement.Waiting - rate * gap + passing);
                movement.First -= passing;
                passed += passing;
            }

            foreach (ref var movement in movements)
            {
                movement.First += passed * T.All(movement.Share);
            }

            passes[step] = passed;
        }
    }

    /// <summary>The same for a lane with one movement, whose state can stay in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LapAlone(ref State state, ReadOnlySpan<T> greens, ReadOnlySpan<T> gaps, T rate, Span<T> passes)
    {
        var (one, lacking, first, waiting) = (T.All(1), T.All(state.Lacking), state.First, state.Waiting);
        for (var step = 0; step < passes.Length; step++)
        {
            var (gap, full) = (gaps[step], CycleLoops<T>.Unit(waiting + lacking));
            var passing = first * (rate * greens[step] * (one - full * (one - gap)));
            waiting = T.Max(default, waiting - rate * gap + passing);
            passes[step] = Trace + passing;
            first = first - passing + (Trace + passing);
        }

        (state.First, state.Waiting) = (first, waiting);
    }

    /// <summary>The same again, but it counts those who leave the junction.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void LapToExit(ref State state, ReadOnlySpan<T> greens, ReadOnlySpan<T> gaps, T rate, Span<T> leaves)
    {
        var (one, lacking, waiting) = (T.All(1), T.All(state.Lacking), state.Waiting);
        for (var step = 0; step < leaves.Length; step++)
        {
            var (gap, full) = (gaps[step], CycleLoops<T>.Unit(waiting + lacking));
            var isRed = T.Max(default, one - greens[step] * T.All((float)(1 / FlowConstants.LeastGreen)));
            var inside = waiting + rate * greens[step] * (one - full * (one - gap));
            waiting = T.Max(default, inside - (rate + isRed * (one - lacking)) * gap);
            leaves[step] = Trace + (inside - waiting);
        }

        state.Waiting = waiting;
    }

    /// <summary>A stop line's states, which start as the current ones and run on through a trial's visits.</summary>
    private Span<State> StatesOf(StopLine line)
    {
        var count = line.Outflows.Length;
        if (tried.TryGetValue(line, out var first))
        {
            return states.AsSpan(first, count);
        }

        (tried[line], first, used) = (used, used, used + count);
        if (states.Length < first + count)
        {
            Array.Resize(ref states, 2 * (first + count));
        }

        for (var m = 0; m < count; m++)
        {
            var (outflow, head) = (line.Outflows[m], kept[line.Outflows[m].Index]);
            states[first + m] = new State
            {
                First = T.All(head.First),
                Waiting = T.All(head.Waiting),
                Share = (float)outflow.Share,
                Lacking = (float)(1 - outflow.WaitingPlaces),
            };
        }

        return states.AsSpan(first, count);
    }

    private struct State
    {
        /// <summary>The chance that the first vehicle belongs to this movement.</summary>
        public T First;

        /// <summary>PCU beyond the stop line.</summary>
        public T Waiting;

        public float Share;

        /// <summary>One less its waiting places.</summary>
        public float Lacking;
    }
}
