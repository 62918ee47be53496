using System.Text.Json.Nodes;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Writing;

/// <summary>Turns a network into the tree of a native file.</summary>
internal static class NetworkWriter
{
    public static JsonObject Write(Network network) => new JsonObject()
        .With("formatVersion", VersionedFormat.Network.Version)
        .With("name", network.Name)
        .With("leftHand", network.LeftHand, unless: NativeDefaults.Network.LeftHand)
        .With("units", network.Units == NativeDefaults.Network.Units ? null : MappingBuilder.NameOf(network.Units))
        .With("period", network.Period, unless: NativeDefaults.Network.Period)
        .With("dispersion", network.Dispersion, unless: NativeDefaults.Network.Dispersion)
        .With("calibration", network.Calibration == Calibration.Hcm ? null : MappingBuilder.NameOf(network.Calibration))
        .With("trips", network.Trips)
        .With("junctions", MappingBuilder.ListOf(network.Junctions.Select(Write)))
        .WithAny("controllers", network.Controllers.Select(ControllerWriter.Write));

    private static JsonObject Write(Junction junction) => new JsonObject()
        .With("id", junction.Id)
        .With("name", junction.Name)
        .With("position", junction.Position is { } position ? Write(position) : null)
        .With("controller", junction.Controller)
        .WithAny("approaches", junction.Approaches.Select(each => Write(each, junction.Controller is not null)));

    private static JsonObject Write(Approach approach, bool signalled)
    {
        var turns = approach.LaneGroups.SelectMany(lanes => lanes.Movements).Select(movement => movement.Turn);
        var ids = NativeDefaults.MovementIds(approach.Id, [.. turns]);
        var laneGroups = approach.LaneGroups.Select((lanes, place) => Write(
            lanes,
            NativeDefaults.LaneGroupId(approach.Id, place),
            MappingBuilder.ListOf(lanes.Movements.Select(movement => Write(movement, ids.Dequeue(), signalled)))));
        return new JsonObject()
            .With("id", approach.Id)
            .With("name", approach.Name)
            .With("length", approach.Length, unless: NativeDefaults.Approach.Length)
            .With("speed", approach.Speed == NativeDefaults.Approach.Speed ? null : SpeedText.Write(approach.Speed))
            .With("speedLimit", approach.SpeedLimit is { } limit ? SpeedText.Write(limit) : null)
            .WithAny("shape", approach.Shape.Select(Write))
            .WithAny("laneGroups", laneGroups);
    }

    private static JsonObject Write(LaneGroup lanes, string defaultId, JsonArray movements) => new JsonObject()
        .With("id", lanes.Id, unless: defaultId)
        .With("lanes", lanes.Lanes, unless: NativeDefaults.LaneGroup.Lanes)
        .With("saturationFlow", lanes.SaturationFlow, unless: NativeDefaults.LaneGroup.SaturationFlow)
        .With("storage", lanes.Storage)
        .With("startLoss", lanes.StartLoss, unless: NativeDefaults.LaneGroup.StartLoss)
        .With("endGain", lanes.EndGain, unless: NativeDefaults.LaneGroup.EndGain)
        .With("movements", movements)
        .WithAny("detectors", lanes.Detectors.Select(Write))
        .WithAny("pattern", lanes.Pattern.Select(count => (JsonNode)count))
        .With("feeds", lanes.Feeds is { } feeds ? MappingBuilder.ListOf(feeds.Select(Write)) : null);

    private static JsonObject Write(Detector detector) => new JsonObject()
        .With("distance", detector.Distance, unless: 0)
        .With("length", detector.Length)
        .With("groups", MappingBuilder.OneOrList(detector.Groups));

    private static JsonObject Write(Movement movement, string defaultId, bool signalled) => new JsonObject()
        .With("id", movement.Id, unless: defaultId)
        .With("turn", movement.Turn == NativeDefaults.Movement.Turn ? null : NativeDefaults.TurnName(movement.Turn))
        .With("flow", movement is { Turn: Turn.Crossing, Flow: 0 } ? null : movement.Flow)
        .With("occupancy", movement.Occupancy, unless: NativeDefaults.Movement.Occupancy)
        .With("exit", movement.Exit)
        .With("signals", signalled || movement.Signals.Count > 0 ? MappingBuilder.OneOrList(movement.Signals) : null)
        .With("givesWayTo", movement.GivesWayTo.Count > 0 ? MappingBuilder.OneOrList(movement.GivesWayTo) : null)
        .With("givesWayOnRed", movement.GivesWayOnRed is { } foes ? MappingBuilder.OneOrList(foes) : null)
        .With("waitingPlaces", movement.WaitingPlaces, unless: NativeDefaults.Movement.WaitingPlaces)
        .With("criticalGap", movement.CriticalGap, unless: NativeDefaults.Movement.CriticalGap)
        .With("followUpTime", movement.FollowUpTime)
        .WithAny("conflictingFlows", movement.ConflictingFlows.Select(Write))
        .With("yieldSign", movement.YieldSign, unless: NativeDefaults.Movement.YieldSign)
        .With("permittedSaturationFlow", movement.PermittedSaturationFlow)
        .WithAny("protectedSignals", movement.ProtectedSignals.Select(id => (JsonNode)id))
        .With("clearTime", movement.ClearTime, unless: NativeDefaults.Movement.ClearTime);

    private static JsonObject Write(ConflictingFlow flow) =>
        new() { ["movement"] = flow.Movement, ["weight"] = flow.Weight };

    private static JsonObject Write(Feed feed) =>
        new() { ["movement"] = feed.Movement, ["flow"] = feed.Flow, ["travelTime"] = feed.TravelTime };

    private static JsonArray Write(Point point) => new(point.X, point.Y);
}
