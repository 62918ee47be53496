using System.Numerics;

namespace Stagecraft.Plans.Choices;

/// <summary>The least time from one moment of a cycle to another, which may lie some cycles later.</summary>
/// <typeparam name="T">The unit of time.</typeparam>
/// <param name="From">The first moment's place in a list of moments.</param>
/// <param name="To">The second's.</param>
/// <param name="Laps">How many cycles later the second is meant.</param>
/// <param name="Time">The least time. If negative, it limits how much earlier the second may be.</param>
internal readonly record struct LeastTime<T>(int From, int To, int Laps, T Time)
    where T : struct, IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, int, T>,
        IComparisonOperators<T, T, bool>;

/// <summary>Fits the moments of a cycle to their least times.</summary>
internal static class LeastTimes
{
    /// <summary>Moves the moments as little as keeps every least time, and says whether the cycle allows it.</summary>
    /// <param name="leastTimes">What is needed.</param>
    /// <param name="moments">The times wanted, which it changes.</param>
    /// <param name="cycle">The length of the cycle.</param>
    /// <param name="earlier">Whether moments are moved earlier, rather than later.</param>
    public static bool Enforce<T>(LeastTime<T>[] leastTimes, T[] moments, T cycle, bool earlier)
        where T : struct, IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, int, T>,
            IComparisonOperators<T, T, bool>
    {
        // Bellman-Ford on difference constraints. If any still moves after a round for each moment, none can fit.
        for (var round = 0; round <= moments.Length; round++)
        {
            var moved = false;
            foreach (var (from, to, laps, time) in leastTimes)
            {
                var lacking = moments[from] + time - moments[to] - cycle * laps;
                if (lacking > default(T))
                {
                    moments[earlier ? from : to] = earlier ? moments[from] - lacking : moments[to] + lacking;
                    moved = true;
                }
            }

            if (!moved)
            {
                return true;
            }
        }

        return false;
    }
}
