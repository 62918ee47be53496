using Stagecraft.Meso.Graph;
using Stagecraft.Plans;
using Stagecraft.Roads;

namespace Stagecraft.Meso.State;

/// <summary>The queues and the signals of a run.</summary>
internal sealed class Traffic(MesoNetwork network)
{
    public LaneQueue[] Queues { get; } = [.. network.Lanes.Select(lane => new LaneQueue(lane))];

    /// <summary>One for each of the network's signals. Its controllers fill these in.</summary>
    public SignalHead[] Signals { get; } = new SignalHead[network.Controllers.Sum(each => each.Signals.Length)];

    public LaneQueue this[Lane lane] => Queues[lane.Number];

    /// <summary>What a driver at a connector's line is told, by a signal or by the lack of one.</summary>
    public SignalState StateAt(Connector connector) => !connector.Signal.IsNone ? Signals[connector.Signal.Value].State
        : connector.RightOfWay == RightOfWay.Major ? SignalState.Green
        : SignalState.GiveWay;
}
