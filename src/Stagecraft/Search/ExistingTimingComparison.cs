using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Vehicles;

namespace Stagecraft.Search;

/// <summary>The rule that a plan is never returned if a valid existing timing is as good.</summary>
/// <param name="scenario">Holds the existing timing.</param>
/// <param name="space">Says which controllers may change.</param>
/// <param name="options">What makes a timing valid, and what makes it good.</param>
/// <param name="limit">Any limit of saturation.</param>
internal sealed class ExistingTimingComparison(
    Scenario scenario, SearchSpace space, SearchOptions options, SaturationLimit? limit)
{
    /// <summary>The result as it is, or with the existing timing in place of its plan.</summary>
    public SearchResult Judge(SearchResult result)
    {
        if (result.Before is not { } before || space.Free.Length == 0)
        {
            return result;
        }

        var (overloaded, flaw) = (limit?.WorstBreach(result.After) is not null, Flaw(before));
        if (overloaded ? flaw is not null : Wins(result, before))
        {
            return result;
        }

        if (flaw is not null)
        {
            var warning = $"The model rates the new plan no better than the existing timing, but that one {flaw}.";
            return result with { Warnings = [.. result.Warnings, warning] };
        }

        var reason = overloaded ? "within the limit of saturation" : "that the model rates better";
        return result with
        {
            Timing = new Timing([.. FlowModel.InNetworkOrder(scenario.Network, scenario.Existing)]),
            After = before,
            SimulatedAfter = result.SimulatedBefore,
            Alternatives = result.Alternatives is { } found ? found with { RunnersUp = [] } : null,
            Warnings = [.. result.Warnings, $"The existing timing is kept, because the search found none {reason}."],
        };
    }

    /// <summary>It must win in the flow model, and in any simulation unless SUMO has chosen it.</summary>
    private bool Wins(SearchResult result, Evaluation before) =>
        Cost(result.Timing, result.After) < Cost(scenario.Existing, before)
        && (result is not { SimulatedBefore: { } today, SimulatedAfter: { } planned, Refined: null }
            || options.Objective != Objective.Delay
            || Cost(planned, result.After) < Cost(today, before));

    /// <summary>Hours an hour. No simulation has people on foot, so their delay is the flow model's.</summary>
    private double Cost(SimulatedMeasures simulated, Evaluation evaluation) =>
        simulated.Loss.Cost(options.StopPenalty) * evaluation.DemandPerHour / 3600
        + options.PedestrianWeight * evaluation.Measures.PedestrianDelay;

    private string? Flaw(Evaluation before)
    {
        var changeable = new Timing([.. space.Free.Select(controller => space.Choices[controller].Existing!)]);
        return SafetyCheck.Breaches(scenario, changeable).Count > 0 ? "is not safe"
            : changeable.Controllers.Any(OutsideCycleRange) ? "has a cycle outside the range asked for"
            : limit?.WorstBreach(before) is not null ? "is over the limit of saturation"
            : null;
    }

    private bool OutsideCycleRange(ControllerTiming timing) =>
        options.Cycle is var (shortest, longest) && (timing.Cycle < shortest || timing.Cycle > longest);

    private double Cost(Timing timing, Evaluation evaluation) => options.Objective == Objective.Delay
        ? options.CostOf(evaluation)
        : Scorers.For(options.Model, options.Objective, space.Network, options.Prices)
            .Reset(FlowModel.GreensOf(scenario.Network, timing));
}
