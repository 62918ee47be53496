using Stagecraft.Editing;
using Stagecraft.Maps;
using Stagecraft.Networks;

namespace Stagecraft.Workbench.Building;

/// <summary>Turns a blueprint into a network.</summary>
internal sealed class NetworkBuilder
{
    /// <summary>Metres of an arm that leads to no other junction.</summary>
    private const double LooseArm = 200;

    private readonly Blueprint blueprint;
    private readonly JunctionDesign design;
    private readonly SignalDesign signals;

    private NetworkBuilder(Blueprint blueprint, JunctionDesign design) =>
        (this.blueprint, this.design, signals) = (blueprint, design, new SignalDesign(design, blueprint.FarTurn));

    /// <exception cref="EditException">A figure is out of range.</exception>
    public static Network Build(Blueprint blueprint)
    {
        var builders = blueprint.Junctions.Select(design => new NetworkBuilder(blueprint, design)).ToList();
        var network = new Network
        {
            Name = blueprint.Name,
            LeftHand = blueprint.LeftHand,
            Junctions = [.. builders.Select(builder => builder.Junction())],
            Controllers = [.. builders.Select(builder => builder.Controller())],
        };
        return NetworkCheck.Faults(network) is [var fault, ..] ? throw new EditException($"{fault}") : network;
    }

    private Controller Controller() => new(design.Id) { Groups = signals.Groups, Conflicts = design.Conflicts };

    private Junction Junction() => new(design.Id)
    {
        Name = design.Name,
        Position = design.Position,
        Controller = design.Id,
        Approaches = [.. design.Arms.Select(ApproachOf)],
    };

    private Approach ApproachOf(ArmDesign arm)
    {
        var (id, loose) = (design.ApproachId(arm.Side), design.Position.Moved(arm.Side.Bearing(), LooseArm));
        var start = arm.JoinedTo is { } other
            ? blueprint[other].Position
            : new(Math.Round(loose.X), Math.Round(loose.Y));
        var turns = design.TurnsFrom(arm.Side).ToLookup(turn => arm.Bay > 0 && turn == blueprint.FarTurn, MovementOf);
        LaneGroup[] laneGroups =
        [
            new($"{id}.1") { Lanes = arm.Lanes, Movements = [.. turns[false]] },
            new($"{id}.2") { Storage = arm.Bay, Movements = [.. turns[true]] },
            new($"{id}.crossing") { Movements = arm.Crossing is null ? [] : [MovementOf(Turn.Crossing)] },
        ];
        return new Approach(id)
        {
            Name = arm.Street,
            Length = Math.Round(start.DistanceTo(design.Position)),
            Speed = arm.Speed / 3.6,
            Shape = [start, design.Position],
            LaneGroups = [.. laneGroups.Where(lanes => lanes.Movements.Count > 0)],
        };

        Movement MovementOf(Turn turn) => Movement(new JunctionPath(arm, turn));
    }

    private Movement Movement(JunctionPath path) => new(IdOf(path))
    {
        Turn = path.Turn,
        Flow = path.IsOnFoot ? 0 : path.Arm.FlowOf(path.Turn),
        Exit = !path.IsOnFoot && design.ArmAt(path.Exit)!.JoinedTo is { } next ? WayInto(blueprint[next]) : null,
        Signals = signals.SignalsOf(path),
        GivesWayTo = [.. signals.FoesOf(path).Select(IdOf)],
    };

    private string WayInto(JunctionDesign next) =>
        next.ApproachId(next.Arms.First(arm => arm.JoinedTo == design.Id).Side);

    private string IdOf(JunctionPath path) =>
        $"{design.ApproachId(path.Entry)}.{path.Turn.ToString().ToLowerInvariant()}";
}
