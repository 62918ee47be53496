using Stagecraft.Maps;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Roads;

/// <summary>Who gives way to whom, in SUMO's terms.</summary>
internal static class ExportedPriorities
{
    public const string Signals = "traffic_light";

    /// <summary>SUMO's type of node. Where no approach is a main road, drivers stop and take turns.</summary>
    public static string TypeOf(Junction junction, MappedApproaches streets)
    {
        var movements = streets.Into(junction).SelectMany(street => street.Movements).ToList();
        if (movements.Exists(movement => movement.Signals.Count > 0))
        {
            return Signals;
        }

        var approaches = streets.Into(junction).Where(street => street.LaneGroups.Count > 0).ToList();
        return approaches.Count > 1 && approaches.TrueForAll(IsMinor) ? "allway_stop" : "priority";

        // On a main road only turns give way.
        bool IsMinor(MappedApproach street) => street.Movements
            .GroupBy(movement => movement.Turn == Turn.Through).MaxBy(ahead => ahead.Key)!
            .Any(movement => streets.VehicleMovements(movement.GivesWayTo).Any());
    }

    /// <summary>Each movement with one that it waits for. A signal that shows priority overrides this.</summary>
    public static IEnumerable<(PlacedMovement Minor, PlacedMovement Major)> Pairs(
        MappedApproaches streets, RoadLayout roads)
    {
        foreach (var own in streets.Index.Movements.Where(placed => placed.Movement.Turn != Turn.Crossing))
        {
            foreach (var foe in FoesAmong(own.Movement.GivesWayTo, own).Where(foe => !GoesFirst(own, foe)))
            {
                yield return (own, foe);
            }

            // SUMO refuses two movements that wait for each other, if both can have a green that gives way.
            foreach (var foe in FoesAmong(own.Movement.GivesWayOnRed, own).Where(foe => !Yields(own) || !Yields(foe)))
            {
                yield return (own, foe);

                // On green the roles change, even if the network leaves that unsaid.
                if (Yields(foe) && roads.After(foe) == roads.After(own))
                {
                    yield return (foe, own);
                }
            }
        }

        bool Yields(PlacedMovement placed) => streets.VehicleMovements(placed.Movement.GivesWayTo).Any();

        IEnumerable<PlacedMovement> FoesAmong(IEnumerable<string>? ids, PlacedMovement own) =>
            streets.VehicleMovements(ids).Where(foe => CanMeet(own, foe));
    }

    /// <summary>SUMO's priorities hold between different approaches to one junction.</summary>
    public static bool CanMeet(PlacedMovement own, PlacedMovement foe) =>
        foe.Place.Junction.Id == own.Place.Junction.Id && foe.Place.Approach.Id != own.Place.Approach.Id;

    /// <summary>For two different movements, this is true in exactly one order.</summary>
    public static bool IsBusier(Movement one, Movement other) =>
        one.Flow == other.Flow ? string.CompareOrdinal(one.Id, other.Id) < 0 : one.Flow > other.Flow;

    /// <summary>Two that gave way to each other would wait for ever in SUMO, so the busier one goes first.</summary>
    private static bool GoesFirst(PlacedMovement own, PlacedMovement foe) =>
        foe.Movement.GivesWayTo.Contains(own.Movement.Id) && IsBusier(own.Movement, foe.Movement);
}
