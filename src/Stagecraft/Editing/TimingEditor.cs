using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Choices;
using Stagecraft.Search;

namespace Stagecraft.Editing;

/// <summary>Makes a person's changes to a timing. Every controller that it changes passes the safety check.</summary>
/// <remarks>Each edit throws an <see cref="EditException"/> if it cannot be made.</remarks>
/// <param name="scenario">The network, and the existing timing that some rules compare with.</param>
/// <param name="timing">The timing to change, which covers the network.</param>
public sealed class TimingEditor(Scenario scenario, Timing timing)
{
    private readonly NetworkIndex index = new(scenario.Network);
    private readonly Dictionary<string, ControllerTiming> timings = timing.ByController();

    /// <summary>A controller's stages or phases; none if its timing cannot be read as such.</summary>
    public IReadOnlyList<StageOrPhase> PartsOf(string controller) =>
        TryEditable(timings[controller])?.All ?? [];

    /// <summary>Gives a controller an offset, which is rounded to a tenth of a second.</summary>
    public Timing WithOffset(string controller, double seconds)
    {
        var own = Changeable(controller);
        if (index.FindController(controller)!.KeepsOffset)
        {
            throw new EditException($"The input says that controller '{controller}' must keep its offset.");
        }

        var isRetimed = scenario.Existing.ByController().GetValueOrDefault(controller)?.Groups != own.Groups;
        if (!index.FindController(controller)!.HasOffsetWhen(isRetimed))
        {
            throw new EditException($"Controller '{controller}' runs uncoordinated, so it has no offset.");
        }

        return Math.Abs(seconds) <= own.Cycle
            ? With(own with { Offset = CycleClock.Wrap(RoundToTenth(seconds), own.Cycle) })
            : throw new EditException($"An offset of {seconds:0.#} s lies beyond the cycle of {own.Cycle:0.#} s.");
    }

    /// <summary>
    /// Gives the stage or phase at a <see cref="StageOrPhase.Place"/> a length, at the next one's cost.
    /// </summary>
    public Timing WithLength(string controller, int place, double seconds)
    {
        var (parts, part) = Find(controller, place);
        var change = RoundToTenth(seconds) - part.Length;
        if (Attempt(change) is not { } refusal)
        {
            return WithEdit(controller, () => parts.Lengthened(part, change));
        }

        if (Attempt(0) is not null)
        {
            throw refusal;
        }

        // The rule to name is the first that is met on the way, in whole seconds.
        var (safe, beyond) = (0.0, Math.Ceiling(Math.Abs(change)));
        while (beyond - safe > 1)
        {
            var middle = Math.Floor((safe + beyond) / 2);
            var stopped = Attempt(Math.CopySign(middle, change));
            (safe, beyond, refusal) = stopped is null ? (middle, beyond, refusal) : (safe, middle, stopped);
        }

        throw refusal.WithLimit(CycleClock.Tidy(part.Length + Math.CopySign(safe, change)));

        EditException? Attempt(double by) => RefusalOf(() => WithEdit(controller, () => parts.Lengthened(part, by)));
    }

    /// <summary>Runs a stage or a phase after the one that follows it.</summary>
    public Timing WithSwap(string controller, int place, bool withTwins = false) =>
        Find(controller, place) is (var parts, { CanSwap: true } part)
            ? WithEdit(controller, () => parts.Swapped(part, withTwins))
            : throw new EditException("Nothing follows that it could change places with.");

    /// <summary>Stretches one controller to a cycle, or with null all that the input does not lock.</summary>
    public Timing WithCycle(string? controller, double seconds)
    {
        if (seconds % 1 != 0 || seconds < 1 || seconds > Limits.PlannedCycle)
        {
            throw new EditException($"A cycle is a whole number of seconds, up to {Limits.PlannedCycle}.");
        }

        var ids = controller is null
            ? scenario.Network.Controllers.Where(each => !each.Locked).Select(each => each.Id)
            : [controller];
        return With(
            [.. ids.Select(Changeable).Where(own => own.Cycle != seconds).Select(own => Stretched(own, (int)seconds))]);
    }

    private static EditException? RefusalOf(Action edit)
    {
        try
        {
            edit();
            return null;
        }
        catch (EditException refusal)
        {
            return refusal;
        }
    }

    private static double RoundToTenth(double seconds) => Math.Abs(seconds) <= Limits.ExistingCycle
        ? Math.Round(seconds, 1)
        : throw new EditException("That is far too many seconds.");

    /// <summary>
    /// In proportion, as far as minimum greens allow. The controller's kind fits those.
    /// </summary>
    private ControllerTiming Stretched(ControllerTiming own, int cycle)
    {
        var rules = SignalRules.Of(index, own.Controller);
        var vary = Vary.Offsets | Vary.Splits | Vary.Cycle;
        var constraints = new ControllerConstraints(own, vary, Liberty.None, SearchParameters.Default.Sequences);
        var choices = ControllerKind.Of(rules.Controller).ChoicesFor(rules, constraints);
        if (choices.ShortestCycle is > 0 and var need && need > cycle)
        {
            var words = $"Its minimum greens and intergreens need a cycle of {need} s.";
            throw new EditException(new Breach(own.Controller, SafetyRule.MinGreen, words));
        }

        return Edited(own.Controller, () => choices.FirstSetting(cycle)?.ToTiming() ?? Editable(own).Scaled(cycle));
    }

    private Timing WithEdit(string controller, Func<ControllerTiming> edit) => With(Edited(controller, edit));

    private ControllerTiming Edited(string controller, Func<ControllerTiming> edit)
    {
        try
        {
            return KeepingOffset(edit());
        }
        catch (NoGreenLeftException refusal)
        {
            throw new EditException(new Breach(controller, SafetyRule.MinGreen, refusal.Message));
        }
    }

    private ControllerTiming KeepingOffset(ControllerTiming edited) =>
        index.FindController(edited.Controller)!.KeepsOffset
            ? edited with { Offset = CycleClock.Wrap(timings[edited.Controller].Offset, edited.Cycle) }
            : edited;

    private ControllerTiming Changeable(string controller) => index.FindController(controller) switch
    {
        null => throw new EditException($"There is no controller '{controller}'."),
        { Locked: true } =>
            throw new EditException($"The input locks controller '{controller}', so it keeps its timing."),
        _ => timings[controller],
    };

    private EditableTiming? TryEditable(ControllerTiming own)
    {
        var rules = SignalRules.Of(index, own.Controller);
        return ControllerKind.Of(rules.Controller).Editable(own, rules);
    }

    private EditableTiming Editable(ControllerTiming own) => TryEditable(own)
        ?? throw new EditException($"The greens of controller '{own.Controller}' form no stages. Optimise it first.");

    private (EditableTiming Parts, StageOrPhase Part) Find(string controller, int place)
    {
        var parts = Editable(Changeable(controller));
        return (parts, parts.All.FirstOrDefault(part => part.Place == place)
            ?? throw new EditException($"Controller '{controller}' has no such stage or phase."));
    }

    private Timing With(params ControllerTiming[] edited)
    {
        if (SafetyCheck.Breaches(scenario, new Timing([.. edited])) is [var breach, ..])
        {
            throw new EditException(breach);
        }

        var changed = edited.ToDictionary(each => each.Controller);
        return new([.. timing.Controllers.Select(each => changed.GetValueOrDefault(each.Controller, each))]);
    }
}
