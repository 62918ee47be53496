using System.Globalization;
using Stagecraft.Editing;
using Stagecraft.Networks;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench.Building;

/// <summary>Finds the blueprint of a network that was built from one, so that its file need not hold it.</summary>
internal static class BlueprintRecovery
{
    /// <summary>Null unless the blueprint builds exactly this network, but for any mark in a name.</summary>
    public static Blueprint? BlueprintOf(Network network)
    {
        var index = new NetworkIndex(network);
        var designs =
            network.Junctions.Select(junction => DesignOf(junction, index)).TakeWhile(each => each is not null);
        var blueprint = new Blueprint(network.Name, network.LeftHand, [.. designs.OfType<JunctionDesign>()]);
        try
        {
            return blueprint.HasTwoWayStreets && NetworkBuilder.Build(blueprint) == network
                ? blueprint with { Junctions = [.. blueprint.Junctions.Select(WithoutMark)] }
                : null;
        }
        catch (EditException)
        {
            return null;
        }
    }

    private static JunctionDesign WithoutMark(JunctionDesign design)
    {
        if (design.Name?.Contains(Input.UnconfirmedMark) != true)
        {
            return design;
        }

        var name = design.Name.Replace(Input.UnconfirmedMark, "").Trim();
        return design with { Name = name == "" ? null : name, IsConfirmed = false };
    }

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
               from side in Enum.GetValues<ArmSide>()
               where approach.Id == design.ApproachId(side) && approach.LaneGroups.Count > 0
               select ArmOf(approach, side, controller, index),
        ];
        return arms.Count < 3 ? null : design with
        {
            Name = junction.Name,
            Arms = arms,
            Conflicts = controller.Conflicts,
            IsConfirmed = true,
        };
    }

    private static ArmDesign ArmOf(Approach approach, ArmSide side, Controller controller, NetworkIndex index)
    {
        var turns = approach.LaneGroups.SelectMany(lanes => lanes.Movements).ToLookup(movement => movement.Turn);
        var bay = approach.LaneGroups.FirstOrDefault(lanes => lanes.Storage is not null);
        var roundGreen = controller.Groups.FirstOrDefault(group => group.Id == side.Letter());
        return new ArmDesign
        {
            Side = side,
            Street = approach.Name,
            Speed = KilometresAnHour(approach.Speed, roundGreen?.Yellow),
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

    /// <summary>
    /// The shortest number that gives exactly this speed and yellow. Multiplying may miss it in the last binary digit.
    /// </summary>
    private static double KilometresAnHour(double metresASecond, double? yellow)
    {
        var near = metresASecond * 3.6;
        double[] candidates = [near, Math.BitDecrement(near), Math.BitIncrement(near)];
        return candidates.Where(speed => speed / 3.6 == metresASecond && GeometricIntergreens.YellowAt(speed) == yellow)
            .DefaultIfEmpty(near)
            .MinBy(speed => speed.ToString(CultureInfo.InvariantCulture).Length);
    }
}
