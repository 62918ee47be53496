using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Stages;

/// <summary>A detector of a running controller. All the steps that it extends share it.</summary>
/// <param name="input">What it reports.</param>
/// <param name="lanes">How many lanes it lies in.</param>
internal sealed class ConnectedDetector(DetectorInput input, int lanes)
{
    public DetectorInput Input => input;

    public int Lanes => lanes;

    /// <summary>When a step that it extends last ran.</summary>
    public double LastServed { get; set; }
}
