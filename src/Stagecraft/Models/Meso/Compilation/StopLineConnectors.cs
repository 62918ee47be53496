using Stagecraft.Flow;
using Stagecraft.Meso.Graph;
using Stagecraft.Networks;
using Stagecraft.Roads;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Meso.Compilation;

/// <summary>How one movement of a network crosses its stop line, and any places where it waits beyond.</summary>
/// <param name="placed">The movement.</param>
/// <param name="signal">Its signal.</param>
/// <param name="number">Its place among the movements whose losses are added up.</param>
/// <param name="index">Its network.</param>
/// <param name="all">Takes any new lanes.</param>
internal sealed class StopLineConnectors(
    PlacedMovement placed, SignalIndex signal, int number, NetworkIndex index, List<Lane> all)
{
    private readonly Movement movement = placed.Movement;
    private readonly LaneGroup lanes = placed.Place.LaneGroup;

    /// <summary>Those at which it looks for gaps.</summary>
    private readonly List<Connector> yielding = [];

    /// <summary>One for each of its lanes, from the kerb outwards.</summary>
    public List<Connector> AtLine { get; } = [];

    /// <summary>Where its traffic divides among the lane groups downstream.</summary>
    public Leg Onward { get; } = new();

    private bool MeetsVehicles => movement.GivesWayTo.Any(foe => index.Movement(foe).Movement.Turn != Turn.Crossing);

    private RightOfWay RightOfWay =>
        signal.IsNone && !MeetsVehicles && movement.FollowUpTime is null ? RightOfWay.Major
        : movement.YieldSign || (signal.IsNone && !GapCapacities.IsAtStopSign(movement)) ? RightOfWay.Minor
        : RightOfWay.Stop;

    /// <summary>Seconds. A stated permitted flow stands in for gaps only where no vehicles oppose it.</summary>
    private double FollowUp =>
        signal.IsNone ? GapCapacities.FollowUpOf(movement, index.Network)
        : MeetsVehicles ? OpposedTurn.FollowUp
        : 3600 / (movement.PermittedSaturationFlow ?? lanes.SaturationFlow);

    /// <summary>The last leg of its approach.</summary>
    public Leg LegIn(IEnumerable<Lane> stopLanes) => new() { Options = [.. stopLanes.Select(OptionIn)] };

    public void GiveWayTo(Connector[] foes, Connector[]? foesOnRed)
    {
        yielding.ForEach(connector => connector.Foes = foes);
        AtLine.ForEach(connector => connector.FoesOnRed = foesOnRed);
    }

    private LaneOption OptionIn(Lane lane)
    {
        var places = signal.IsNone || !MeetsVehicles ? 0 : Math.Round(movement.WaitingPlaces);
        var inGaps = new StatedDischarge(lanes, movement, FollowUp);
        AtLine.Add(new Connector(lane, places > 0 ? new StatedDischarge(lanes, movement) : inGaps)
        {
            Signal = signal,
            RightOfWay = RightOfWay,
            Movement = number,
        });
        if (places == 0)
        {
            yielding.Add(AtLine[^1]);
            return new LaneOption(AtLine[^1], Onward);
        }

        all.Add(new Lane(all.Count, length: 0, lane.Limit) { Storage = (places - 0.5) * FlowConstants.QueueSpacing });
        yielding.Add(new Connector(all[^1], inGaps) { Signal = signal, IsInside = true, Movement = number });
        return new LaneOption(AtLine[^1], new Leg { Options = [new LaneOption(yielding[^1], Onward)] });
    }
}
