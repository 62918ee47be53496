using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Graph;

/// <summary>One way of leaving a lane at its end.</summary>
/// <param name="from">The lane.</param>
/// <param name="discharge">How a queue leaves by it.</param>
internal sealed class Connector(Lane from, Discharge discharge)
{
    public Lane From { get; } = from;

    public Discharge Discharge => discharge;

    /// <summary>Metres from there to the next lane.</summary>
    public double Length { get; init; }

    /// <summary>Metres a second along those.</summary>
    public double Limit { get; init; } = from.Limit;

    /// <summary>The signal at its stop line, if there is one.</summary>
    public SignalIndex Signal { get; init; } = SignalIndex.None;

    /// <summary>Whether it starts beyond the stop line, so that the signal no longer holds anybody back.</summary>
    public bool IsInside { get; init; }

    /// <summary>
    /// Whether drivers stay off it while they could not leave it. If not, a queue can stand along it.
    /// </summary>
    public bool KeepsClear { get; init; }

    /// <summary>Whether it leads into a lane beside its own, which the vehicle then need not drive along.</summary>
    public bool ChangesLane { get; init; }

    /// <summary>What holds where there is no signal, and for a turn on red.</summary>
    public RightOfWay RightOfWay { get; init; }

    /// <summary>Where its vehicles' losses are added up, among <see cref="MesoNetwork.Movements"/>; or null.</summary>
    public int? Movement { get; init; }

    /// <summary>Those that it gives way to.</summary>
    public Connector[] Foes { get; set; } = [];

    /// <summary>Those that it gives way to when it turns on red; null if it may not.</summary>
    public Connector[]? FoesOnRed { get; set; }
}
