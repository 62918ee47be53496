using BenchmarkDotNet.Attributes;
using Stagecraft.Flow.Vectors;

namespace Stagecraft.Kernels;

/// <summary>The time for one step of a queue at 256 bits, beside the least that the processor allows.</summary>
public class InnerLoop
{
    /// <summary>A queue goes round its cycle twice.</summary>
    private const int Steps = 100, Laps = 2;

    private readonly VectorBuffer<FloatVector256> rows = new();

    [GlobalSetup]
    public void Prepare()
    {
        rows.Reshape(2, Steps);
        rows.Row(0, Steps).Fill(FloatVector256.All(0.2f));
        rows.Row(1, Steps).Fill(FloatVector256.All(0.5f));
    }

    /// <summary>
    /// Each step needs the queue of the one before, so an addition and a maximum cannot be overlapped.
    /// </summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = Laps * Steps)]
    public float BareChain()
    {
        var (queue, growth) = (rows.Row(0, 1)[0], rows.Row(1, 1)[0]);
        for (var step = 0; step < Laps * Steps; step++)
        {
            queue = FloatVector256.Max(default, queue + growth);
        }

        var last = queue;
        return VectorBuffer<FloatVector256>.Lane(ref last, 0);
    }

    [Benchmark(OperationsPerInvoke = Laps * Steps)]
    public float Queue()
    {
        var (mean, _, _) = CycleLoops<FloatVector256>.Queue(rows.Row(0, Steps), rows.Row(1, Steps));
        return VectorBuffer<FloatVector256>.Lane(ref mean, 0);
    }
}
