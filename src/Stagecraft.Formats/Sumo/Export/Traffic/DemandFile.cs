using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Export.Roads;
using Stagecraft.Maps;
using Stagecraft.Meso;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Traffic;

/// <summary>A network's traffic as SUMO's flows, with random arrivals from a warm-up until the period's end.</summary>
internal sealed class DemandFile
{
    /// <summary>Seconds.</summary>
    private const double ShortestWarmUp = 300;

    /// <summary>Vehicles a second.</summary>
    private const double LightFlow = 0.1;

    private readonly MappedApproaches streets;
    private readonly RoadLayout roads;
    private readonly List<RouteFlow> routes;

    public DemandFile(MappedApproaches streets, RoadLayout roads)
    {
        (this.streets, this.roads) = (streets, roads);
        routes = RouteDecomposition.Of(streets.Index);

        // An overloaded lane's queue grows during the warm-up, so delays compare only if that is as long as ours.
        var warmUp = Math.Max(ShortestWarmUp, Math.Ceiling(MesoModel.WarmUp(streets.Index)));
        Period = new Period(warmUp, warmUp + streets.Network.Period);
    }

    /// <summary>When the traffic that counts sets off. The warm-up runs from 0 until then.</summary>
    public Period Period { get; }

    public XElement ToXml(ExportedVehicleType drivers)
    {
        var sources = routes.GroupBy(route => SourceOf(route.Movements[0].Place))
            .Select((source, number) => (Id: $"{SumoIds.Id(source.Key.Approach)}#{number}", Routes: source)).ToList();
        var choices =
            from source in sources
            select XmlBuilder.Element("routeDistribution", ("id", source.Id))
                .Holding(source.Routes.Select(RouteElement));

        // SUMO reads the file bit by bit, so flows must come in order of time.
        var flows = sources
            .SelectMany(source => FlowsOf(source.Id, source.Routes.Key, source.Routes.Sum(route => route.Flow)))
            .OrderBy(flow => (double)flow.Attribute("begin")!);
        return new XElement("routes", drivers.Type, choices, flows);
    }

    private static (string Approach, ValueList<double> Pattern) SourceOf(PlacedLaneGroup place) =>
        (place.Approach.Id, place.LaneGroup.Pattern.Sum() > 0 ? place.LaneGroup.Pattern : [1]);

    /// <summary>
    /// SUMO 1.15 rounds a Poisson flow's rate to thousandths, and hangs if that gives 0. For a light flow, a chance in
    /// each step is as good.
    /// </summary>
    private static (string, object) Arrivals(double perSecond) =>
        perSecond < LightFlow ? ("probability", perSecond) : ("period", $"exp({XmlBuilder.Text(perSecond)})");

    private XElement RouteElement(RouteFlow route)
    {
        var edges = route.Movements.SelectMany(placed => roads.Before(placed).Append(roads.After(placed)))
            .Select(edge => edge.Id).ToList();

        // A turn's exit is also the first edge of the next street, unless a feeder lies between.
        var driven = edges.Where((edge, place) => place == 0 || edge != edges[place - 1]);
        return XmlBuilder.Element("route", ("edges", string.Join(' ', driven)), ("probability", route.Flow));
    }

    private IEnumerable<XElement> FlowsOf(string id, (string Approach, ValueList<double> Pattern) source, double flow)
    {
        var (pattern, slice) = (source.Pattern, Period.Length / source.Pattern.Count);
        var joinsOnTheWay = streets[source.Approach].Starts.Count > 0;
        return
            from part in pattern.Index()
            let perSecond = Math.Round(flow / 3600 * part.Item / pattern.Average(), 8)
            where perSecond > 0
            select XmlBuilder.Element(
                "flow", ("id", pattern.Count == 1 ? id : $"{id}#{part.Index}"), ("type", ExportedVehicleType.Id),
                ("route", id),
                ("begin", part.Index == 0 ? 0 : Period.Begin + part.Index * slice),
                ("end", Period.Begin + (part.Index + 1) * slice), Arrivals(perSecond),
                ("departLane", "best"), ("departPos", joinsOnTheWay ? "random" : null), ("departSpeed", "max"),
                ("arrivalPos", "random"));
    }
}
