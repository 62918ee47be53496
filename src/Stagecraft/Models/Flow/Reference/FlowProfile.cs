namespace Stagecraft.Flow.Reference;

/// <summary>A flow through one cycle of the common clock.</summary>
/// <param name="Steps">The cycle.</param>
/// <param name="Rates">PCU a second in each step.</param>
internal sealed record FlowProfile(CycleSteps Steps, double[] Rates)
{
    public static FlowProfile Flat(CycleSteps steps, double rate) =>
        new(steps, [.. Enumerable.Repeat(rate, steps.Count)]);

    /// <summary>Adds a share of this flow, some seconds later, to a profile that may have another cycle.</summary>
    public void AddTo(double[] sum, CycleSteps steps, double share, double lag)
    {
        var (seen, shift) = (steps == Steps ? Rates : SeenIn(steps), steps.StepAt(lag));
        for (var step = 0; step < sum.Length; step++)
        {
            sum[step + shift < sum.Length ? step + shift : step + shift - sum.Length] += share * seen[step];
        }
    }

    /// <summary>The flow as it appears, on average, in another cycle.</summary>
    private double[] SeenIn(CycleSteps steps)
    {
        var common = steps.CommonSteps(Steps);
        var folded = new double[common];
        for (var step = 0; step < Rates.Length; step++)
        {
            folded[step % common] += Rates[step] * common / Rates.Length;
        }

        return [.. Enumerable.Range(0, steps.Count).Select(step => folded[step % common])];
    }
}
