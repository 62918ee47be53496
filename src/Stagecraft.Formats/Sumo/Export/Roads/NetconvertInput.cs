using System.Xml.Linq;
using Stagecraft.Maps;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Roads;

/// <summary>The four files from which <c>netconvert</c> builds a network.</summary>
internal sealed class NetconvertInput(
    MappedApproaches streets, RoadLayout roads, List<SignalHeads> signals, ExportedVehicleType drivers)
{
    /// <summary>Metres. With SUMO's tighter corners, left turns from opposite sides would touch.</summary>
    private const double CornerRadius = 6;

    /// <summary>Metres from which a driver sees whether to give way. At SUMO's 4.5, all would slow down.</summary>
    private const double Sight = 50;

    /// <summary>Metres of the link where a street's lanes change.</summary>
    private const double Seam = 0.1;

    /// <summary>Each with the option that names it.</summary>
    public IEnumerable<(string Option, XElement Content)> All =>
    [
        ("node-files", new XElement("nodes", roads.Nodes.Select(Node))),
        ("edge-files", new XElement("edges", roads.Edges.Select(Edge))),
        ("connection-files", new XElement("connections", roads.Links.Select(Connection), DeadEnds(), Prohibitions())),
        ("tllogic-files", new XElement("tlLogics", signals.Select(Logic), SignalledLinks())),
    ];

    private static XElement Node(PlainNode node) => XmlBuilder.Element(
        "node", ("id", node.Id), ("x", node.Position.X), ("y", node.Position.Y), ("type", node.Type),
        ("name", SumoIds.Label(node.Junction?.Name)), ("radius", node.Junction is null ? 0 : CornerRadius),
        ("tl", node.Type == ExportedPriorities.Signals ? SumoIds.Id(node.Junction!.Controller!) : null));

    private static XElement Edge(PlainEdge edge) => XmlBuilder.Element(
        "edge", ("id", edge.Id), ("from", edge.From), ("to", edge.To), ("name", SumoIds.Label(edge.Name)),
        ("numLanes", edge.Lanes), ("speed", edge.Speed), ("length", edge.Length), ("priority", edge.IsMajor ? 2 : 1),
        ("shape", string.Join(
            ' ', edge.Shape.Select(point => $"{XmlBuilder.Text(point.X)},{XmlBuilder.Text(point.Y)}"))));

    private static XElement Link(PlainLink link, params (string, object?)[] more) => XmlBuilder.Element(
        "connection",
        [("from", link.From.Id), ("to", link.To.Id), ("fromLane", link.FromLane), ("toLane", link.ToLane), .. more]);

    private static XElement Logic(SignalHeads heads) =>
        XmlBuilder.Element("tlLogic", ("id", SumoIds.Id(heads.Controller)), ("programID", "0"), ("type", "static"))
            .Holding(
                heads.Encounters().Select(state => XmlBuilder.Element("phase", ("duration", 10), ("state", state))));

    private XElement Connection(PlainLink link) => link.Movement is { } placed
        ? Link(
            link, ("speed", drivers.SpeedOf(placed)), ("visibility", Sight),
            ("contPos", WaitsInside(placed) ? null : 0), ("disallow", IsLeftToOtherLanes(placed) ? "passenger" : null))
        : Link(link, ("length", Seam), ("speed", link.From.Speed));

    /// <summary>Whether the network sends none of a turn through these lanes, but some through others.</summary>
    private bool IsLeftToOtherLanes(PlacedMovement placed) =>
        placed.Movement.Flow == 0 && placed.Place.LaneGroup.Flow > 0
        && streets[placed.Place.Approach.Id].Movements.Any(
            other => other.Flow > 0 && roads.After(streets.Index.Movement(other.Id)) == roads.After(placed));

    private bool WaitsInside(PlacedMovement placed) =>
        placed.Movement.WaitingPlaces > 0 && streets.VehicleMovements(placed.Movement.GivesWayTo).Any();

    /// <summary>Without these, <c>netconvert</c> would guess links for an edge that has none.</summary>
    private IEnumerable<XElement> DeadEnds() => roads.Edges.Select(edge => edge.Id)
        .Except(roads.Links.Select(link => link.From.Id))
        .Select(id => XmlBuilder.Element("connection", ("from", id)));

    private IEnumerable<XElement> Prohibitions() => ExportedPriorities.Pairs(streets, roads)
        .Select(pair => (Minor: Turn(pair.Minor), Major: Turn(pair.Major))).Distinct()
        .Select(pair => XmlBuilder.Element("prohibition", ("prohibitor", pair.Major), ("prohibited", pair.Minor)));

    private string Turn(PlacedMovement placed) => $"{roads.Before(placed)[^1].Id}->{roads.After(placed).Id}";

    private IEnumerable<XElement> SignalledLinks() =>
        from heads in signals
        from head in heads.Movements.Index()
        join link in roads.Links on head.Item.Id equals link.Movement?.Movement.Id
        select Link(link, ("tl", SumoIds.Id(heads.Controller)), ("linkIndex", head.Index));
}
