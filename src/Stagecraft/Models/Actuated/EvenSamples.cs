namespace Stagecraft.Actuated;

/// <summary>
/// Stands in for random numbers from 0 to 1, but covers that range evenly, so that few cycles give a steady mean.
/// </summary>
/// <remarks>These are Weyl's sequences: multiples of a prime's root. Those of two primes are independent.</remarks>
internal sealed class EvenSamples
{
    /// <summary>Above this mean, a Poisson count is taken as its mean.</summary>
    private const double LargestMean = 500;

    private readonly double step;
    private double last = 0.5;

    private EvenSamples(int prime) => step = Math.Sqrt(prime) % 1;

    /// <summary>As many independent sequences as are wanted.</summary>
    public static IEnumerable<EvenSamples> All() =>
        from number in Enumerable.InfiniteSequence(2, 1)
        where Enumerable.Range(2, (int)Math.Sqrt(number) - 1).All(divisor => number % divisor != 0)
        select new EvenSamples(number);

    /// <summary>The next count of random arrivals with a mean.</summary>
    public double Poisson(double mean)
    {
        last = (last + step) % 1;
        if (mean > LargestMean)
        {
            return mean;
        }

        var (count, chance) = (0, Math.Exp(-mean));
        for (var sum = chance; sum < last && chance > 0; sum += chance)
        {
            chance *= mean / ++count;
        }

        return count;
    }
}
