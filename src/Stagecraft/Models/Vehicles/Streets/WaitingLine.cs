namespace Stagecraft.Vehicles.Streets;

/// <summary>A line at which a driver may have to wait: a stop line, or a turner's place inside a junction.</summary>
internal sealed class WaitingLine
{
    public const int NoHead = -1;

    /// <summary>The place of the stop line's signal in <see cref="StreetModel.Heads"/>.</summary>
    public int Head { get; init; } = NoHead;

    /// <summary>What holds where there is no signal.</summary>
    public Precedence Precedence { get; init; }

    /// <summary>Whether it lies beyond the stop line, so that the signal no longer holds anybody back.</summary>
    public bool IsInside { get; init; }

    /// <summary>Whether those who give way do so at another gate, further on.</summary>
    public bool GivesWayLater { get; init; }

    /// <summary>Whether drivers wait here until there is room beyond the junction.</summary>
    public bool KeepsClear { get; init; }

    /// <summary>The track on which they leave the junction.</summary>
    public required Track Exit { get; init; }

    /// <summary>Metres from here to that track.</summary>
    public required double Span { get; init; }

    /// <summary>The tracks whose approaching traffic they give way to. Each starts with a gate.</summary>
    public Track[] Foes { get; set; } = [];
}

internal enum Precedence
{
    Major,
    Minor,

    /// <summary>Minor, at a junction where every arm gives way to another.</summary>
    Equal,

    /// <summary>Minor, after a full stop.</summary>
    Stop,
}
