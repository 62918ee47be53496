namespace Stagecraft.Safety;

/// <summary>A state of a stage controller's lights, with how long it can last and what can follow it.</summary>
/// <param name="start">Its second in the timing's cycle; for a change that skips stages, a stage's.</param>
internal sealed class StageStep(double start)
{
    public double Start => start;

    /// <summary>The least seconds for which it runs.</summary>
    public double Minimum { get; init; }

    /// <summary>The most; infinite if it can rest.</summary>
    public double Maximum { get; set; }

    public HashSet<string> Green { get; init; } = [];

    public HashSet<string> Yellow { get; init; } = [];

    public HashSet<string> RedYellow { get; init; } = [];

    /// <summary>The movements that have the right of way, and otherwise give way.</summary>
    public HashSet<string> Protected { get; init; } = [];

    /// <summary>If it is part of a change that skips stages, their numbers from 1.</summary>
    public List<int> Skipped { get; init; } = [];

    public List<StageStep> Next { get; } = [];
}
