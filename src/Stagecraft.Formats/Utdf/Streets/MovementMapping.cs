using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>Turns a node's streams into movements, with their signals and the way in which they use gaps.</summary>
internal sealed class MovementMapping
{
    /// <summary>Seconds of gap that a driver needs to cross after a stop, by the HCM.</summary>
    private const double GapToCross = 6.5;

    private readonly UtdfNode node;
    private readonly UtdfDefaults defaults;
    private readonly LinkGraph map;
    private readonly TwoWayStop? twoWayStop;

    public MovementMapping(UtdfNode node, UtdfDefaults defaults, LinkGraph map)
    {
        (this.node, this.defaults, this.map) = (node, defaults, map);
        Priorities = new NodePriorities(node, defaults);
        twoWayStop = TwoWayStop.At(node, defaults, Priorities);
    }

    public NodePriorities Priorities { get; }

    /// <param name="stream">The traffic.</param>
    /// <param name="exit">The approach that it leads into.</param>
    public Movement MovementOf(TrafficStream stream, string? exit)
    {
        var (column, isMinor) = (stream.Column, Priorities.IsMinor(stream));
        var isNear = column.Turn == defaults.NearTurn;
        var movement = new Movement(stream.Id)
        {
            Turn = column.Turn,
            Flow = stream.Lanes.Flows[column],
            Exit = exit,
            Signals = [.. stream.Phasing.Groups.Select(Phasing.GroupId)],
            GivesWayTo = [.. Priorities.FoesOf(stream).Select(foe => foe.Id)],
            GivesWayOnRed = Priorities.FoesOnRed(stream) is { } foes ? [.. foes.Select(foe => foe.Id)] : null,
            WaitingPlaces = isMinor || isNear ? 0 : stream.Lanes.Host == column ? 2 : 1,
            CriticalGap = node is { IsRoundabout: true, CirculatingLanes: <= 1 }
                ? CriticalHeadways.JoiningFromYield.Critical
                : node.IsRoundabout || !(isNear || isMinor) ? defaults.CriticalGap
                : isNear ? CriticalHeadways.JoiningFromStop.Critical
                : GapToCross,
        };
        return twoWayStop is not null ? AtTwoWayStop(movement, stream, twoWayStop)
            : node.Phases is not null && isNear ? InChannel(movement, stream)
            : movement;
    }

    private static Movement With(Movement movement, CriticalHeadways headways) =>
        movement with { CriticalGap = Math.Max(1, headways.Critical), FollowUpTime = headways.FollowUp };

    private Movement AtTwoWayStop(Movement movement, TrafficStream stream, TwoWayStop stop) =>
        stop.HeadwaysOf(stream, map.GradeOf(stream.Column)) is { } headways
            ? With(movement, headways) with
            {
                ConflictingFlows = [.. stop.ConflictingFlowsOf(stream)],
                YieldSign = stop.HasYieldSign(stream),
            }
            : movement;

    /// <summary>At a signal, a turn whose channel is free or has a yield sign need not stop on red.</summary>
    private Movement InChannel(Movement movement, TrafficStream stream)
    {
        var looksForGaps = stream.IsSignalled || movement.GivesWayTo.Count > 0;
        if (stream.Column.Channel is not (ChannelisedTurnControl.Yield or ChannelisedTurnControl.Free) || !looksForGaps)
        {
            return movement;
        }

        // With a lane of its own ahead, nothing but its saturation flow holds it back.
        var headways = CriticalHeadways.JoiningFromYield;
        var nearLanes =
            Priorities.FoesOf(stream).Select(foe => new ConflictingFlow(foe.Id, 1.0 / foe.Lanes.Host.Lanes));
        return With(movement, NodePriorities.HasOwnExit(stream) ? headways with { FollowUp = 1 } : headways) with
        {
            ConflictingFlows = stream.IsSignalled ? [] : [.. nearLanes],
            YieldSign = true,
        };
    }
}
