namespace Stagecraft.Networks;

/// <summary>What lets a phase's green end early, or be skipped. Its green in a timing is its maximum.</summary>
/// <remarks>It has no effect while its controller is <see cref="ControlType.Pretimed"/>.</remarks>
public sealed record Actuation
{
    /// <summary>Seconds with no vehicle on its detectors after which its green ends; from 0 to 600.</summary>
    public double Passage { get; init; } = 3;

    /// <summary>How that time shrinks as the green goes on; null if it does not.</summary>
    public GapReduction? GapReduction { get; init; }

    /// <summary>What it gets even if nobody calls it.</summary>
    public Recall Recall { get; init; }

    /// <summary>Whether it runs without a call, if its ring would otherwise show red beside another ring.</summary>
    public bool DualEntry { get; init; }

    /// <summary>
    /// Whether, under coordination, it may use the time that earlier phases leave, up to the end of its split. If not,
    /// its force-off floats, and that time goes to the coordinated phases.
    /// </summary>
    public bool FixedForceOff { get; init; }
}
