using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>One vehicle, trip or flow of the input.</summary>
internal sealed record DemandRecord(
    DepartureTimes Departures, Distribution<SumoVehicleType> Types, Distribution<SumoItinerary> Itineraries,
    DepartureSettings Start, Place Place);

/// <summary>Reads the traffic in route files and additional files.</summary>
internal sealed class SumoDemandReader
{
    private const string DefaultType = "DEFAULT_VEHTYPE";

    private static readonly (string Id, string Class)[] DefaultTypes =
    [
        (DefaultType, "passenger"), ("DEFAULT_BIKETYPE", "bicycle"), ("DEFAULT_TAXITYPE", "taxi"),
        ("DEFAULT_RAILTYPE", "rail"), ("DEFAULT_PEDTYPE", "pedestrian"),
    ];

    private readonly SumoConfiguration configuration;
    private readonly SumoDefaults defaults;
    private readonly NamedDefinitions<SumoVehicleType> types;
    private readonly ItineraryReader itineraries;
    private readonly WalkReader walks;
    private readonly HashSet<Distribution<SumoItinerary>> distinct = [];

    /// <summary>Vehicles whose type or route is yet to come, as SUMO reads route files side by side.</summary>
    private readonly List<(SumoElement Vehicle, DepartureTimes? Departures)> postponed = [];

    public SumoDemandReader(
        RoadGraph roads, SumoConfiguration configuration, SumoDefaults defaults, Occupancy occupancy)
    {
        (this.configuration, this.defaults) = (configuration, defaults);
        Places = new PlaceLookup(roads);
        itineraries = new ItineraryReader(Places, configuration.PrefersDistricts);
        walks = new WalkReader(Places, itineraries.Routes);
        types = new("vType", element => occupancy.Of(element["id"], BasisOf(element).With(element)))
        {
            ListedKeepWeight = true,
            DerivesMembers = true,
        };
        foreach (var (id, vehicleClass) in DefaultTypes)
        {
            types.Predefine(id, occupancy.Of(id, SumoVehicleType.DefaultFor(vehicleClass, defaults)));
        }
    }

    public PlaceLookup Places { get; }

    public List<DemandRecord> Records { get; } = [];

    public List<WalkRecord> Walks { get; } = [];

    public bool HasOpenFlows { get; private set; }

    /// <param name="element">A child of a file's root.</param>
    /// <param name="order">That of the file.</param>
    public void Read(SumoElement element, DepartureOrder order) =>
        Read(element, order, configuration.Begin ?? 0, configuration.End);

    /// <summary>Ends the reading, once every file has given its types and routes.</summary>
    public void ReadPostponed() => postponed.ForEach(record => AddVehicles(record.Vehicle, record.Departures));

    private void Read(SumoElement element, DepartureOrder order, double begin, double? end)
    {
        switch (element.Name)
        {
            case "vType" or "vTypeDistribution":
                types.Read(element);
                break;
            case "route" or "routeDistribution":
                itineraries.Routes.Read(element);
                break;
            case "vehicle" or "trip" or "person":
                Add(element, DepartureTimes.OfOne(element, begin), order);
                break;
            case "flow" or "personFlow":
                HasOpenFlows |= DepartureTimes.IsOpenFlow(element);
                Add(element, DepartureTimes.OfFlow(element, begin, end), order);
                break;
            case "interval":
                (begin, end) = (element.Time("begin") ?? begin, element.Time("end") ?? end);
                element.Children.ForEach(child => Read(child, order, begin, end));
                break;
            case "taz":
                Places.ReadDistrict(element);
                break;
            case var kind when PlaceLookup.IsStoppingPlace(kind):
                Places.ReadStoppingPlace(element);
                break;
            case not ("param" or "type"):
                element.Ignore($"<{element.Name}>, because it means nothing in this place");
                break;
        }
    }

    /// <summary>What a <c>vType</c> is like in all that it does not state.</summary>
    private SumoVehicleType BasisOf(SumoElement type)
    {
        if (type["refId"] is { } id && defaults.TypesInherit && types.Find(id, type).Options is [var basis, ..])
        {
            return basis.Item with { People = null };
        }

        if (type["refId"] is not null && !defaults.TypesInherit)
        {
            type.Ignore("'refId' of a <vType>, because SUMO follows it only from version 1.28");
        }

        return SumoVehicleType.DefaultFor(type["vClass"] ?? "passenger", defaults);
    }

    private void Add(SumoElement element, DepartureTimes? departures, DepartureOrder order)
    {
        if (departures is { First: var first })
        {
            order.Note(element, first);
        }

        if (element.Name is "person" or "personFlow")
        {
            AddWalks(element, departures);
        }
        else if (types.Has(element["type"] ?? DefaultType)
            && (element["route"] is not { } id || itineraries.Routes.Has(id)))
        {
            AddVehicles(element, departures);
        }
        else
        {
            postponed.Add((element, departures));
        }
    }

    private void AddWalks(SumoElement person, DepartureTimes? departures)
    {
        if (departures is { } times)
        {
            Walks.AddRange(walks.Of(person).Select(walk => new WalkRecord(times, walk, person.Place)));
        }
    }

    private void AddVehicles(SumoElement element, DepartureTimes? departures)
    {
        var kinds = types.Find(element["type"] ?? DefaultType, element);
        if (element.Amount("personNumber") is > 0 and var people)
        {
            kinds = kinds.Select(type => type with { People = people });
        }

        var ways = itineraries.Of(element, departures?.First ?? 0);
        if (departures is { } times && ways.Options.Count > 0)
        {
            // Many vehicles share a route, and a large file fits in memory only if they share one copy.
            distinct.Add(ways);
            distinct.TryGetValue(ways, out var shared);
            Records.Add(
                new DemandRecord(times, kinds, shared!, DepartureSettings.Of(element, defaults), element.Place));
        }
    }
}
