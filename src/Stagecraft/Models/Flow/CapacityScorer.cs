using Stagecraft.Plans;

namespace Stagecraft.Flow;

/// <summary>Rates plans by reserve capacity, as SIGCAP does, and breaks ties by delay.</summary>
/// <remarks>
/// Searches expect costs in PCU-hours an hour, so saturation is priced in seconds for each vehicle. A second of a long
/// cycle moves it by about 0.0005, which outweighs what that second does to the delay, and the price of a stage too.
/// </remarks>
/// <param name="saturation">Gives each controller's largest saturation times the PCU a second that pass it.</param>
/// <param name="delay">Gives the delay by any model.</param>
internal sealed class CapacityScorer(Scorer saturation, Scorer delay) : Scorer
{
    private const float SecondsForSaturation = 1000;
    private const float WeightOfDelay = 0.1f;

    private float[] delays = [];

    public override double Reset(CompactGreens[] greens)
    {
        Evaluations++;
        return SecondsForSaturation * saturation.Reset(greens) + WeightOfDelay * delay.Reset(greens);
    }

    public override void Score(Neighbourhood around, ReadOnlySpan<CompactGreens> candidates, Span<float> costs)
    {
        if (delays.Length < costs.Length)
        {
            delays = new float[2 * costs.Length];
        }

        saturation.Score(around, candidates, costs);
        delay.Score(around, candidates, delays.AsSpan(0, costs.Length));
        for (var i = 0; i < costs.Length; i++)
        {
            costs[i] = SecondsForSaturation * costs[i] + WeightOfDelay * delays[i];
        }

        Evaluations += costs.Length;
    }

    public override void Accept(Neighbourhood around, ReadOnlySpan<CompactGreens> candidate)
    {
        saturation.Accept(around, candidate);
        delay.Accept(around, candidate);
    }
}
