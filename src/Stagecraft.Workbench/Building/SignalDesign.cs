using Stagecraft.Networks;

namespace Stagecraft.Workbench.Building;

/// <summary>The signal groups that a junction's arms call for, who gives way to whom, and the conflicts.</summary>
/// <param name="junction">The junction.</param>
/// <param name="farTurn">The turn across the oncoming flow.</param>
internal sealed class SignalDesign(JunctionDesign junction, Turn farTurn)
{
    /// <summary>Seconds.</summary>
    private const double Walk = 6;

    private readonly List<JunctionPath> paths =
    [
        .. from arm in junction.Arms
           from turn in junction.TurnsFrom(arm.Side).Concat(arm.Crossing is null ? [] : [Turn.Crossing])
           select new JunctionPath(arm, turn),
    ];

    public ValueList<SignalGroup> Groups =>
    [
        .. paths.OrderBy(path => path.IsOnFoot)
            .SelectMany(path => SignalsOf(path).Select(id => GroupFor(path, id))).Distinct(),
    ];

    public ValueList<string> SignalsOf(JunctionPath path)
    {
        var round = path.Entry.Letter();
        var arrow = round + farTurn.ToString()[0];
        return path switch
        {
            { IsOnFoot: true } => [$"P{round}"],
            { Arm.BaySignal: BaySignal.Arrow } when path.Turn == farTurn => [arrow],
            { Arm.BaySignal: BaySignal.Both } when path.Turn == farTurn => [round, arrow],
            _ => [round],
        };
    }

    /// <summary>On the round green, a turn gives way to people who cross its exit, and to oncoming traffic.</summary>
    public IEnumerable<JunctionPath> FoesOf(JunctionPath path) =>
        path.Turn is Turn.Left or Turn.Right && SignalsOf(path).Contains(path.Entry.Letter())
            ? paths.Where(foe => foe.IsOnFoot ? foe.Entry == path.Exit : IsOncoming(foe, path))
            : [];

    private static SignalGroup GroupFor(JunctionPath path, string id) => path.IsOnFoot
        ? new(id) { Pedestrian = true, MinGreen = Walk, Yellow = 0, PedestrianFlow = path.Arm.Crossing ?? 0 }
        : new(id) { Yellow = GeometricIntergreens.YellowOf(path.Arm) };

    private bool IsOncoming(JunctionPath foe, JunctionPath turn) =>
        turn.Turn == farTurn && foe.Entry == turn.Entry.After(Turn.Through) && Meet(turn, foe);

    private bool Meet(JunctionPath one, JunctionPath other) => one.Meets(other, kerb: farTurn == Turn.Left ? 1 : -1);

    /// <summary>Two groups may have green together only if, wherever their traffic meets, one gives way.</summary>
    public ValueList<Conflict> Proposed()
    {
        var clearance = new GeometricIntergreens(junction, farTurn);
        return
        [
            .. from ending in paths
               from starting in paths
               where Meet(ending, starting)
               let seconds = clearance.Intergreen(ending, starting)
               from own in SignalsOf(ending)
               from other in SignalsOf(starting)
               let isPermitted = GivesWay(ending, own, starting) || GivesWay(starting, other, ending)
               group (seconds, isPermitted) by (own, other) into meetings
               select new Conflict(meetings.Key.own, meetings.Key.other, meetings.Max(each => each.seconds))
               {
                   Permitted = meetings.All(each => each.isPermitted),
               },
        ];

        bool GivesWay(JunctionPath path, string group, JunctionPath foe) =>
            group == path.Entry.Letter() && FoesOf(path).Contains(foe);
    }
}
