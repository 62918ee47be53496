using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Stages;

/// <summary>A detector of a running controller. All the steps that it extends share it.</summary>
/// <param name="input">What it reports.</param>
/// <param name="lanes">How many lanes it lies in.</param>
internal sealed class ConnectedDetector(DetectorInput input, int lanes)
{
    public DetectorInput Input => input;

    public int Lanes => lanes;

    /// <summary>When its call was last answered, on the common clock; 0 at first.</summary>
    public double LastAnswered { get; set; }
}
