namespace Stagecraft.Networks;

/// <summary>The part of <see cref="NetworkCheck"/> that looks at junctions and all that they hold.</summary>
internal sealed class StreetCheck
{
    private const double LongestStreet = 1_000_000;
    private const double FarthestPoint = 1e9;

    private readonly Network network;
    private readonly List<Fault> faults;
    private readonly Dictionary<string, HashSet<string>> groupsByController = [];
    private readonly HashSet<string> controllerIds;
    private readonly HashSet<string> junctionIds = [];
    private readonly HashSet<string> approachIds = [];
    private readonly HashSet<string> laneGroupIds = [];
    private readonly HashSet<string> movementIds = [];

    public StreetCheck(Network network, List<Fault> faults)
    {
        (this.network, this.faults) = (network, faults);
        controllerIds = [.. network.Controllers.Select(controller => controller.Id)];
        foreach (var controller in network.Controllers)
        {
            groupsByController.TryAdd(controller.Id, [.. controller.Groups.Select(group => group.Id)]);
        }
    }

    public void Inspect()
    {
        // Each kind of part comes after all those that it can name.
        foreach (var junction in network.Junctions)
        {
            Inspect(junction);
        }

        foreach (var approach in network.Junctions.SelectMany(junction => junction.Approaches))
        {
            Inspect(approach);
        }

        foreach (var (movement, _) in PlacedMovement.AllIn(network))
        {
            About(movement).Identified(movement.Id, movementIds);
        }

        foreach (var (movement, place) in PlacedMovement.AllIn(network))
        {
            Inspect(movement);
            InspectGaps(movement);
            InspectPermittedFlow(movement);
            InspectSignals(movement, place.Junction);
        }

        foreach (var place in PlacedLaneGroup.AllIn(network))
        {
            Inspect(place.LaneGroup);
            var groupIds = groupsByController.GetValueOrDefault(place.Junction.Controller ?? "") ?? [];
            ActuationCheck.InspectDetectors(place.LaneGroup, groupIds, faults);
        }
    }

    private static void InspectPoints(FaultCollector inspection, string property, IEnumerable<Point> points)
    {
        foreach (var coordinate in points.SelectMany(point => new[] { point.X, point.Y }))
        {
            inspection.Within(property, coordinate, -FarthestPoint, FarthestPoint, "metres");
        }
    }

    private FaultCollector About(Movement movement) => new(faults, movement, $"Movement '{movement.Id}'");

    private void Inspect(Junction junction)
    {
        var inspection = new FaultCollector(faults, junction, $"Junction '{junction.Id}'");
        inspection.Identified(junction.Id, junctionIds);
        InspectPoints(inspection, nameof(junction.Position), [junction.Position ?? default]);
        if (junction.Controller is { } controller)
        {
            inspection.Names(nameof(junction.Controller), "controller", controller, controllerIds);
        }
    }

    private void Inspect(Approach approach)
    {
        var inspection = new FaultCollector(faults, approach, $"Approach '{approach.Id}'");
        inspection.Identified(approach.Id, approachIds);
        inspection.AboveZero(nameof(approach.Length), approach.Length, LongestStreet, "metres");
        inspection.Within(nameof(approach.Speed), approach.Speed * 3.6, 0.1, 400, "km/h");
        inspection.Within(nameof(approach.SpeedLimit), approach.SpeedLimit * 3.6 ?? 50, 0.1, 400, "km/h");
        InspectPoints(inspection, nameof(approach.Shape), approach.Shape);
    }

    private void Inspect(LaneGroup lanes)
    {
        var inspection = new FaultCollector(faults, lanes, $"Lane group '{lanes.Id}'");
        inspection.Identified(lanes.Id, laneGroupIds);
        inspection.Within(nameof(lanes.Lanes), lanes.Lanes, 1, 50, "");
        inspection.Within(nameof(lanes.SaturationFlow), lanes.SaturationFlow, 10, 20_000, "PCU an hour in each lane");
        inspection.AboveZero(nameof(lanes.Storage), lanes.Storage ?? 1, LongestStreet, "metres");
        inspection.Within(nameof(lanes.StartLoss), lanes.StartLoss, 0, 60, "seconds");
        inspection.Within(nameof(lanes.EndGain), lanes.EndGain, 0, 60, "seconds");
        inspection.AtMost(nameof(lanes.Pattern), lanes.Pattern.Count, Limits.PatternEntries, "entries in its pattern");
        foreach (var count in lanes.Pattern.Distinct())
        {
            inspection.Within(nameof(lanes.Pattern), count, 0, 1_000_000_000, "");
        }

        if (lanes.Movements.Count == 0)
        {
            inspection.Fail(nameof(lanes.Movements), "has no movement.", "Say where its traffic goes, or remove it.");
        }

        foreach (var feed in lanes.Feeds ?? [])
        {
            var source = new FaultCollector(faults, feed, $"A feed of lane group '{lanes.Id}'");
            source.Names(nameof(feed.Movement), "movement", feed.Movement, movementIds);
            source.Within(nameof(feed.Flow), feed.Flow, 0, Limits.Flow, "PCU an hour");
            source.Within(nameof(feed.TravelTime), feed.TravelTime, 0, 86_400, "seconds");
        }
    }

