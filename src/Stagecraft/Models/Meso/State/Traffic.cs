using Stagecraft.Meso.Graph;
using Stagecraft.Plans;
using Stagecraft.Roads;

namespace Stagecraft.Meso.State;

/// <summary>The queues and the signals of a run.</summary>
internal sealed class Traffic(MesoNetwork network)
{
    public LaneQueue[] Queues { get; } = [.. network.Lanes.Select(lane => new LaneQueue(lane))];

    /// <summary>One for each of the network's signals.</summary>
    public SignalHead[] Signals { get; } =
        [.. network.Controllers.SelectMany(controller => controller.Signals).Select(_ => new SignalHead())];

    /// <inheritdoc cref="MesoNetwork.StuckAfter"/>
    public double StuckAfter { get; } = network.StuckAfter;

    public LaneQueue this[Lane lane] => Queues[lane.Number];

    /// <summary>What a driver at a connector's line is told, by a signal or by the lack of one.</summary>
    public SignalState StateAt(Connector connector) => !connector.Signal.IsNone ? Signals[connector.Signal.Value].State
        : connector.RightOfWay == RightOfWay.Major ? SignalState.Green
        : SignalState.GiveWay;

    /// <summary>Whether a connector's signal, if it has one, lets a vehicle at some speed pass.</summary>
    public bool IsOpen(Connector connector, double speed, double now) => connector.Signal.IsNone || connector.IsInside
        || now < Signals[connector.Signal.Value].GreenEnd + connector.Discharge.YellowUsed(speed);

    public Priority PriorityAt(Connector connector, double now) => StateAt(connector) switch
    {
        SignalState.GiveWay => Priority.GivesWay,
        SignalState.Red when connector.FoesOnRed is not null && !IsOpen(connector, 0, now) => Priority.TurnsOnRed,
        _ => Priority.HasRightOfWay,
    };
}
