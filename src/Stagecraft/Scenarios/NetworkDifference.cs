using Stagecraft.Demand;
using Stagecraft.Networks;

namespace Stagecraft.Scenarios;

/// <summary>
/// Tells whether lanes, trips or a simulator that were made for one network are still true of another. Each method
/// gives the first difference as a clause, or null if there is none.
/// </summary>
/// <remarks>
/// Parts are compared whole, after the properties that no simulator depends on have been cleared. So a property that is
/// new to a network counts as a difference until it is cleared here.
/// </remarks>
internal static class NetworkDifference
{
    public static string? InStreets(Network original, Network edited)
    {
        if (original.LeftHand != edited.LeftHand)
        {
            return "the side of the road has changed";
        }

        if (original.Junctions == edited.Junctions)
        {
            return null;
        }

        var (before, after) = (StreetsByMovement(original), StreetsByMovement(edited));
        if (after.Keys.Except(before.Keys).FirstOrDefault() is { } added)
        {
            return $"movement '{added}' is new";
        }

        return before
            .Select(was => after.TryGetValue(was.Key, out var now)
                ? Between(was.Value, now)
                : $"movement '{was.Key}' is gone")
            .FirstOrDefault(difference => difference is not null);
    }

    /// <summary>For networks that have the same movements.</summary>
    public static string? InDemand(Network original, Network edited)
    {
        if (original == edited)
        {
            return null;
        }

        var before = PeriodDemand.Of(WithNeutralIds(original));
        var after = PeriodDemand.Of(WithNeutralIds(edited));
        if (Unshared(before.Movements, after.Movements) is { } movement)
        {
            return $"the traffic of movement '{movement.Movement}' has changed";
        }

        if (Unshared(before.LaneGroups, after.LaneGroups) is { } lanes)
        {
            return $"the feeds or the pattern of the lane group of movement '{lanes.LaneGroup}' have changed";
        }

        if (!PedestrianFlows(before).SequenceEqual(PedestrianFlows(after)))
        {
            return "the pedestrian flows have changed";
        }

        var rest = before with
        {
            Movements = after.Movements,
            LaneGroups = after.LaneGroups,
            Pedestrians = after.Pedestrians,
        };
        return rest == after ? null : "the period or its number of trips has changed";

        static IEnumerable<double> PedestrianFlows(PeriodDemand demand) =>
            demand.Pedestrians.Select(people => people.Flow).Where(flow => flow > 0).Order();
    }

    /// <summary>Likewise. It matters to a simulator that has its own table of controllers and signal groups.</summary>
    public static string? InControl(Network original, Network edited)
    {
        var index = new NetworkIndex(edited);
        foreach (var was in PlacedMovement.AllIn(original))
        {
            var now = index.Movement(was.Movement.Id);
            if (now.Controller != was.Controller || now.Movement.Signals != was.Movement.Signals)
            {
                return $"the signals of movement '{was.Movement.Id}' have changed";
            }
        }

        var freed = original.Controllers
            .FirstOrDefault(was => was.Locked && index.FindController(was.Id)?.Locked != true);
        return freed is null ? null : $"controller '{freed.Id}' is no longer locked";
    }

    private static string? Between(MovementStreet was, MovementStreet now) =>
        was.Movement != now.Movement ? $"movement '{now.Movement.Id}' has changed"
        : was.LaneGroup != now.LaneGroup ? $"the lane group of movement '{now.Movement.Id}' has changed"
        : was.Approach != now.Approach ? $"the approach of movement '{now.Movement.Id}' has changed"
        : null;

    private static T? Unshared<T>(ValueList<T> some, ValueList<T> others)
        where T : class => some.Except(others).Concat(others.Except(some)).FirstOrDefault();

    private static Dictionary<string, MovementStreet> StreetsByMovement(Network network) =>
        PlacedMovement.AllIn(WithNeutralIds(PeriodDemand.None.On(network)))
            .ToDictionary(placed => placed.Movement.Id, MovementStreet.Of);

    /// <summary>Gives each approach and lane group the id of a movement in it, in the place of its own.</summary>
    private static Network WithNeutralIds(Network network)
    {
        var approachIds = PlacedMovement.AllIn(network)
            .GroupBy(placed => placed.Place.Approach.Id, placed => placed.Movement)
            .ToDictionary(approach => approach.Key, FirstId);
        return network
            .WithApproaches(approach => approach with { Id = approachIds.GetValueOrDefault(approach.Id, "") })
            .WithLaneGroups(lanes => lanes with
            {
                Id = FirstId(lanes.Movements),
                Movements = [.. lanes.Movements.Select(WithNeutralExit)],
            });

        Movement WithNeutralExit(Movement movement) =>
            movement.Exit is null ? movement : movement with { Exit = approachIds.GetValueOrDefault(movement.Exit) };

        static string FirstId(IEnumerable<Movement> movements) =>
            movements.Select(movement => movement.Id).Min(StringComparer.Ordinal) ?? "";
    }

    /// <summary>All that a network says about the street of one movement.</summary>
    private sealed record MovementStreet(Movement Movement, LaneGroup LaneGroup, Approach Approach)
    {
        /// <summary>A simulation takes its signals from the network, so only whether there are any counts.</summary>
        public static MovementStreet Of(PlacedMovement placed) => new(
            placed.Movement with
            {
                Signals = placed.Movement.Signals.Count > 0 ? [""] : [],
                ProtectedSignals = [],
                ClearTime = 0,
            },
            placed.Place.LaneGroup with { Movements = [], Detectors = [] },
            placed.Place.Approach with { Name = null, Shape = [], LaneGroups = [] });
    }
}
