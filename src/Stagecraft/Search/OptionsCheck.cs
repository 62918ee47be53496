using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Search.Tuning;

namespace Stagecraft.Search;

/// <summary>Refuses options that are out of range, or that do not fit the scenario.</summary>
internal static class OptionsCheck
{
    /// <exception cref="SearchOptionsException">With everything that is wrong.</exception>
    public static void Require(SearchOptions options, Scenario scenario)
    {
        string[] problems =
        [
            .. OutOfRange(options), .. OutOfRange(options.Annealing), .. Misfits(options, scenario),
            .. CannotRefine(options, scenario),
        ];
        if (problems.Length > 0)
        {
            throw new SearchOptionsException(string.Join('\n', problems));
        }
    }

    /// <summary>Names the options that are sound, but can have no effect on this scenario.</summary>
    public static IEnumerable<string> Warnings(SearchOptions options, Scenario scenario)
    {
        if (options.PedestrianWeight is not 1 && !new CrossingDelay(scenario.Network).AreUsed)
        {
            yield return "The pedestrian weight has no effect, because the input counts no people at any crossing.";
        }
    }

    private static string[] CannotRefine(SearchOptions options, Scenario scenario) => options.RefineRuns switch
    {
        0 => [],
        < ExternalRefinement.FewestRuns =>
            [$"Refining is given {options.RefineRuns} runs. It needs {ExternalRefinement.FewestRuns} or more; try 60."],
        _ when scenario.ExternalSimulator is null =>
            ["Only a SUMO scenario can be refined. Give a .sumocfg or .net.xml."],
        _ when scenario.ExternalSimulator.DifferenceFrom(scenario) is { } difference =>
            [$"The plan cannot be refined, because the simulator would not show that {difference}."],
        _ when !(options with { Rehearse = true }).UsesSimulation =>
            ["Only the default method, model and objective can be refined, and with no limit of saturation."],
        _ => [],
    };

    private static IEnumerable<string> OutOfRange(SearchOptions options)
    {
        if (options.Cycle is var (shortest, longest))
        {
            if (shortest < 1 || longest < shortest || longest > Limits.PlannedCycle)
            {
                yield return $"The cycle is given as {shortest} to {longest} s. "
                    + $"It must lie from 1 to {Limits.PlannedCycle} s, shortest first.";
            }
            else if (shortest < longest && !options.Vary.HasFlag(Vary.Cycle))
            {
                yield return "A range of cycles is given, but the cycle may not vary. Give one cycle, or let it vary.";
            }
            else if (longest < PlanChanges.ShortestUsualCycle && options.Forbidden.HasFlag(Liberty.ShortCycles))
            {
                yield return $"The cycle must be under {PlanChanges.ShortestUsualCycle} s, but short cycles are "
                    + "forbidden. Give a longer cycle, or allow them.";
            }
        }

        if (options.StopPenalty is not (>= 0 and <= 3600))
        {
            yield return $"The stop penalty is {options.StopPenalty} s. It must be from 0 to 3600 s.";
        }

        if (options.PedestrianWeight is not (>= 0 and <= 100))
        {
            yield return $"The pedestrian weight is {options.PedestrianWeight}. It must be from 0 to 100.";
        }

        if (options.MaxSaturation is not (null or (> 0 and <= 10)))
        {
            yield return $"The limit of saturation is {options.MaxSaturation}. It must be above 0 and at most 10.";
        }

        if (options is { Model: ModelKind.Isolated, Vary: Vary.Offsets })
        {
            yield return "Only offsets may vary, and the isolated model cannot see them. Use another model.";
        }

        if (options.Effort is not (>= 0.01 and <= 10_000))
        {
            yield return $"The effort is {options.Effort}. It must be from 0.01 to 10000.";
        }

        if (options.Threads < 1)
        {
            yield return $"The number of threads is {options.Threads}. It must be 1 or more.";
        }

        if (options.TimeLimit < TimeSpan.Zero)
        {
            yield return "The time limit is negative. It must be 0 s or more.";
        }
    }

    private static IEnumerable<string> OutOfRange(Annealing annealing)
    {
        if (annealing.Iterations is < 1 or > 1_000_000)
        {
            yield return $"The number of iterations is {annealing.Iterations}. It must be from 1 to 1000000.";
        }

        if (annealing.InnerIterations is < 1 or > 1000)
        {
            yield return $"The number of inner iterations is {annealing.InnerIterations}. It must be from 1 to 1000.";
        }

        if (annealing.Cooling is not (> 0 and <= 1))
        {
            yield return $"The cooling is {annealing.Cooling}. It must be above 0 and at most 1.";
        }

        if (annealing.KeepTrace && (long)annealing.Iterations * annealing.InnerIterations > 1_000_000)
        {
            yield return "The trace would have over a million rows. Ask for fewer iterations, or for no trace.";
        }
    }

    private static IEnumerable<string> Misfits(SearchOptions options, Scenario scenario)
    {
        var controllers = scenario.Network.Controllers;
        foreach (var id in options.Locked.Except(controllers.Select(controller => controller.Id)))
        {
            yield return $"There is no controller '{id}' to lock. "
                + "Use an id from the input, such as those that the stages command lists.";
        }

        var timed = scenario.Existing.ByController();
        var untimed = controllers.Where(controller => !timed.ContainsKey(controller.Id)).ToList();
        foreach (var controller in untimed.Where(each => each.Locked || options.Locked.Contains(each.Id)))
        {
            yield return $"Controller '{controller.Id}' is locked, but has no timing to keep. "
                + "Give it one, or unlock it.";
        }

        var free = options.Vary | Vary.Offsets | (options.Cycle is null ? default : Vary.Cycle);
        if (untimed.Count > 0 && free != Vary.All)
        {
            yield return $"Controller '{untimed[0].Id}' has no existing timing from which to keep anything. "
                + "Give it one, or let the splits, order and stages vary, and give or vary the cycle.";
        }
    }
}
