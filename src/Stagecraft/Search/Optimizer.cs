using System.Diagnostics;
using Stagecraft.Flow;
using Stagecraft.Models;
using Stagecraft.Plans;
using Stagecraft.Search.Methods;
using Stagecraft.Staging;
using Stagecraft.Vehicles;

namespace Stagecraft.Search;

/// <summary>Designs a safe plan with the least delay.</summary>
public static class Optimizer
{
    private const string CutShort = "The search was cut short, so this is the best plan that it had found.";

    /// <summary>Chooses stages, their order and lengths, offsets and the cycle together.</summary>
    /// <param name="scenario">The network and its existing timing.</param>
    /// <param name="options">What may change; by default everything.</param>
    /// <param name="progress">Is told how far the search has come, on any of its threads.</param>
    /// <param name="cancellation">Ends the search early, with the best plan so far and no exception.</param>
    /// <exception cref="SearchOptionsException">The options are out of range, or do not fit the scenario.</exception>
    /// <exception cref="ArgumentException">The network is unsound, or the existing timing does not fit it.</exception>
    /// <exception cref="NoFeasiblePlanException">No safe plan meets the constraints.</exception>
    public static SearchResult Optimize(
        Scenario scenario,
        SearchOptions? options = null,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        options ??= new SearchOptions();
        var network = FlowNetwork.Of(scenario.Network, scenario.Existing);
        OptionsCheck.Require(options, scenario);
        (options, var overruled) = OptionsInEffect.Of(options, scenario);

        var clock = Stopwatch.StartNew();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (options.TimeLimit is { TotalDays: < 30 } timeLimit)
        {
            stop.CancelAfter(timeLimit);
        }

        var space = new SearchSpace(scenario, network, options);
        var limit = options.MaxSaturation is { } most ? new SaturationLimit(space, most) : null;
        var job = new SearchJob(space, NewScorer, options, new ProgressLog(progress), stop.Token);
        var outcome = new MethodRunner(job, limit, Evaluate).Run();
        var (timing, elapsed) = (FractionalSeconds.Restore(outcome.Timing, space), clock.Elapsed);
        string[] cutShort = stop.IsCancellationRequested ? [CutShort] : [];
        var existing = scenario.Existing.Covers(scenario.Network) ? scenario.Existing : null;
        var simulates = (options.UsesSimulation || options.Model == ModelKind.Meso) && cutShort is [];
        Evaluation? before = null, after = null;
        SimulatedMeasures? simulatedBefore = null, simulatedAfter = null;
        Alternatives? alternatives = null;
        WorkerPool.RunAll(
            options.Threads,
            () => simulatedBefore = Simulate(existing),
            () => simulatedAfter = Simulate(timing),
            () => alternatives = options.Explain && cutShort is [] ? new AlternativesSearch(job, outcome).Find() : null,
            () => before = existing is null ? null : Evaluate(existing),
            () => after = Evaluate(timing),
            () => RequireSafe(scenario, new([.. space.Free.Select(controller => timing.Controllers[controller])])));

        var unsimulated = simulates ? Rating.Warnings(scenario, options.Model) : [];
        before = before is null ? null : Rating.Combine(before, simulatedBefore, options.Model);
        after = Rating.Combine(after!, simulatedAfter, options.Model);
        ValueList<string> warnings =
            [.. overruled, .. space.Warnings, .. unsimulated, .. outcome.Warnings, .. cutShort];
        var result = new SearchResult(timing, before, after, job.Log.Evaluations, elapsed, warnings)
        {
            SimulatedBefore = simulatedBefore,
            SimulatedAfter = simulatedAfter,
            Combinations = outcome.Combinations,
            Trace = outcome.Trace,
            Refined = outcome.Refined,
            Alternatives = alternatives,
        };
        result = new ExistingTimingComparison(scenario, space, options, limit).Judge(result);
        RequireAllowed(scenario, result.Timing, options.Forbidden);
        return limit?.Explain(result.After, space) is not { } breach ? result
            : cancellation.IsCancellationRequested ? result with { Warnings = [.. result.Warnings, breach] }
            : throw new NoFeasiblePlanException(cutShort is [] ? breach : $"{breach} More time may also help.");

        Scorer NewScorer() => Scorers.For(options.Model, options.Objective, network, options.Prices);

        Evaluation Evaluate(Timing any) => FlowModel.Evaluate(network, any, options.Model);

        SimulatedMeasures? Simulate(Timing? any) =>
            simulates && any is not null ? Rating.Simulate(scenario, any, options.Model) : null;
    }

    /// <summary>Refuses at once the options that <see cref="Optimize"/> would.</summary>
    /// <exception cref="SearchOptionsException">They are out of range, or do not fit the scenario.</exception>
    public static void CheckOptions(Scenario scenario, SearchOptions options) =>
        OptionsCheck.Require(options, scenario);

    /// <summary>The combinations of sequences that ENEO would anneal, for a caller who wants its cost first.</summary>
    /// <remarks>Each takes one evaluation more than <see cref="Annealing.Iterations"/>.</remarks>
    /// <inheritdoc cref="Optimize" path="/exception"/>
    public static Tally CountCombinations(Scenario scenario, SearchOptions options, CancellationToken cancellation)
    {
        var network = FlowNetwork.Of(scenario.Network, scenario.Existing);
        OptionsCheck.Require(options, scenario);
        options = OptionsInEffect.Of(options, scenario).Options;
        var space = new SearchSpace(scenario, network, options);
        var usual = new EqualSaturationPlans(space, cancellation).Usual;
        var count = new CombinationPool(usual, options, cancellation).Count;
        return count with { Exact = count.Exact && !cancellation.IsCancellationRequested };
    }

    /// <summary>The search avoids what is forbidden, but a given or locked cycle can leave it no way.</summary>
    private static void RequireAllowed(Scenario scenario, Timing timing, Liberty forbidden)
    {
        var changes = forbidden == Liberty.None ? [] : PlanChanges.Between(scenario, timing);
        if (changes.FirstOrDefault(change => (change.Liberty & forbidden) != Liberty.None) is { } change)
        {
            throw new NoFeasiblePlanException(
                $"No plan was found without a forbidden change at controller '{change.Controller}'. "
                + $"{change.Description} Allow that, give another cycle, or lock the controller.");
        }
    }

    private static void RequireSafe(Scenario scenario, Timing changed)
    {
        if (SafetyCheck.Breaches(scenario, changed) is [var breach, ..])
        {
            throw new InvalidOperationException(
                $"The search made an unsafe plan for controller '{breach.Controller}'. {breach.Message}");
        }
    }
}
