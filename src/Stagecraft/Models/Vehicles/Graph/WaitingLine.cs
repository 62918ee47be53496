using Stagecraft.Roads;

namespace Stagecraft.Vehicles.Graph;

/// <summary>A line at which a driver may have to wait: a stop line, or a turner's place inside a junction.</summary>
internal sealed class WaitingLine
{
    /// <summary>The signal at the stop line, if there is one.</summary>
    public SignalIndex Signal { get; init; } = SignalIndex.None;

    /// <summary>What holds where there is no signal.</summary>
    public RightOfWay RightOfWay { get; init; }

    /// <summary>Whether it lies beyond the stop line, so that the signal no longer holds anybody back.</summary>
    public bool IsInside { get; init; }

    /// <summary>Whether those who give way do so at another waiting line, further on.</summary>
    public bool GivesWayLater { get; init; }

    /// <summary>Whether drivers wait here until there is room beyond the junction.</summary>
    public bool KeepsClear { get; init; }

    /// <summary>The track on which they leave the junction.</summary>
    public required Track Exit { get; init; }

    /// <summary>Metres from here to that track.</summary>
    public required double Span { get; init; }

    /// <summary>The tracks whose approaching traffic they give way to. Each starts with a waiting line.</summary>
    public Track[] Foes { get; set; } = [];
}
