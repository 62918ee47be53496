using Stagecraft.Plans;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>Which cycles controllers may run, and how far those may differ from one another.</summary>
internal sealed class CycleRules
{
    private const Liberty Departures = Liberty.Zones | Liberty.Uncoordinated | Liberty.HalfCycles;

    private readonly SearchOptions options;
    private readonly Liberty allowed;
    private readonly CycleRange usual;

    public CycleRules(Scenario scenario, SearchOptions options)
    {
        var existing = scenario.Existing;
        this.options = options;
        usual = scenario.Network.Controllers.Select(ControllerKind.Of).DefaultIfEmpty(ControllerKind.Default)
            .Select(kind => kind.UsualCycles).MaxBy(cycles => cycles.Longest);
        Range = options.Cycle is not null || options.Vary.HasFlag(Vary.Cycle) ? RangeFor(existing.Controllers) : null;
        var hasChoice = options.Method == Method.Auto && Range?.Shortest < Range?.Longest;
        allowed = hasChoice ? Departures & ~options.Forbidden : Liberty.None;
    }

    /// <summary>The cycles allowed; null if each controller keeps its own.</summary>
    public CycleRange? Range { get; }

    /// <summary>Whether any controllers at all may leave the common cycle, for any other.</summary>
    public bool AreFree => allowed.HasFlag(Liberty.Zones | Liberty.Uncoordinated);

    /// <summary>Whether any way to leave the common cycle is forbidden.</summary>
    public bool AreRestricted => (options.Forbidden & Departures) != Liberty.None;

    public bool MayHalve => allowed.HasFlag(Liberty.HalfCycles);

    /// <summary>Whether so many controllers may take a cycle that is out of step with the common one.</summary>
    public bool MayLeave(int controllers) => allowed.HasFlag(controllers > 1 ? Liberty.Zones : Liberty.Uncoordinated);

    /// <summary>The range for some controllers. Only their own unusual cycles widen the default.</summary>
    public CycleRange RangeFor(IEnumerable<ControllerTiming> existing)
    {
        var cycles = existing.Select(timing => timing.Cycle)
            .Where(cycle => cycle <= options.Parameters.LongestCycleKept).ToList();
        var range = options.Cycle
            ?? new CycleRange((int)cycles.Append(usual.Shortest).Min(), (int)cycles.Append(usual.Longest).Max());
        return options.Forbidden.HasFlag(Liberty.ShortCycles)
            ? range with { Shortest = Math.Max(range.Shortest, PlanChanges.ShortestUsualCycle) }
            : range;
    }

    /// <summary>Whether no retimed controller of a whole plan leaves the common cycle in a forbidden way.</summary>
    public bool Allow(IEnumerable<Setting> plan)
    {
        if (!AreRestricted)
        {
            return true;
        }

        var settings = plan.ToList();
        var coordination = new CycleCoordination(settings.Select(setting => setting.Greens.Cycle));
        return !settings.OfType<RetimedSetting>().Select(setting => coordination.Departure(setting.Cycle))
            .Any(departure => departure is { } kind && options.Forbidden.HasFlag(PlanChange.LibertyFor(kind)));
    }
}
