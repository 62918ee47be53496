using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>How many people ride in each kind of vehicle.</summary>
/// <param name="given">People by the id of a vehicle type, or by a vehicle class.</param>
internal sealed class Occupancy(IReadOnlyDictionary<string, double> given)
{
    private readonly HashSet<string> known = [];

    /// <summary>People for each PCU of some traffic; 1 if there is none, or if the scenario counts no people.</summary>
    public static double PerPcu(IEnumerable<(SumoVehicleType Type, double Vehicles)> traffic)
    {
        var counted = traffic.Where(part => part.Type.People is not null).ToList();
        var pcu = counted.Sum(part => part.Vehicles * QueueDischarge.PcuOf(part.Type));
        var people = counted.Sum(part => part.Vehicles * part.Type.People!.Value);
        return pcu > 0 ? Math.Clamp(Math.Round(people / pcu, 3), 0.001, 1000) : 1;
    }

    /// <summary>Once people are counted in some vehicles, every other one counts for its driver.</summary>
    public static List<Journey> WithDrivers(List<Journey> journeys) =>
        journeys.Exists(journey => journey.Type.People is not null)
            ? journeys.ConvertAll(one => one with { Type = one.Type with { People = one.Type.People ?? 1 } })
            : journeys;

    /// <summary>A type with the people that are given for it.</summary>
    public SumoVehicleType Of(string? id, SumoVehicleType type)
    {
        string[] names = id is null ? [type.Class] : [id, type.Class];
        known.UnionWith(names);
        return Array.Find(names, given.ContainsKey) is { } name ? type with { People = given[name] } : type;
    }

    public void WarnOfUnknownNames(SumoInputLog log)
    {
        foreach (var name in given.Keys.Except(known))
        {
            log.Warn($"The occupancy of '{name}' is ignored, because no vehicle type has that id or class.");
        }
    }
}
