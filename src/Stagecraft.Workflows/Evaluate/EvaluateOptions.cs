using Stagecraft.Flow;

namespace Stagecraft.Workflows;

/// <summary>The options of <see cref="EvaluateWorkflow"/>.</summary>
public sealed record EvaluateOptions : ReportOptions
{
    /// <summary>The flow model that gives the figures.</summary>
    public ModelKind Model { get; init; }
}
