using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Rings;

namespace Stagecraft.Tests.Safety;

/// <summary>
/// A seeded crossroads with a main street (phases 2 and 6) whose left turns (1 and 5) may also go in gaps, a side
/// street (4) with a walk, a pedestrian phase (3) that starts that walk early, and an overlap of 4 and 1.
/// </summary>
internal static class DualRing
{
    /// <param name="seed">Chooses the times, the flows and the type of control.</param>
    /// <param name="leadLag">Whether phase 5 lags while 1 leads, which traps the turn of phase 1.</param>
    public static Scenario Of(int seed, bool leadLag = false)
    {
        var random = new Random(seed);
        ValueList<SignalGroup> groups =
        [
            Phase("1", 1, 1), Phase("2", 1, 1), Phase("5", 1, 2), Phase("6", 1, 2),
            new("3") { Pedestrian = true, Yellow = 0, MinGreen = 1, Phase = new(2, 1) },
            new("4") { Phase = new(2, 1) { AllRed = 2, Walk = 7, DontWalk = random.Next(8, 15) } },
            new("4+1") { Parents = ["4", "1"] },
        ];
        var controller = new Controller("X")
        {
            Control = seed % 2 == 0 ? ControlType.ActuatedCoordinated : ControlType.Pretimed,
            Groups = groups,
            Conflicts = [.. RingConflicts.Among(groups)],
        };
        Movement[] movements =
        [
            new("EBT") { Signals = ["2"], Flow = random.Next(300, 700) },
            new("WBT") { Signals = ["6"], Flow = random.Next(300, 700) },
            new("WBL") { Turn = Turn.Left, Signals = ["1", "6"], GivesWayTo = ["EBT"], Flow = random.Next(20, 200) },
            new("EBL") { Turn = Turn.Left, Signals = ["5", "2"], GivesWayTo = ["WBT"], Flow = random.Next(150, 400) },
            new("NBT") { Signals = ["4"], Flow = random.Next(30, 200) },
            new("NBR") { Turn = Turn.Right, Signals = ["4+1"], Flow = 50 },
        ];
        var approaches =
            movements.Select(each => new Approach(each.Id) { LaneGroups = [new(each.Id) { Movements = [each] }] });
        var network = new Network
        {
            Controllers = [controller],
            Junctions = [new("X") { Controller = "X", Approaches = [.. approaches] }],
        };
        return new(network, new([TimingOf(network, random, leadLag)]));

        SignalGroup Phase(string id, int barrier, int ring) =>
            new(id) { Yellow = random.Next(30, 46) / 10.0, Phase = new(barrier, ring) { AllRed = random.Next(1, 3) } };
    }

    /// <summary>The same with another type of control, and another pedestrian clearance for phase 4.</summary>
    public static Scenario With(this Scenario scenario, ControlType control, double dontWalk)
    {
        var controller = scenario.Network.Controllers[0];
        var groups = controller.Groups
            .Select(
                group => group.Id == "4" ? group with { Phase = group.Phase! with { DontWalk = dontWalk } } : group);
        return scenario with
        {
            Network =
                scenario.Network with { Controllers = [controller with { Control = control, Groups = [.. groups] }] },
        };
    }

    private static ControllerTiming TimingOf(Network network, Random random, bool leadLag)
    {
        var rules = SignalRules.Of(new NetworkIndex(network), "X");
        var (main, first, fifth, lead) =
            (random.Next(55, 70), random.Next(12, 20), random.Next(12, 16), random.Next(3, 8));
        (double Start, double Length)[] splits =
        [
            (0, first), (first, main - first),
            (leadLag ? main - fifth : 0, fifth), (leadLag ? 0 : fifth, main - fifth),
            (main, lead), (main + lead, 30), default,
        ];
        var greens =
            splits.Select((split, place) => new Interval(split.Start, split.Length - rules.Groups[place].Clearance));
        return new RingStructure(rules).TimingOf([.. greens], main + lead + 30);
    }
}
