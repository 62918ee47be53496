using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Workflows;

/// <summary>The options of <see cref="EvaluateWorkflow"/>.</summary>
public sealed record EvaluateOptions : ReportOptions
{
    /// <summary>The flow model that gives the figures.</summary>
    public ModelKind Model { get; init; }

    /// <summary>How the controllers are run for the figures. Safety is judged as they really run.</summary>
    public ControlMode Control { get; init; }
}
