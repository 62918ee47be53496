using Stagecraft.Formats.Sumo.Coverage;
using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;
using Stagecraft.Roads;

namespace Stagecraft.Formats.Sumo.Roads;

/// <summary>Reads a <c>.net.xml</c>.</summary>
internal sealed class NetReader
{
    /// <summary>
    /// SUMO's shortest length in metres, used too as the speed of a lane that is closed with a limit of 0.
    /// </summary>
    private const double Least = 0.1;

    private const string Rebuild = "Build the network again with netconvert.";

    private readonly RoadGraph roads = new();
    private readonly List<(SumoJunction Node, Lane[] Incoming)> approaches = [];
    private readonly Dictionary<(string?, string?), Permissions> permissions = [];

    /// <summary>Reads the streets, and passes each <c>tlLogic</c> to <paramref name="readProgramme"/>.</summary>
    public static RoadGraph Read(
        string path, SumoInputLog log, CoverageCheck coverage, Action<SumoElement> readProgramme)
    {
        var reader = new NetReader();
        var root = XmlFile.Read(path, log, record => coverage.Filter(record, element =>
        {
            Action<SumoElement>? read = element.Name switch
            {
                "edge" => reader.ReadEdge,
                "junction" => reader.ReadNode,
                "connection" => reader.ReadLink,
                "tlLogic" => readProgramme,
                _ => null,
            };
            read?.Invoke(element);
        }));
        if (root is { Name: not "net" })
        {
            root.Fault(
                $"This is no SUMO network: it starts with <{root.Name}>.",
                "Give a .sumocfg, or a .net.xml from netconvert.");
        }

        log.ThrowIfFaulty();
        reader.NumberLinks();
        reader.roads.LeftHand = root!.IsSet("lefthand");
        return reader.roads;
    }

    private void ReadEdge(SumoElement element)
    {
        var kind = element["function"] switch
        {
            "internal" => EdgeKind.Internal,
            "crossing" => EdgeKind.Crossing,
            "walkingarea" => EdgeKind.WalkingArea,
            _ => EdgeKind.Street,
        };
        var edge = new Edge(element.Text("id"), roads.Edges.Count, kind, element["name"])
        {
            From = element["from"],
            To = element["to"],
        };
        edge.Lanes.AddRange(element.All("lane").Select(lane => ReadLane(lane, edge)));
        if (edge.Lanes.Count == 0)
        {
            element.Fault($"Edge '{edge.Id}' has no lane.", Rebuild);
        }

        Register(roads.Edges, edge.Id, edge, element);
    }

    private Lane ReadLane(SumoElement element, Edge edge)
    {
        var rule = (element["allow"], element["disallow"]);
        if (!permissions.TryGetValue(rule, out var shared))
        {
            permissions[rule] = shared = new Permissions(element.Words("allow"), element.Words("disallow"));
        }

        var lane = new Lane
        {
            Id = element.Text("id"),
            Edge = edge,
            Length = Measure("length"),
            Speed = Measure("speed"),
            Permissions = shared,
            Shape = edge.Kind == EdgeKind.WalkingArea ? [] : ReadShape(element),
        };
        Register(roads.Lanes, lane.Id, lane, element);
        return lane;

        double Measure(string attribute) =>
            Math.Max(Least, element.Requires(attribute) ? element.Amount(attribute) ?? 0 : 0);
    }

    private static ValueList<Point> ReadShape(SumoElement element)
    {
        var points = new List<Point>();
        foreach (var word in element.Words("shape"))
        {
            if (Array.ConvertAll(word.Split(','), SumoElement.ParseNumber) is not [{ } x, { } y, ..])
            {
                element.Fault($"'{word}' in this shape is no point.", "Write each point as x,y.");
                break;
            }

            points.Add(new Point(x, y));
        }

        return [.. points];
    }

