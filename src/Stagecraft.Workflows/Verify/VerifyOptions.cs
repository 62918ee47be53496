using Stagecraft.Plans;

namespace Stagecraft.Workflows;

/// <summary>The options of <see cref="VerifyWorkflow"/>.</summary>
public sealed record VerifyOptions : ReportOptions
{
    /// <summary>How many runs each timing gets, with SUMO's seeds from 1 up; from 1 to 1,000.</summary>
    public int Seeds { get; init; } = 8;

    /// <summary>The most runs at a time; 1 or more.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Seconds in SUMO's step, from 0.01 to 1; null for the scenario's own.</summary>
    public double? Step { get; init; }

    /// <summary>How the controllers run in SUMO. SUMO input runs as it is, so it takes only the default.</summary>
    public ControlMode Control { get; init; }
}
