using Stagecraft.Actuated;
using Stagecraft.Plans;

namespace Stagecraft.Flow.Vectors;

/// <summary>Scores candidates with the default flow model, a vector of them at a time.</summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class ProfileScorer<T> : Scorer
    where T : unmanaged, IFloatVector<T>
{
    private const int MostSweeps = 20;
    private const double Settled = 1e-4;

    private readonly FlowNetwork network;
    private readonly double stopPenalty;
    private readonly CurrentTraffic kept;
    private readonly DepartureProfiles<T> departures;
    private readonly StopLineKernel<T> kernel;
    private readonly CompactGreens[] current;
    private readonly CompactGreens[] lanes = new CompactGreens[T.Count];

    public ProfileScorer(FlowNetwork network, double stopPenalty)
        : this(network, stopPenalty, new CurrentTraffic(network))
    {
    }

    private ProfileScorer(FlowNetwork network, double stopPenalty, CurrentTraffic kept)
    {
        (this.network, this.stopPenalty, this.kept, current) = (network, stopPenalty, kept, kept.Greens);
        departures = new DepartureProfiles<T>(kept.Departures);
        kernel = new StopLineKernel<T>(network, kept, departures, stopPenalty);
    }

    public override bool IsExactOn(Neighbourhood around) => around.IsExact;

    public override Scorer Fork() => new ProfileScorer<T>(network, stopPenalty, kept);

    public override double Reset(CompactGreens[] greens)
    {
        greens.CopyTo(current, 0);
        Evaluations++;
        var costs = new float[network.StopLines.Length];
        for (var sweep = 0; sweep < MostSweeps; sweep++)
        {
            if (Sweep(costs) <= Settled * Total())
            {
                break;
            }
        }

        return Total();

        double Total() => costs.Sum(cost => (double)cost);
    }

    public override void Score(Neighbourhood around, ReadOnlySpan<CompactGreens> candidates, Span<float> costs)
    {
        var each = around.Controllers.Length;
        for (var first = 0; first < costs.Length; first += T.Count)
        {
            var count = Math.Min(T.Count, costs.Length - first);
            var cost = Trial(around, candidates.Slice(first * each, count * each));
            for (var lane = 0; lane < count; lane++)
            {
                costs[first + lane] = VectorBuffer<T>.Lane(ref cost, lane);
            }
        }

        Evaluations += costs.Length;
    }

    public override void Accept(Neighbourhood around, ReadOnlySpan<CompactGreens> candidate)
    {
        Trial(around, candidate);
        kernel.Keep();
        for (var i = 0; i < candidate.Length; i++)
        {
            current[around.Controllers[i]] = candidate[i];
        }
    }

    /// <summary>Works out the current timing again at every stop line, and returns how far the costs moved.</summary>
    private double Sweep(float[] costs)
    {
        var change = 0.0;
        foreach (var line in network.Order)
        {
            if (line.Demand > 0)
            {
                var steps = StepsOf(line, [], []);
                kernel.BeginTrial(line.Outflows.Length, steps.Count);
                var cost = kernel.Visit(line, steps, SignalsOf(line, [], []));
                kernel.Keep();
                change += Math.Abs(VectorBuffer<T>.Lane(ref cost, 0) - costs[line.Index]);
                costs[line.Index] = VectorBuffer<T>.Lane(ref cost, 0);
            }
        }

        return change;
    }

    private T Trial(Neighbourhood around, ReadOnlySpan<CompactGreens> candidates)
    {
        var (movements, mostSteps) = (0, 0);
        foreach (var line in around.StopLines)
        {
            movements += line.Outflows.Length;
            mostSteps = Math.Max(mostSteps, StepsOf(line, around.Controllers, candidates).Count);
        }

        kernel.BeginTrial(movements, mostSteps);
        foreach (var line in around.Unopposed)
        {
            foreach (var outflow in line.Outflows)
            {
                departures.Try(outflow.Index, StepsOf(line, around.Controllers, candidates)).Clear();
            }
        }

        T total = default;
        foreach (var (line, counts) in around.Visits)
        {
            var steps = StepsOf(line, around.Controllers, candidates);
            var cost = kernel.Visit(line, steps, SignalsOf(line, around.Controllers, candidates));
            total += counts ? cost : default;
        }

        return total;
    }

    private CycleSteps StepsOf(StopLine line, ReadOnlySpan<int> changed, ReadOnlySpan<CompactGreens> candidates)
    {
        if (line.Clock == StopLine.NoController)
        {
            return CycleSteps.Arbitrary;
        }

        var place = changed.IndexOf(line.Clock);
        return MeanGreens.StepsOf(place < 0 ? current[line.Clock] : candidates[place]);
    }

    private ReadOnlySpan<CompactGreens> SignalsOf(
        StopLine line, ReadOnlySpan<int> changed, ReadOnlySpan<CompactGreens> candidates)
    {
        if (line.Controller == StopLine.NoController)
        {
            return [];
        }

        var place = changed.IndexOf(line.Controller);
        if (place < 0)
        {
            return current.AsSpan(line.Controller, 1);
        }

        // Spare lanes repeat the first candidate, so that they hold harmless numbers.
        var count = candidates.Length / changed.Length;
        for (var lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] = candidates[(lane < count ? lane : 0) * changed.Length + place];
        }

        return lanes.AsSpan(0, count == 1 ? 1 : lanes.Length);
    }
}
