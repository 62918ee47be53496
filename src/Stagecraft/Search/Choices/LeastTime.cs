namespace Stagecraft.Search.Choices;

/// <summary>
/// The least time from one moment of a cycle to another, which may come some laps of the cycle later.
/// </summary>
internal readonly record struct LeastTime(int From, int To, int Laps, int Time)
{
    /// <summary>
    /// Moves the moments as little as keeps every least time, and says whether the cycle allows it.
    /// </summary>
    /// <param name="leastTimes">What is needed.</param>
    /// <param name="moments">The times wanted, which it changes.</param>
    /// <param name="cycle">In the same unit.</param>
    /// <param name="earlier">Whether moments are moved earlier, rather than later.</param>
    public static bool Enforce(LeastTime[] leastTimes, int[] moments, int cycle, bool earlier)
    {
        // Bellman-Ford on difference constraints: still moving after a round for each moment means there is no
        // solution.
        for (var round = 0; round <= moments.Length; round++)
        {
            var moved = false;
            foreach (var (from, to, laps, time) in leastTimes)
            {
                var lacking = moments[from] + time - moments[to] - laps * cycle;
                if (lacking > 0)
                {
                    moments[earlier ? from : to] += earlier ? -lacking : lacking;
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
