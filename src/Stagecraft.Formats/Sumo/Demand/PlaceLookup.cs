using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>Finds the edges, stopping places, districts and junctions that traffic names.</summary>
internal sealed class PlaceLookup(RoadGraph roads)
{
    private static readonly string[] StoppingKinds =
        ["busStop", "trainStop", "containerStop", "parkingArea", "chargingStation"];

    private readonly Dictionary<(string Kind, string Id), EdgePosition?> stoppingPlaces = [];
    private readonly Dictionary<string, District?> districts = [];
    private readonly HashSet<string> unknownEdges = [];

    /// <summary>Whether a junction has stood in for a district, which SUMO allows only if it is told to.</summary>
    public bool HasJunctionDistricts { get; private set; }

    public static bool IsStoppingPlace(string element) => StoppingKinds.Contains(element);

    public static bool NamesStoppingPlace(SumoElement element) => StoppingKinds.Any(kind => element[kind] is not null);

    public void ReadStoppingPlace(SumoElement element)
    {
        var edge = EdgeOfLane(element);
        stoppingPlaces[KeyOf(element.Name, element.Text("id"))] = edge is null
            ? null
            : new EdgePosition(edge, (Metres("startPos", 0) + Metres("endPos", edge.Length)) / 2);

        double Metres(string attribute, double usual) =>
            EdgePosition.On(edge!, element.Number(attribute) ?? usual).Metres;
    }

    /// <summary>Reads a <c>taz</c>. Its weights are for od2trips, and SUMO itself takes no notice of them.</summary>
    public void ReadDistrict(SumoElement element)
    {
        districts[element.Text("id")] = new District(EdgesOf("tazSource"), EdgesOf("tazSink"));

        ValueList<Edge> EdgesOf(string kind) =>
            Edges([.. element.Words("edges"), .. element.All(kind).Select(end => end.Text("id"))], element) ?? [];
    }

    /// <summary>The district with this id, or else the junction; null after a fault.</summary>
    public District? District(string id, SumoElement user)
    {
        if (districts.TryGetValue(id, out var district))
        {
            return district;
        }

        if (roads.Nodes.ContainsKey(id))
        {
            HasJunctionDistricts = true;
            return districts[id] = new District([.. roads.StreetsFrom[id]], [.. roads.StreetsTo[id]]);
        }

        user.Fault(
            $"There is no district or junction '{id}'.",
            "Define it with <taz> in one of the configuration's additional files, or name a junction.");
        return districts[id] = null; // One fault will do for all the vehicles that use it.
    }

    /// <summary>The stopping place, edge or lane that an element names; null if there is no such thing.</summary>
    public EdgePosition? SpotOf(SumoElement stop)
    {
        if (Array.Find(StoppingKinds, kind => stop[kind] is not null) is not { } kind)
        {
            var edge = stop["edge"] is { } id ? Edges([id], stop)?[0] : EdgeOfLane(stop);
            return edge is null
                ? null
                : EdgePosition.On(edge, SumoElement.ParseNumber(stop["endPos"] ?? "") ?? edge.Length);
        }

        if (!stoppingPlaces.TryGetValue(KeyOf(kind, stop.Text(kind)), out var spot))
        {
            stop.Ignore("stop at a place that no file loaded before it defines");
        }

        return spot;
    }

    /// <summary>The edges with these ids; null after a fault.</summary>
    public ValueList<Edge>? Edges(string[] ids, SumoElement user)
    {
        var edges = new List<Edge>(ids.Length);
        foreach (var id in ids)
        {
            if (roads.Edges.TryGetValue(id, out var edge))
            {
                edges.Add(edge);
            }
            else if (unknownEdges.Add(id))
            {
                user.Fault(
                    $"The network has no edge '{id}'.", "Name an edge of the network that this file is loaded with.");
            }
        }

        return edges.Count == ids.Length ? [.. edges] : null;
    }

    private static (string, string) KeyOf(string kind, string id) => (kind == "trainStop" ? "busStop" : kind, id);

    private Edge? EdgeOfLane(SumoElement element)
    {
        var edge = roads.Lanes.GetValueOrDefault(element.Text("lane"))?.Edge;
        if (edge is null && element["lane"] is { } id)
        {
            element.Fault(
                $"The network has no lane '{id}'.", "Name a lane of the network that this file is loaded with.");
        }

        return edge;
    }
}

/// <summary>A traffic assignment zone: the edges on which its trips may start, and those where they may end.</summary>
internal sealed record District(ValueList<Edge> Sources, ValueList<Edge> Sinks);
