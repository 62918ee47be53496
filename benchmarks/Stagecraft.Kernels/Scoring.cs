using BenchmarkDotNet.Attributes;
using Stagecraft.Flow;
using Stagecraft.Flow.Cells;
using Stagecraft.Flow.Vectors;
using Stagecraft.Generation;
using Stagecraft.Plans;

namespace Stagecraft.Kernels;

/// <summary>The time to score one candidate: one of 16 offsets of the middle controller of a grid.</summary>
[MemoryDiagnoser]
public class Scoring
{
    private const int Middle = 12;

    private readonly float[] costs = new float[Scorer.Batch];
    private Scorer[] scorers = [];
    private CompactGreens[] candidates = [];
    private Neighbourhood around = null!;

    [Params(ModelKind.Auto, ModelKind.Ctpdm, ModelKind.Isolated)]
    public ModelKind Model { get; set; }

    [GlobalSetup]
    public void Prepare()
    {
        var (streets, timing) = SyntheticNetwork.Grid(5, 5);
        var network = FlowNetwork.Of(streets, timing);
        around = Neighbourhood.Around(network, Middle);
        candidates =
        [
            .. Enumerable.Range(0, Scorer.Batch).Select(shift =>
                CompactGreens.Of(timing.Controllers[Middle] with { Offset = 5 * shift }, streets.Controllers[Middle])),
        ];
        scorers = [At<Scalar>(), At<FloatVector128>(), At<FloatVector256>(), At<FloatVector512>()];
        Array.ForEach(scorers, scorer => scorer.Reset(FlowModel.GreensOf(streets, timing)));

        Scorer At<T>()
            where T : unmanaged, IFloatVector<T> => Model == ModelKind.Auto
            ? new ProfileScorer<T>(network, stopPenalty: 0)
            : new CellScorer<T>(new CellNetwork(network, Model), Objective.Delay, stopPenalty: 0);
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Scorer.Batch)]
    public void Floats() => scorers[0].Score(around, candidates, costs);

    [Benchmark(OperationsPerInvoke = Scorer.Batch)]
    public void Bits128() => scorers[1].Score(around, candidates, costs);

    [Benchmark(OperationsPerInvoke = Scorer.Batch)]
    public void Bits256() => scorers[2].Score(around, candidates, costs);

    /// <summary>On a processor without AVX-512, .NET runs each operation as two of 256 bits.</summary>
    [Benchmark(OperationsPerInvoke = Scorer.Batch)]
    public void Bits512() => scorers[3].Score(around, candidates, costs);
}
