using Stagecraft.Flow.Vectors;
using Stagecraft.Plans;

namespace Stagecraft.Flow.Cells;

/// <summary>
/// Scores candidates with the paper's models, a vector of them at a time. Spillback can carry a change anywhere, so the
/// cell model works out the whole network each time. The isolated model needs only the controllers that change.
/// </summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class CellScorer<T> : Scorer
    where T : unmanaged, IFloatVector<T>
{
    /// <summary>A stop line with no green would otherwise cost so much that other costs are lost in rounding.</summary>
    private const float MostSaturation = 10;

    private readonly CellNetwork network;
    private readonly Objective objective;
    private readonly CellTraffic<T> traffic;
    private readonly CellKernel<T> kernel;
    private readonly StopLine[] everywhere;
    private readonly StopLine[][] byController;
    private readonly CompactGreens[] current;
    private readonly CompactGreens[][] lanes;
    private readonly bool[] changing;
    private readonly List<StopLine> onTrial = [];
    private readonly (T Cost, T Saturation)[] results;

    /// <param name="network">The streets, as one of the two models reads them.</param>
    /// <param name="objective">For capacity, a controller costs its largest saturation times its demand.</param>
    /// <param name="stopPenalty">Seconds.</param>
    public CellScorer(CellNetwork network, Objective objective, double stopPenalty)
    {
        (this.network, this.objective) = (network, objective);
        traffic = new CellTraffic<T>(network);
        kernel = new CellKernel<T>(network, traffic, stopPenalty);
        everywhere = [.. network.Flow.Order.Where(line => line.Demand > 0)];
        var controllers = Enumerable.Range(0, network.Flow.ControllerCount).ToArray();
        byController = Array.ConvertAll(controllers, controller =>
            network.Flow.ByController[controller].Where(line => line.Demand > 0).ToArray());
        lanes = Array.ConvertAll(controllers, _ => new CompactGreens[T.Count]);
        (current, changing) = (new CompactGreens[controllers.Length], new bool[controllers.Length]);
        results = new (T, T)[network.Flow.StopLines.Length];
    }

    public override bool IsExactOn(Neighbourhood around) => !network.IsIsolated && objective == Objective.Delay;

    public override double Reset(CompactGreens[] greens)
    {
        greens.CopyTo(current, 0);
        Evaluations++;
        onTrial.Clear();
        onTrial.AddRange(everywhere);
        Sweep();
        return objective == Objective.Delay
            ? everywhere.Sum(line => First(results[line.Index].Cost))
            : byController.Sum(lines => First(SaturationCost(lines)));

        static double First(T cost) => VectorBuffer<T>.Lane(ref cost, 0);
    }

    public override void Score(Neighbourhood around, ReadOnlySpan<CompactGreens> candidates, Span<float> costs)
    {
        onTrial.Clear();
        onTrial.AddRange(network.IsIsolated ? [] : everywhere);
        foreach (var controller in around.Controllers)
        {
            changing[controller] = true;
            onTrial.AddRange(network.IsIsolated ? byController[controller] : []);
        }

        for (var first = 0; first < costs.Length; first += T.Count)
        {
            Load(around.Controllers, candidates[(first * around.Controllers.Length)..]);
            Sweep();
            var total = Total(around.Controllers);
            for (var lane = 0; lane < Math.Min(T.Count, costs.Length - first); lane++)
            {
                costs[first + lane] = VectorBuffer<T>.Lane(ref total, lane);
            }
        }

        Array.Clear(changing);
        Evaluations += costs.Length;
    }

    public override void Accept(Neighbourhood around, ReadOnlySpan<CompactGreens> candidate)
    {
        for (var place = 0; place < candidate.Length; place++)
        {
            current[around.Controllers[place]] = candidate[place];
        }
    }

    /// <summary>Puts the next candidates in the lanes. Spare lanes repeat the last.</summary>
    private void Load(int[] controllers, ReadOnlySpan<CompactGreens> candidates)
    {
        for (var place = 0; place < controllers.Length; place++)
        {
            for (var lane = 0; lane < T.Count; lane++)
            {
                var start = Math.Min(lane * controllers.Length, candidates.Length - controllers.Length);
                lanes[controllers[place]][lane] = candidates[start + place];
            }
        }
    }

    /// <summary>Sweeps as the reference does, but passes over stop lines at which nothing can have changed.</summary>
    private void Sweep()
    {
        var mostSteps = 0;
        foreach (var line in onTrial)
        {
            mostSteps = Math.Max(mostSteps, StepsOf(line).Count);
        }

        traffic.BeginTrial(onTrial.Count, mostSteps);
        foreach (var line in onTrial)
        {
            traffic.Start(line, StepsOf(line));
        }

        for (var sweep = 0; sweep < CellNetwork.Sweeps; sweep++)
        {
            foreach (var line in onTrial)
            {
                if (traffic.Stale[line.Index])
                {
                    traffic.Stale[line.Index] = false;
                    results[line.Index] = kernel.Visit(line, StepsOf(line), SignalsOf(line.Controller));
                }
            }
        }
    }

    private T Total(int[] controllers)
    {
        T total = default;
        if (objective == Objective.Delay)
        {
            foreach (var line in onTrial)
            {
                total += results[line.Index].Cost;
            }

            return total;
        }

        foreach (var controller in controllers)
        {
            total += SaturationCost(byController[controller]);
        }

        return total;
    }

    private T SaturationCost(StopLine[] lines)
    {
        var (largest, demand) = (default(T), 0.0);
        foreach (var line in lines)
        {
            largest = line.Unsignalled ? largest : T.Max(largest, results[line.Index].Saturation);
            demand += line.Demand;
        }

        return T.Min(largest, T.All(MostSaturation)) * T.All((float)demand);
    }

    private ReadOnlySpan<CompactGreens> SignalsOf(int controller) =>
        controller == StopLine.NoController ? []
        : changing[controller] ? lanes[controller]
        : current.AsSpan(controller, 1);

    private CycleSteps StepsOf(StopLine line) =>
        SignalsOf(network.ClockOf(line)) is [var greens, ..] ? new CycleSteps(greens.Cycle) : CycleSteps.Arbitrary;
}