    private void ReadNode(SumoElement element)
    {
        if (element["type"] == "internal")
        {
            roads.WatchedFrom[element.Text("id")] = [.. element.Words("incLanes"), .. element.Words("intLanes")];
            return;
        }

        var node = new SumoJunction(element.Text("id"), new Point(element.Number("x") ?? 0, element.Number("y") ?? 0));
        foreach (var request in element.All("request").Where(request => request.Requires("index")))
        {
            node.Requests[request.Integer("index") ?? 0] = new Request(request.Text("response"), request.Text("foes"));
        }

        Register(roads.Nodes, node.Id, node, element);
        var incoming = element.Words("incLanes").Select(id => FindLane(id, element));
        approaches.Add((node, [.. incoming.OfType<Lane>()]));
    }

    private void ReadLink(SumoElement element)
    {
        var (from, to) = (FindEnd(element, "from", "fromLane"), FindEnd(element, "to", "toLane"));
        if (from is null || to is null)
        {
            return;
        }

        // A link that netconvert was told to leave uncontrolled can name the controller, with an index of -1.
        var index = element["tl"] is not null && element.Requires("linkIndex") ? element.Integer("linkIndex") : null;
        var link = new Link
        {
            From = from,
            To = to,
            Via = element["via"] is { } via ? FindLane(via, element) : null,
            Turn = to.Edge.Kind == EdgeKind.Crossing ? Turn.Crossing : TurnOf(element["dir"]),
            RightOfWay = RightOfWayOf(element["state"]),
            KeepsClear = element["keepClear"] is null || element.IsSet("keepClear"),
            Signal = index >= 0 ? new Signal(element.Text("tl"), index.Value) : null,
        };
        from.Links.Add(link);
        if (from.Edge.Kind == EdgeKind.Street)
        {
            to.Edge.Entries.Add(link);
        }
    }

    private static RightOfWay RightOfWayOf(string? state) => state switch
    {
        "m" => RightOfWay.Minor,
        "=" or "w" => RightOfWay.Equal,
        "s" => RightOfWay.Stop,
        _ => RightOfWay.Major,
    };

    private static Turn TurnOf(string? direction) => direction switch
    {
        "l" or "L" => Turn.Left,
        "r" or "R" => Turn.Right,
        "t" or "T" => Turn.UTurn,
        _ => Turn.Through,
    };

    /// <summary>A node's rules count its links lane by lane, but of the ways on foot only the crossings.</summary>
    private void NumberLinks()
    {
        foreach (var (node, incoming) in approaches)
        {
            foreach (var link in incoming.SelectMany(lane => lane.Links))
            {
                var onFoot = link.From.Edge.Kind == EdgeKind.WalkingArea || link.To.Edge.Kind == EdgeKind.WalkingArea;
                if (link.Rule is null && (!onFoot || link.Turn == Turn.Crossing))
                {
                    link.Rule = (node, node.Links.Count);
                    node.Links.Add(link);
                }
            }
        }
    }

    private Lane? FindEnd(SumoElement element, string edgeAttribute, string laneAttribute)
    {
        if (!element.Requires(edgeAttribute)
            || !element.Requires(laneAttribute)
            || element.Integer(laneAttribute) is not { } index)
        {
            return null;
        }

        var lane = roads.Edges.GetValueOrDefault(element.Text(edgeAttribute))?.Lanes.ElementAtOrDefault(index);
        if (lane is null)
        {
            element.Fault($"There is no edge '{element[edgeAttribute]}' with a lane {index}.", Rebuild);
        }

        return lane;
    }

    private Lane? FindLane(string id, SumoElement element)
    {
        if (!roads.Lanes.TryGetValue(id, out var lane))
        {
            element.Fault($"There is no lane '{id}'.", Rebuild);
        }

        return lane;
    }

    private static void Register<T>(IDictionary<string, T> known, string id, T item, SumoElement element)
    {
        if (!known.TryAdd(id, item))
        {
            element.Fault($"There is already a <{element.Name}> '{id}'.", Rebuild);
        }
    }
}
