using Stagecraft.Networks;

namespace Stagecraft.Plans;

/// <summary>
/// What one controller's groups may and may not do together, with groups numbered in their listed order.
/// </summary>
public sealed class SignalRules
{
    private readonly Dictionary<string, int> places;
    private readonly double?[,] intergreens;
    private readonly GroupSet[] conflicting;

    internal SignalRules(NetworkIndex index, Controller controller)
    {
        (Controller, LaneGroups) = (controller, [.. index.LaneGroupsOf(controller)]);
        places = controller.Groups.Index().ToDictionary(group => group.Item.Id, group => group.Index);
        intergreens = new double?[Groups.Count, Groups.Count];
        conflicting = new GroupSet[Groups.Count];
        foreach (var conflict in controller.Conflicts)
        {
            var (ending, starting) = (PlaceOf(conflict.Ending), PlaceOf(conflict.Starting));
            intergreens[ending, starting] = conflict.Intergreen;
            conflicting[ending] |= conflict.Permitted ? GroupSet.Empty : GroupSet.Of(starting);
        }

        YieldingMovements =
        [
            .. index.MovementsOf(controller)
                .Where(movement => movement.Signals.Count > 0 && movement.GivesWayTo.Count > 0)
                .Select(movement => Describe(movement, index)),
        ];
        foreach (var yielding in YieldingMovements)
        {
            AddPermittedConflicts(yielding);
        }

        var signalsByTurn = index.MovementsOf(controller).ToLookup(each => each.Turn, each => SetOf(each.Signals));
        ThroughGroups = GroupSet.Union(signalsByTurn[Turn.Through]);
        TurnGroups = GroupSet.Union(signalsByTurn[index.Network.LeftHand ? Turn.Right : Turn.Left]) - ThroughGroups;
    }

    /// <summary>The controller.</summary>
    public Controller Controller { get; }

    /// <summary>Its signal groups.</summary>
    public ValueList<SignalGroup> Groups => Controller.Groups;

    internal GroupSet AllGroups => GroupSet.Of(Enumerable.Range(0, Groups.Count));

    /// <summary>The lane groups of its junctions.</summary>
    internal IReadOnlyList<LaneGroup> LaneGroups { get; }

    /// <summary>The signalled movements that give way to others.</summary>
    internal IReadOnlyList<YieldingMovement> YieldingMovements { get; }

    /// <summary>The groups that let through traffic go.</summary>
    internal GroupSet ThroughGroups { get; }

    /// <summary>Of the others, those that let traffic turn across the oncoming side.</summary>
    internal GroupSet TurnGroups { get; }

    /// <summary>The rules of a controller in a sound network.</summary>
    /// <exception cref="ArgumentException">There is no controller with that id.</exception>
    public static SignalRules Of(NetworkIndex index, string controller) => index.FindController(controller) is { } found
        ? new(index, found)
        : throw new ArgumentException($"There is no controller '{controller}'.");

    /// <summary>Seconds between two greens, even if their conflict is permitted; null if they have none.</summary>
    /// <param name="ending">The place in <see cref="Groups"/> of the group whose green ends.</param>
    /// <param name="starting">That of the group whose green starts.</param>
    public double? Intergreen(int ending, int starting) => intergreens[ending, starting];

    /// <summary>The groups that may never have green together with this one.</summary>
    internal GroupSet Conflicting(int group) => conflicting[group];

    /// <summary>Whether the groups may all have green together.</summary>
    internal bool Compatible(GroupSet groups) => groups.Members.All(group => !conflicting[group].Overlaps(groups));

    /// <summary>
    /// Seconds of a group's yellow. A crossing has none, yet people are on it until its longest intergreen is over.
    /// </summary>
    internal double ClearanceOf(SignalGroup ending) => Controller.Conflicts
        .Where(conflict => ending.Pedestrian && conflict.Ending == ending.Id)
        .Select(conflict => conflict.Intergreen)
        .Append(ending.Yellow).Max();

    /// <summary>The place in <see cref="Groups"/> of the group with an id.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public int PlaceOf(string group) => places.TryGetValue(group, out var place)
        ? place
        : throw new ArgumentException($"Controller '{Controller.Id}' has no signal group '{group}'.");

    internal GroupSet SetOf(IEnumerable<string> groups) => GroupSet.Of(groups.Select(PlaceOf));

    internal ValueList<string> IdsOf(GroupSet groups) => [.. groups.Members.Select(group => Groups[group].Id)];

    private YieldingMovement Describe(Movement movement, NetworkIndex index)
    {
        var foes = movement.GivesWayTo.Select(index.Movement).ToList();
        var signalled = foes
            .Where(foe => foe.Controller == Controller.Id && foe.Movement.Signals.Count > 0)
            .Select(foe => foe.Movement).ToList();
        var farSide = index.Network.LeftHand ? Turn.Right : Turn.Left;
        var crossesOncoming = movement.Turn == farSide || movement.Turn == Turn.UTurn;
        var oncoming = signalled.Where(foe => crossesOncoming && foe.Turn == Turn.Through);
        return new YieldingMovement(
            movement,
            Signals: SetOf(movement.Signals),
            Foes: SetOf(signalled.SelectMany(foe => foe.Signals)),
            Oncoming: SetOf(oncoming.SelectMany(foe => foe.Signals)),
            HasUnsignalledFoe: signalled.Count < foes.Count)
        {
            OncomingWithSeveralGroups =
                SetOf(oncoming.Where(foe => foe.Signals.Count > 1).SelectMany(foe => foe.Signals)),
        };
    }

    private void AddPermittedConflicts(YieldingMovement yielding)
    {
        foreach (var own in yielding.Signals.Members)
        {
            foreach (var foe in (yielding.Foes - GroupSet.Of(own)).Members)
            {
                intergreens[own, foe] ??= ClearanceOf(Groups[own]);
                intergreens[foe, own] ??= ClearanceOf(Groups[foe]);
            }
        }
    }
}