    private void Inspect(Movement movement)
    {
        var inspection = About(movement);
        inspection.Within(nameof(movement.Flow), movement.Flow, 0, Limits.Flow, "PCU an hour");
        inspection.AboveZero(nameof(movement.Occupancy), movement.Occupancy, Limits.Occupancy, "people for each PCU");
        inspection.Within(nameof(movement.WaitingPlaces), movement.WaitingPlaces, 0, 100, "PCU");
        inspection.Within(nameof(movement.ClearTime), movement.ClearTime, 0, 60, "seconds");
        inspection.NamesEach(nameof(movement.GivesWayTo), "movement", movement.GivesWayTo, movementIds);
        inspection.NamesEach(nameof(movement.GivesWayOnRed), "movement", movement.GivesWayOnRed ?? [], movementIds);
        if (movement.GivesWayTo.Concat(movement.GivesWayOnRed ?? []).Contains(movement.Id))
        {
            inspection.Fail(
                nameof(movement.GivesWayTo), "gives way to itself.", "Name only the movements that it waits for.");
        }

        if (movement.Exit is { } exit)
        {
            inspection.Names(nameof(movement.Exit), "approach", exit, approachIds);
        }

        if (!Enum.IsDefined(movement.Turn))
        {
            inspection.Fail(nameof(movement.Turn), $"has turn {movement.Turn}.", "Use one of the named turns.");
        }
        else if (movement is { Turn: Turn.Crossing, Flow: > 0 })
        {
            inspection.Fail(
                nameof(movement.Flow),
                "is a crossing, but has a flow.",
                "Give the people an hour as the pedestrianFlow of its signal group.");
        }
    }

    private void InspectGaps(Movement movement)
    {
        var inspection = About(movement);
        inspection.Within(nameof(movement.CriticalGap), movement.CriticalGap, 1, 20, "seconds");
        inspection.Within(nameof(movement.FollowUpTime), movement.FollowUpTime ?? 1, 0.5, 20, "seconds");
        var conflicting = movement.ConflictingFlows.Select(flow => flow.Movement).ToList();
        inspection.NamesEach(nameof(movement.ConflictingFlows), "movement", conflicting, movementIds);
        foreach (var flow in movement.ConflictingFlows)
        {
            inspection.At(flow).Within(nameof(flow.Weight), flow.Weight, 0, 10, "");
        }

        if (conflicting.Contains(movement.Id))
        {
            inspection.Fail(nameof(movement.ConflictingFlows), "conflicts with itself.", "Name only other movements.");
        }
        else if (conflicting.Count > 0 && movement.Signals.Count > 0)
        {
            inspection.Fail(
                nameof(movement.ConflictingFlows),
                "has both signals and conflicting flows.",
                "At a signal, name its foes in givesWayTo alone.");
        }
    }

    private void InspectPermittedFlow(Movement movement)
    {
        const string Property = nameof(movement.PermittedSaturationFlow);
        var inspection = About(movement);
        if (movement.PermittedSaturationFlow is { } flow)
        {
            inspection.Within(Property, flow, 10, 20_000, "PCU an hour in each lane");
            if (movement.Signals.Count == 0)
            {
                inspection.Fail(Property, "has a permitted saturation flow, but no signal.", "Give it a signal.");
            }
        }
        else if (movement.ProtectedSignals.Count > 0)
        {
            inspection.Fail(
                nameof(movement.ProtectedSignals),
                "has protected signals, but no permitted saturation flow.",
                "Give it that flow, or remove them.");
        }

        foreach (var stray in movement.ProtectedSignals.Except(movement.Signals))
        {
            inspection.Fail(
                nameof(movement.ProtectedSignals),
                $"is protected by '{stray}', which is not one of its signals.",
                "Add it to its signals.");
        }
    }

    private void InspectSignals(Movement movement, Junction junction)
    {
        if (junction.Controller is null && movement.Signals.Count > 0)
        {
            About(movement).Fail(
                nameof(movement.Signals),
                $"has signals, but junction '{junction.Id}' has no controller.",
                "Give the junction a controller, or remove the signals.");
        }
        else if (junction.Controller is { } controller && groupsByController.TryGetValue(controller, out var groups))
        {
            About(movement).NamesEach(nameof(movement.Signals), "signal group", movement.Signals, groups);
        }
    }
}
