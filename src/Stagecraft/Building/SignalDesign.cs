using Stagecraft.Networks;

namespace Stagecraft.Building;

/// <summary>The signal groups that a junction's arms call for, who gives way to whom, and the conflicts.</summary>
/// <param name="junction">The junction.</param>
/// <param name="farTurn">The turn across the oncoming flow.</param>
internal sealed class SignalDesign(JunctionDesign junction, Turn farTurn)
{
    /// <summary>Seconds.</summary>
    private const double Walk = 6;

    private readonly List<JunctionPath> passages =
    [
        .. from arm in junction.Arms
           from turn in junction.TurnsFrom(arm.Side).Concat(arm.Crossing is null ? [] : [Turn.Crossing])
           select new JunctionPath(arm, turn),
    ];

    public ValueList<SignalGroup> Groups =>
    [
        .. passages.OrderBy(passage => passage.IsOnFoot)
            .SelectMany(passage => SignalsOf(passage).Select(id => GroupFor(passage, id))).Distinct(),
    ];

    public ValueList<string> SignalsOf(JunctionPath passage)
    {
        var round = passage.Entry.Letter();
        var arrow = round + farTurn.ToString()[0];
        return passage switch
        {
            { IsOnFoot: true } => [$"P{round}"],
            { Arm.BaySignal: BaySignal.Arrow } when passage.Turn == farTurn => [arrow],
            { Arm.BaySignal: BaySignal.Both } when passage.Turn == farTurn => [round, arrow],
            _ => [round],
        };
    }

    /// <summary>On the round green, a turn gives way to people who cross its exit, and to oncoming traffic.</summary>
    public IEnumerable<JunctionPath> FoesOf(JunctionPath passage) =>
        passage.Turn is Turn.Left or Turn.Right && SignalsOf(passage).Contains(passage.Entry.Letter())
            ? passages.Where(foe => foe.IsOnFoot ? foe.Entry == passage.Exit : IsOncoming(foe, passage))
            : [];

    private static SignalGroup GroupFor(JunctionPath passage, string id) => passage.IsOnFoot
        ? new(id) { Pedestrian = true, MinGreen = Walk, Yellow = 0, PedestrianFlow = passage.Arm.Crossing ?? 0 }
        : new(id) { Yellow = GeometricIntergreens.YellowOf(passage.Arm) };

    private bool IsOncoming(JunctionPath foe, JunctionPath turn) =>
        turn.Turn == farTurn && foe.Entry == turn.Entry.After(Turn.Through) && Meet(turn, foe);

    private bool Meet(JunctionPath one, JunctionPath other) => one.Meets(other, kerb: farTurn == Turn.Left ? 1 : -1);

    /// <summary>Two groups may have green together only if, wherever their traffic meets, one gives way.</summary>
    public ValueList<Conflict> Proposed()
    {
        var clearance = new GeometricIntergreens(junction, farTurn);
        return
        [
            .. from ending in passages
               from starting in passages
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

        bool GivesWay(JunctionPath passage, string group, JunctionPath foe) =>
            group == passage.Entry.Letter() && FoesOf(passage).Contains(foe);
    }
}
