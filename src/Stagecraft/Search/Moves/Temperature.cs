namespace Stagecraft.Search.Moves;

/// <summary>How readily annealing takes a worse option, in order to get out of a local optimum.</summary>
/// <param name="Seconds">The extra delay for each vehicle that makes an option e times less likely.</param>
internal readonly record struct Temperature(double Seconds)
{
    /// <summary>The best option always wins.</summary>
    public static Temperature Zero => default;

    /// <summary>Draws an option with Boltzmann's weights. The first is the current one, and wins a tie.</summary>
    /// <param name="costs">The cost of each option.</param>
    /// <param name="flow">PCU a second that the choice concerns.</param>
    /// <param name="parameters">Says what a tie is.</param>
    /// <param name="random">Makes the draw.</param>
    public int Pick(ReadOnlySpan<float> costs, double flow, SearchParameters parameters, Random random)
    {
        var (picked, least) = (0, double.PositiveInfinity);
        for (var option = 0; option < costs.Length; option++)
        {
            // The least of the costs, each less a Gumbel variate, is such a draw.
            var gumbel = Seconds > 0 ? -Math.Log(-Math.Log(random.NextDouble())) * Seconds * flow : 0;
            var value = costs[option] * (option == 0 ? 1 - parameters.LeastGain : 1) - gumbel;
            if (value < least)
            {
                (picked, least) = (option, value);
            }
        }

        return picked;
    }
}
