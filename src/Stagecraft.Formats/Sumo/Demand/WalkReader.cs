using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>One walk of a person, or of a flow of people.</summary>
internal sealed record WalkRecord(DepartureTimes Departures, Distribution<Walk> Walks, Place Place);

/// <summary>Reads the parts of a person's plan that are done on foot.</summary>
/// <param name="places">Finds what they name.</param>
/// <param name="routes">The routes that have been given a name.</param>
internal sealed class WalkReader(PlaceLookup places, NamedDefinitions<SumoItinerary> routes)
{
    /// <summary>Each part starts where the last one ended, unless it says otherwise.</summary>
    public List<Distribution<Walk>> Of(SumoElement person)
    {
        var walks = new List<Distribution<Walk>>();
        var departure = person["departPos"] ?? "0";
        EdgePosition[] here = [];
        foreach (var part in person.Children)
        {
            if (part.Name == "stop")
            {
                here = places.SpotOf(part) is { } spot ? [spot] : [];
            }
            else if (part.Name == "walk" && (part["edges"] ?? part["route"]) is not null)
            {
                walks.Add(ListedIn(part).Select(edges => ListedWalk(edges, here, departure, part)));
                here = walks[^1].Options is [var first, ..] ? [.. first.Item.To] : [];
            }
            else if (part.Name is "walk" or "personTrip" or "ride")
            {
                var from = here.Length > 0 ? here : SpotsAt("from", departure, part);
                here = PlaceLookup.NamesStoppingPlace(part) && places.SpotOf(part) is { } stop
                    ? [stop]
                    : SpotsAt("to", part["arrivalPos"], part);
                walks.Add(Between(from, here, part));
            }
        }

        return walks;
    }

    private static Distribution<Walk> Between(EdgePosition[] from, EdgePosition[] to, SumoElement part)
    {
        if (part.Name == "ride" || (part["modes"] ?? part["vTypes"]) is not null)
        {
            part.Ignore($"<{part.Name}> of a person who may take a vehicle, because only walks are followed");
        }
        else if (from.Length == 0 || to.Length == 0)
        {
            part.Ignore("walk that names no edge, junction, district or stop at one of its ends");
        }
        else
        {
            return Distribution<Walk>.Only(new Walk([.. from], [], [.. to]));
        }

        return Distribution<Walk>.None;
    }

    private static Walk ListedWalk(ValueList<Edge> edges, EdgePosition[] here, string departure, SumoElement part)
    {
        var from = here is [var spot] && spot.Edge == edges[0] ? spot : At(edges[0], departure);
        return new Walk([from], [.. edges.Skip(1).SkipLast(1)], [At(edges[^1], part["arrivalPos"])]);
    }

    /// <summary>SUMO ends a walk half way along its edge, which is also the mean of a random position.</summary>
    private static EdgePosition At(Edge edge, string? position) =>
        EdgePosition.On(
            edge, position == "max" ? edge.Length : SumoElement.ParseNumber(position ?? "") ?? edge.Length / 2);

    private Distribution<ValueList<Edge>> ListedIn(SumoElement walk) =>
        walk["route"] is { } id ? routes.Find(id, walk).Select(route => route.Route)
        : places.Edges(walk.Words("edges"), walk) is { Count: > 0 } edges ? Distribution<ValueList<Edge>>.Only(edges)
        : Distribution<ValueList<Edge>>.None;

    private EdgePosition[] SpotsAt(string end, string? position, SumoElement part)
    {
        if (part[end] is { } edgeId)
        {
            return places.Edges([edgeId], part) is [var edge] ? [At(edge, position)] : [];
        }

        return (part[end + "Taz"] ?? part[end + "Junction"]) is { } id && places.District(id, part) is { } district
            ? [.. district.Sources.Select(edge => At(edge, "0")), .. district.Sinks.Select(edge => At(edge, "max"))]
            : [];
    }
}
