namespace Stagecraft.Plans.Logic;

/// <summary>A push button that is pressed at random.</summary>
internal sealed class RandomCalls : DetectorInput
{
    private readonly double meanHeadway;
    private SeededRandom random;
    private double last = double.NegativeInfinity, next;

    /// <param name="callsPerHour">0 or more.</param>
    /// <param name="start">The time before which nobody presses it.</param>
    /// <param name="random">Its own random numbers.</param>
    public RandomCalls(double callsPerHour, double start, SeededRandom random)
    {
        (meanHeadway, this.random) = (3600 / callsPerHour, random);
        next = callsPerHour > 0 ? start + Headway() : double.PositiveInfinity;
    }

    public override double LastActuation(double now)
    {
        while (next <= now)
        {
            (last, next) = (next, next + Headway());
        }

        return last;
    }

    private double Headway() => -meanHeadway * Math.Log(1 - random.Next());
}
