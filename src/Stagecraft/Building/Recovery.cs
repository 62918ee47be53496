using Stagecraft.Editing;
using Stagecraft.Networks;

namespace Stagecraft.Building;

/// <summary>Finds the blueprint of a network that was built from one, so that its file need not hold it.</summary>
internal static class Recovery
{
    private const string Doubt = "(conflicts not confirmed)";

    /// <summary>
    /// The network for a file that must be written before its time. Each junction that is not confirmed says so in its
    /// name, where every command shows it.
    /// </summary>
    public static Network Marked(Blueprint blueprint) => Builder.Build(blueprint with
    {
        Junctions =
        [
            .. blueprint.Junctions.Select(each =>
                each.IsConfirmed ? each : each with { Name = $"{each.Name} {Doubt}".Trim() }),
        ],
    });

    /// <summary>Null unless the blueprint builds exactly this network.</summary>
    public static Blueprint? BlueprintOf(Network network)
    {
        var index = new NetworkIndex(network);
        var designs =
            network.Junctions.Select(junction => DesignOf(junction, index)).TakeWhile(each => each is not null);
        var blueprint = new Blueprint(network.Name, network.LeftHand, [.. designs.OfType<JunctionDesign>()]);
        try
        {
            return IsMutual(blueprint) && Marked(blueprint) == network ? blueprint : null;
        }
        catch (EditException)
        {
            return null;
        }
    }

    private static bool IsMutual(Blueprint blueprint) => blueprint.Junctions.All(junction => junction.Arms.All(
        arm => arm.JoinedTo is null || blueprint[arm.JoinedTo].Arms.Any(back => back.JoinedTo == junction.Id)));

    private static JunctionDesign? DesignOf(Junction junction, NetworkIndex index)
    {
        if (junction.Position is not { } position || index.FindController(junction.Id) is not { } controller)
        {
            return null;
        }

        var design = new JunctionDesign(junction.Id, position, []);
        ValueList<ArmDesign> arms =
        [
            .. from approach in junction.Approaches
               from side in Enum.GetValues<Side>()
               where approach.Id == design.ApproachId(side) && approach.LaneGroups.Count > 0
               select ArmOf(approach, side, controller, index),
        ];
        var name = junction.Name?.Replace(Doubt, "").Trim();
        return arms.Count < 3 ? null : design with
        {
            Name = name == "" ? null : name,
            Arms = arms,
            Conflicts = controller.Conflicts,
            IsConfirmed = junction.Name?.Contains(Doubt) != true,
        };
    }

    private static ArmDesign ArmOf(Approach approach, Side side, Controller controller, NetworkIndex index)
    {
        var turns = approach.LaneGroups.SelectMany(lanes => lanes.Movements).ToLookup(movement => movement.Turn);
        var bay = approach.LaneGroups.FirstOrDefault(lanes => lanes.Storage is not null);
        return new ArmDesign
        {
            Side = side,
            Street = approach.Name,
            Speed = Math.Round(approach.Speed * 3.6, 6),
            Lanes = approach.LaneGroups[0].Lanes,
            Bay = bay?.Storage ?? 0,
            BaySignal = bay?.Movements switch
            {
                [{ Signals: [_, _] }] => BaySignal.Both,
                [{ Signals: [var only] }] when only != side.Letter() => BaySignal.Arrow,
                _ => BaySignal.Gaps,
            },
            Crossing = controller.Groups.FirstOrDefault(group => group.Id == $"P{side.Letter()}")?.PedestrianFlow,
            Left = turns[Turn.Left].Sum(movement => movement.Flow),
            Through = turns[Turn.Through].Sum(movement => movement.Flow),
            Right = turns[Turn.Right].Sum(movement => movement.Flow),
            JoinedTo = index.Movements.FirstOrDefault(placed => placed.Movement.Exit == approach.Id)?.Place.Junction.Id,
        };
    }
}
