using Stagecraft.Plans;

namespace Stagecraft.Flow.Vectors;

/// <summary>
/// The traffic under the current timing. It holds plain floats, so kernels of any width can share it.
/// </summary>
internal sealed class CurrentTraffic
{
    public CurrentTraffic(FlowNetwork network)
    {
        Greens = new CompactGreens[network.ControllerCount];
        Departures = new CurrentProfile[network.MovementCount];
        Released = new CurrentProfile[network.StopLines.Length];
        Heads = FirstHeads(network);
        foreach (var line in network.StopLines)
        {
            Released[line.Index].Resize(new CycleSteps(network.Slices)).Fill((float)line.Demand);
            foreach (var outflow in line.Outflows)
            {
                Departures[outflow.Index].Resize(CycleSteps.Arbitrary).Fill((float)(line.Demand * outflow.Share));
            }
        }
    }

    /// <summary>For each controller.</summary>
    public CompactGreens[] Greens { get; }

    /// <summary>For each movement, what leaves through the cycle.</summary>
    public CurrentProfile[] Departures { get; }

    /// <summary>For each stop line, what leaves in each slice of the period.</summary>
    public CurrentProfile[] Released { get; }

    /// <summary>For each movement, the chance that it heads its queue, and its PCU beyond the stop line.</summary>
    public (float First, float Waiting)[] Heads { get; }

    /// <summary>Before any timing, each movement heads its queue by its share, and nobody waits.</summary>
    public static (float First, float Waiting)[] FirstHeads(FlowNetwork network)
    {
        var heads = new (float, float)[network.MovementCount];
        foreach (var outflow in network.StopLines.SelectMany(line => line.Outflows))
        {
            heads[outflow.Index] = ((float)outflow.Share, 0);
        }

        return heads;
    }
}

/// <summary>PCU a second in each of some steps.</summary>
internal struct CurrentProfile
{
    public CycleSteps Steps { get; private set; }

    /// <summary>It may be longer than the steps need.</summary>
    public float[] Rates { get; private set; }

    /// <summary>Where to write a profile of these steps.</summary>
    public Span<float> Resize(CycleSteps steps)
    {
        (Steps, Rates) = (steps, Rates?.Length >= steps.Count ? Rates : new float[steps.Count]);
        return Rates.AsSpan(0, steps.Count);
    }
}
