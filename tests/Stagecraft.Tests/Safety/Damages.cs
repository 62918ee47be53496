using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Tests.Plans;

namespace Stagecraft.Tests.Safety;

/// <summary>One flaw that can be put into a timing at any size.</summary>
/// <param name="Of">The timing with the flaw, for a size from 0 to 1.</param>
/// <param name="Words">What the message of its breach must hold.</param>
internal sealed record Damage(Func<double, ControllerTiming> Of, string Words);

/// <summary>For each rule, every way to break it at one controller of a safe scenario.</summary>
internal sealed class Damages(Scenario scenario, ControllerTiming sound)
{
    private readonly ControllerTiming timing = sound with { Stages = [] };
    private readonly Controller controller = scenario.Network.Controllers.Single(each => each.Id == sound.Controller);

    private List<Movement> Movements =>
        [.. PlacedMovement.AllIn(scenario.Network).Where(each => each.Controller == controller.Id)
            .Select(each => each.Movement)];

    /// <summary>The groups whose green starts and ends once.</summary>
    private IEnumerable<SignalGroup> Plain => controller.Groups.Where(group => IsPlain(group.Id));

    private IEnumerable<Conflict> Conflicts =>
        controller.Conflicts.Where(each => !each.Permitted && IsPlain(each.Ending) && IsPlain(each.Starting));

    /// <summary>
    /// Each turn with a flow that it gives way to, where both have one plain group, and not the same.
    /// </summary>
    private IEnumerable<(Movement Turn, Movement Foe, string Own, string Theirs)> Yielding =>
        from turn in Movements
        from foe in Movements
        where turn.GivesWayTo.Contains(foe.Id) && turn.Signals.Count == 1 && foe.Signals.Count == 1
        where turn.Signals != foe.Signals && IsPlain(turn.Signals[0]) && IsPlain(foe.Signals[0])
        select (turn, foe, turn.Signals[0], foe.Signals[0]);

    public IEnumerable<Damage> For(SafetyRule rule) => rule switch
    {
        SafetyRule.WellFormed => Plain.Select(group => new Damage(
            size => With(group.Id, Green(group.Id) with { Start = timing.Cycle + size }), $"'{group.Id}'")),
        SafetyRule.Conflict => Conflicts.Select(each => new Damage(
            size => With(each.Ending, EndingAt(each.Ending, Green(each.Starting).Start + size)), $"'{each.Starting}'")),
        SafetyRule.Intergreen => Conflicts.Where(each => each.Intergreen >= 1).Select(each => new Damage(
            size => With(each.Ending, EndingAt(each.Ending, Green(each.Starting).Start - each.Intergreen + size)),
            $"from '{each.Ending}' to '{each.Starting}'")),
        SafetyRule.Protection => Protections(),
        SafetyRule.Yellow => Plain.Where(group => group.Yellow > 0).Select(group => new Damage(
            size => With(group.Id, Green(group.Id) with { Yellow = group.Yellow * (1 - size) }), $"'{group.Id}'")),
        SafetyRule.RedYellow => Plain.Where(group => group.RedYellow > 0).Select(group => new Damage(
            size =>
                With(group.Id, Green(group.Id) with { RedYellow = group.RedYellow * (1 - size) }), $"'{group.Id}'")),
        SafetyRule.InterruptedGreen => Plain.Where(group => group.Yellow > 0).Select(group => new Damage(
            size => With(group.Id, [.. Interrupted(group, size < 0.5 ? 1 : 2)]), $"'{group.Id}'")),
        SafetyRule.MinGreen => Plain.Select(group => new Damage(
            size => With(group.Id, Green(group.Id) with { Length = group.MinGreen - size }), $"'{group.Id}'")),
        SafetyRule.Served => Plain.Zip(Plain.Skip(1), (one, other) => new Damage(
            size => size < 0.5 ? With(one.Id) : With(one.Id).With(other.Id), $"'{other.Id}'")),
        SafetyRule.YellowTrap => Traps(),
        SafetyRule.Stages => sound.Stages.Select(stage => new Damage(
            size => sound with { Stages = [.. sound.Stages, stage with { Length = size }] }, "add up to")),
        SafetyRule.Rings => Plain.Where(_ => controller.HasRings).Select(group => new Damage(
            size => With(group.Id, Green(group.Id) with { Length = Green(group.Id).Length - size }),
            group.Phase is { } phase ? $"ring {phase.Ring} in barrier {phase.Barrier}" : $"Overlap '{group.Id}'")),
        SafetyRule.Walk => Plain.Where(group => group.Phase?.Walk > 0).Select(group => new Damage(
            size =>
                With(group.Id, Green(group.Id) with { Length = group.Phase!.Walk + group.Phase.DontWalk - 4 * size }),
            $"phase '{group.Id}'")),
        SafetyRule.WalkLead => Yielding.Where(each => each.Foe.Turn == Turn.Crossing).Select(each => new Damage(
            size => With(
                each.Own, Green(each.Own) with { Start = Wrap(Green(each.Theirs).Start + 4 * (1 - size)), Length = 9 }),
            $"'{each.Theirs}'")),
        _ => throw new ArgumentException($"No damage breaks the rule {rule}."),
    };

    /// <summary>An arrow that ends less than a yellow before the green of its foe.</summary>
    private IEnumerable<Damage> Protections() =>
        from each in Yielding
        where Green(each.Theirs).Length < timing.Cycle - 20
        let clear = Green(each.Theirs).Start - Green(each.Own).Yellow
        select new Damage(
            size => With(each.Own, EndingAt(each.Own, Green(each.Theirs).Start)) with
            {
                Protections = [new(each.Turn.Id, Wrap(clear + size - 2), 2)],
            },
            $"Group '{each.Theirs}' gets green");

    /// <summary>A trap of up to 5 s, and one or two traps of the same length.</summary>
    private IEnumerable<Damage> Traps()
    {
        foreach (var (turn, _, own, theirs) in Yielding.Where(each => each.Foe.Turn == Turn.Through))
        {
            var (bare, words) = (timing with { Protections = [] }, $"Movement '{turn.Id}' loses");
            yield return new(size => bare.With(own, At(0, 10)).With(theirs, At(0, 10 + 5 * size)), words);
            yield return new(
                size =>
                    bare.With(own, At(0, 10), At(30, 10)).With(theirs, At(0, 12), At(30, size < 0.5 ? 10 : 12)), words);
        }

        static GreenWindow At(double start, double length) => new(start, length, 4, 0);
    }

    private static IEnumerable<GreenWindow> Interrupted(SignalGroup group, int times) =>
        Enumerable.Range(0, times + 1).Select(place => new GreenWindow(place * (8 + group.Yellow), 8, group.Yellow, 0));

    private bool IsPlain(string group) => timing.GreensOf(group) is [var only] && only.Length < timing.Cycle - 10;

    private GreenWindow Green(string group) => timing.GreensOf(group)[0];

    private GreenWindow EndingAt(string group, double end) => Green(group) with { Start = Wrap(end - 8), Length = 8 };

    private double Wrap(double time) => (time % timing.Cycle + timing.Cycle) % timing.Cycle;

    private ControllerTiming With(string group, params ValueList<GreenWindow> greens) => timing.With(group, greens);
}
