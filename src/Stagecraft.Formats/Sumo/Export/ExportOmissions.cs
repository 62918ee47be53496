using Stagecraft.Formats.Sumo.Export.Roads;
using Stagecraft.Maps;

namespace Stagecraft.Formats.Sumo.Export;

/// <summary>What a network holds that its SUMO scenario cannot.</summary>
internal static class ExportOmissions
{
    /// <summary>Seconds.</summary>
    private const double NegligibleGain = 0.5;

    /// <summary>What no scenario can hold, so that the user need not act on it.</summary>
    public static IEnumerable<string> Routine(MappedApproaches streets)
    {
        if (streets.Network.Controllers.SelectMany(controller => controller.Groups).Any(group => group.Pedestrian))
        {
            yield return "Nobody on foot is simulated, so crossings take their time in the cycle but hold up no turn.";
        }

        // Drivers who went on for longer in the yellow would meet the red, and stop dead.
        var signalled = streets.Index.LaneGroups.Select(place => place.LaneGroup)
            .Where(lanes => lanes.Flow > 0 && lanes.Movements.Any(movement => movement.Signals.Count > 0));
        if (signalled.Select(lanes => lanes.EndGain - lanes.StartLoss).DefaultIfEmpty().Average() > NegligibleGain)
        {
            yield return "The network's drivers gain more at the end of a green than they lose at its start, and " +
                "SUMO's do not. So SUMO has less capacity, most of all in short cycles.";
        }
    }

    public static IEnumerable<string> In(MappedApproaches streets)
    {
        var index = streets.Index;
        var unreachable =
            from place in index.LaneGroups
            where index.FeedsOf(place).Any(
                feed => feed.Flow > 0 && index.Movement(feed.Movement).Movement.Exit != place.Approach.Id)
            select place.LaneGroup.Id;
        if (Listed("lane group", unreachable) is { } fed)
        {
            yield return $"Feeds of {fed} come from a movement with another exit, and join on the way in SUMO.";
        }

        var remote =
            from own in index.Movements
            where streets.VehicleMovements(own.Movement.GivesWayTo).Any(foe => !ExportedPriorities.CanMeet(own, foe))
            select own.Movement.Id;
        if (Listed("movement", remote) is { } yielding)
        {
            yield return $"SUMO is not told that {yielding} must give way on the same approach or at another junction.";
        }
    }

    private static string? Listed(string kind, IEnumerable<string> ids) => ids.ToList() switch
    {
        [] => null,
        [var only] => $"{kind} '{only}'",
        var all => $"{kind} '{all[0]}' and {all.Count - 1} more",
    };
}
