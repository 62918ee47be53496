using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.TestSupport;

/// <summary>
/// An actuated stage controller with a cycle of 80 s: east alone from 0 s, east and west from 10 s, a walk alone from
/// 45 s, and the side street with that walk from 50 s. The turn from the west gives way to the east. Every intergreen
/// is 5 s, and every minimum green 6 s.
/// </summary>
public static class LeadingGreen
{
    public static ActuatedInterval East { get; } = new(0, 10, Minimum: 6, Maximum: 15);

    public static ActuatedInterval Both { get; } = new(10, 30, Minimum: 6, Maximum: 40);

    public static ActuatedInterval Walk { get; } = new(45, 5, Minimum: 5, Maximum: 5);

    public static ActuatedInterval Side { get; } = new(50, 25, Minimum: 6, Maximum: 30);

    public static Scenario With(params ActuatedInterval[] actuation)
    {
        var conflicts =
            from main in (string[])["E", "W"]
            from other in (string[])["S", "P"]
            from conflict in (Conflict[])[new(main, other, 5), new(other, main, 5)]
            select conflict;
        var controller = new Controller("X")
        {
            Control = ControlType.ActuatedUncoordinated,
            Groups = [Group("E"), Group("W"), Group("S"), Group("P") with { Pedestrian = true, Yellow = 0 }],
            Conflicts = [.. conflicts],
        };
        Movement[] movements =
        [
            new("ET") { Signals = ["E"] }, new("WT") { Signals = ["W"] }, new("ST") { Signals = ["S"] },
            new("WL") { Turn = Turn.Left, Signals = ["W"], GivesWayTo = ["ET"] },
        ];
        var approaches =
            movements.Select(each => new Approach(each.Id) { LaneGroups = [new(each.Id) { Movements = [each] }] });
        var network = new Network
        {
            Controllers = [controller],
            Junctions = [new("X") { Controller = "X", Approaches = [.. approaches] }],
        };
        ValueList<GroupTiming> greens =
            [Green("E", 0, 40, 3), Green("W", 10, 30, 3), Green("S", 50, 25, 3), Green("P", 45, 30, 0)];
        return new(network, new([new ControllerTiming("X", 80, 0, greens) { Actuation = [.. actuation] }]));

        static SignalGroup Group(string id) => new(id) { MinGreen = 6 };

        static GroupTiming Green(string id, double start, double length, double yellow) =>
            new(id, [new GreenWindow(start, length, yellow, 0)]);
    }
}
