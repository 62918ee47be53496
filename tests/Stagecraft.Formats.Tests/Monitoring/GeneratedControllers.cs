using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Monitoring;

/// <summary>Seeded controllers of every kind. Some are safe under actuation, and some are not.</summary>
internal static class GeneratedControllers
{
    private static readonly string[][] Layouts =
    [
        ["12|34", "56|78"], ["12|34", "56|78"], ["21|34", "65|78"], ["21|43", "65|87"], ["12|43", "65|78"],
        ["12|4", "6|8"], ["2|4", "56|8"], ["12|3|4", "56||8"], ["12|4", "56|"], ["124", "568"], ["2|4", "6|8", "5|3"],
    ];

    /// <summary>Each left turn, with the through phase beside it and the oncoming one.</summary>
    private static readonly string[] Lefts = ["162", "526", "384", "748"];

    public enum StageControl
    {
        Gaps,
        Delay,
        Skipping,
        Jumping,
    }

    public static Scenario Rings(ControlType control, int seed)
    {
        var random = new Random(seed);
        var junction = new EightPhases { Control = control, Rings = Layouts[seed % Layouts.Length] };
        var phases = string.Concat(junction.Rings);
        junction.Permitted = string.Concat(
            Lefts.Where(left => left[1..].All(phases.Contains) && random.Next(2) == 0).Select(left => left[0]));
        foreach (var phase in "12345678")
        {
            junction.Splits[phase] = phase % 2 == 0 ? random.Next(30, 45) : random.Next(14, 22);
            junction.With($"{phase}", group => Varied(group, random));
            junction.With($"{phase}", group => group with { Yellow = seed % 5 == 0 ? random.Next(3, 5) : 3 });
        }

        string[] overlaps = ["41", "23", "85", "21", "68"];
        junction.Overlaps.AddRange(overlaps.Where(parents => parents.All(phases.Contains) && random.Next(3) == 0));
        foreach (var overlap in junction.Overlaps.Where(_ => random.Next(2) == 0))
        {
            var turn = Array.Find(Lefts, left => left[1] == overlap[0])![0];
            junction.OnOverlap[random.Next(2) == 0 ? overlap[0] : turn] = overlap;
        }

        if (junction.Rings is ["12|34", _] && random.Next(4) == 0)
        {
            (junction.Splits['3'], junction.Splits['7']) = (14, 22);
            junction.Conflicts.AddRange([new("3", "8", 7), new("8", "3", 7)]);
        }

        return junction.Build();
    }

    /// <summary>A generated junction whose stages can run shorter or longer, be skipped, or jump.</summary>
    /// <returns>The scenario with its fixed timing, and the actuated timing.</returns>
    public static (Scenario Scenario, ControllerTiming Timing) Stages(StageControl control, int seed)
    {
        var (random, scenario) = (new Random(seed), Generated.Scenario(junctions: 1, seed));
        var controller = scenario.Network.Controllers[0] with { Control = ControlType.ActuatedUncoordinated };
        scenario = scenario with { Network = scenario.Network with { Controllers = [controller] } };
        var timing = scenario.Existing.Controllers[0];
        var greens = StageGreenTime.AllOf(timing, SignalRules.Of(new NetworkIndex(scenario.Network), controller.Id))
            .Select(green => green.Steady).Where(steady => steady.Length > 0).ToList();
        var least = seed % 4 == 0 ? 1 : controller.Groups.Max(group => group.MinGreen);
        return (scenario, timing with { Actuation = [.. greens.Select(IntervalOf)] });

        ActuatedInterval IntervalOf(Interval steady) => new(
            steady.Start, steady.Length, Math.Min(least, steady.Length), steady.Length + random.Next(20))
        {
            DelayThreshold = control == StageControl.Delay ? 1 : null,
            MayBeSkipped = control == StageControl.Skipping && random.Next(3) > 0,
            Next = control == StageControl.Jumping && random.Next(2) == 0
                ? [steady.End % timing.Cycle, greens[random.Next(greens.Count)].End % timing.Cycle]
                : [],
        };
    }

    private static SignalGroup Varied(SignalGroup group, Random random)
    {
        Recall[] recalls = [Recall.Minimum, Recall.Minimum, Recall.Maximum, Recall.Pedestrian, Recall.RestInWalk];
        var hasWalk = group.Id is "2" or "4" or "6" or "8" && random.Next(2) == 0;
        return group with
        {
            MinGreen = random.Next(4, 9),
            Phase = hasWalk ? group.Phase! with { Walk = 7, DontWalk = random.Next(8, 24) } : group.Phase,
            Actuation = new Actuation
            {
                Passage = random.Next(5),
                GapReduction = random.Next(3) == 0 ? new(random.Next(10), random.Next(10), 0) : null,
                Recall = random.Next(4) == 0 ? recalls[random.Next(recalls.Length)] : Recall.None,
                DualEntry = random.Next(3) == 0,
                FixedForceOff = random.Next(2) == 0,
            },
        };
    }
}
