using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>
/// Decides what may change at each controller, and keeps the reasons where that is less than was asked.
/// </summary>
/// <param name="scenario">The network and its existing timing.</param>
/// <param name="index">Of that network.</param>
/// <param name="options">What was asked.</param>
/// <param name="range">The cycles allowed, or null if each controller keeps its own.</param>
internal sealed class AllowedChanges(Scenario scenario, NetworkIndex index, SearchOptions options, CycleRange? range)
{
    private readonly Dictionary<string, ControllerTiming> timings = scenario.Existing.ByController();

    private readonly Dictionary<string, ControllerTiming> replaced = scenario.Replaced.ByController();

    private readonly ILookup<string, Breach> breaches =
        SafetyCheck.Breaches(scenario, scenario.Existing).ToLookup(breach => breach.Controller);

    private readonly List<string> warnings = [];
    private readonly List<string> uncounted = [];
    private readonly List<string> uncoordinated = [];

    public IEnumerable<string> Warnings =>
    [
        .. warnings,
        .. Naming(uncounted, "Controllers with no volumes keep their timing"),
        .. Naming(uncoordinated, "Controllers that run uncoordinated have no offset to choose"),
    ];

    /// <exception cref="NoFeasiblePlanException">Its greens are unsafe, and may not change.</exception>
    public ControllerChoices At(Controller controller)
    {
        var (id, kind, rules) = (controller.Id, ControllerKind.Of(controller), new SignalRules(index, controller));
        var (existing, breach) = (timings.GetValueOrDefault(id), breaches[id].FirstOrDefault());
        if (controller.Locked || options.Locked.Contains(id))
        {
            if (breach is not null)
            {
                warnings.Add($"Controller '{id}' is locked, and keeps a timing that is not safe. {breach.Message}");
            }

            return Choose(default);
        }

        if (kind.MayBeUncounted && existing is not null && breach is null
            && index.MovementsOf(controller).All(movement => movement.Flow == 0))
        {
            uncounted.Add($"'{id}'");
            return Choose(default);
        }

        // A fixed cycle that differs from today's is a change of cycle, whatever else may vary.
        var newCycle = range is { } wanted && wanted.Shortest != existing?.Cycle;
        var choices = Choose(newCycle ? options.Vary | Vary.Cycle : options.Vary);
        if (existing is not null && choices.IsRetimed && ReasonToKeep(choices, existing) is { } reason)
        {
            warnings.Add($"Controller '{id}' keeps its greens, because {reason}.");
            choices = Choose(options.Vary & Vary.Offsets);
        }

        if (options.Vary == Vary.Offsets && !controller.HasOffsetWhen(choices.IsRetimed))
        {
            uncoordinated.Add($"'{id}'");
        }

        return breach is null || choices.IsRetimed ? choices : throw new NoFeasiblePlanException(
            $"The existing greens of controller '{id}' are not safe. {breach.Message} "
            + "Let its splits and stages vary, forbid less, or lock it.");

        ControllerChoices Choose(Vary vary)
        {
            var keepsOffset = controller.KeepsOffset || !controller.HasOffsetWhen((vary & ~Vary.Offsets) != default);
            var allowed = keepsOffset ? vary & ~Vary.Offsets : vary;
            ControllerConstraints constraints = new(existing, allowed, options.Forbidden, options.Parameters.Sequences);
            return kind.ChoicesFor(rules, constraints with { Replaced = replaced.GetValueOrDefault(id) });
        }
    }

    private static string[] Naming(List<string> controllers, string matter) =>
        controllers.Count == 0 ? [] : [$"{matter}: {string.Join(", ", controllers)}."];

    private string? ReasonToKeep(ControllerChoices choices, ControllerTiming existing)
    {
        if (choices.Rules.Groups.Count == 0)
        {
            return "it has no signal groups";
        }

        if (range is null && existing.Cycle > Limits.PlannedCycle)
        {
            return $"its cycle is longer than {Limits.PlannedCycle} s and may not change";
        }

        return choices.ReasonToKeepGreens(keptCycle: range is null ? existing.Cycle : null);
    }
}
