using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Search;

/// <summary>The options as a search applies them, where one of them overrules another.</summary>
/// <param name="Options">What is applied.</param>
/// <param name="Warnings">Says what was overruled.</param>
internal sealed record OptionsInEffect(SearchOptions Options, ValueList<string> Warnings)
{
    public static OptionsInEffect Of(SearchOptions asked, Scenario scenario)
    {
        // The isolated model cannot see offsets, so a search would only scatter them.
        var options = asked.Model == ModelKind.Isolated ? asked with { Vary = asked.Vary & ~Vary.Offsets } : asked;
        var locked = scenario.Network.Controllers.Where(controller => controller.Locked)
            .Select(controller => controller.Id).Concat(asked.Locked);
        var free = scenario.Existing.Controllers.ExceptBy(locked, timing => timing.Controller).ToList();
        return new OptionsInEffect(options, MesoWarnings(options)).WithGivenCycle(free).WithHalfCycles(free, scenario);
    }

    private static ValueList<string> MesoWarnings(SearchOptions options) =>
        options is { Model: ModelKind.Meso, UsesSimulation: false }
            ? ["With these options the flow model rates the plans. The mesoscopic simulation only measures the best."]
            : [];

    /// <summary>A given cycle takes the place of today's only where the greens may stretch to fill it.</summary>
    private OptionsInEffect WithGivenCycle(List<ControllerTiming> free)
    {
        if (Options.Vary.HasFlag(Vary.Cycle) || Options.Cycle is not { Shortest: var given }
            || free.Find(timing => timing.Cycle != given) is not { } other)
        {
            return this;
        }

        var today = $"controller '{other.Controller}' runs {other.Cycle} s today";
        return Options.Vary.HasFlag(Vary.Splits)
            ? this with { Warnings = [$"The cycle changes to the {given} s that are given; {today}."] }
            : new(
                Options with { Cycle = null },
                [$"The cycle of {given} s is not used, because neither the cycle nor the splits may vary; {today}."]);
    }

    /// <summary>A half cycle stays half the common one only if both stay as they are.</summary>
    private OptionsInEffect WithHalfCycles(List<ControllerTiming> free, Scenario scenario)
    {
        var today = new CycleCoordination(scenario.Existing.Controllers.Select(timing => timing.Cycle));
        if (!Options.Forbidden.HasFlag(Liberty.LostHalfCycles)
            || !Options.Vary.HasFlag(Vary.Cycle)
            || !scenario.Existing.Covers(scenario.Network)
            || !free.TrueForAll(FitsGivenRange)
            || free.Find(timing => today.Departure(timing.Cycle) == ChangeKind.HalfCycle) is not { } half)
        {
            return this;
        }

        return new(
            Options with { Vary = Options.Vary & ~Vary.Cycle, Cycle = null },
            [.. Warnings, $"All cycles stay, so that controller '{half.Controller}' keeps its half cycle."]);

        bool FitsGivenRange(ControllerTiming timing) =>
            Options.Cycle is not var (shortest, longest) || (timing.Cycle >= shortest && timing.Cycle <= longest);
    }
}
