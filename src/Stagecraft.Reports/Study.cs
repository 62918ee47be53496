using Stagecraft.Corridors;
using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports.Capacity;
using Stagecraft.Search;
using Stagecraft.Vehicles;

namespace Stagecraft.Reports;

/// <summary>All that a command has found out about a timing, for the terminal and for the report.</summary>
/// <param name="Scenario">The network and its existing timing.</param>
/// <param name="Before">The existing timing; null if that is what is studied, or lacks a controller.</param>
/// <param name="After">The timing that is studied.</param>
internal sealed record Study(Scenario Scenario, TimingEvaluation? Before, TimingEvaluation After)
{
    public Network Network => Scenario.Network;

    /// <summary>Whether the timing is a plan, and not simply what runs today.</summary>
    public bool IsPlan { get; private init; } = true;

    public int Threads { get; private init; } = Environment.ProcessorCount;

    public ValueList<string> Warnings { get; init; } = [];

    /// <summary>Routine facts of the input, such as the hour of its counts.</summary>
    public ValueList<string> Notes { get; init; } = [];

    /// <summary>The search that found the plan, if one did.</summary>
    public SearchResult? Search { get; private init; }

    /// <summary>What SUMO measured, if it ran.</summary>
    public Verification.VerificationResult? Verified { get; init; }

    public RunRecord? Record { get; init; }

    public ValueList<PlanChange> Changes => field ??= IsPlan ? PlanChanges.Between(Scenario, After.Timing) : [];

    public SafetyNotes Safety => field ??= SafetyNotes.Of(Scenario, After.Timing);

    public static Study Of(Scenario scenario, SearchResult result, IReadOnlyList<Corridor> corridors, int threads)
    {
        var (network, existing) = scenario;
        var study = Both(
            scenario,
            threads,
            () => result.Before is { } before ? Rated(existing, before, result.SimulatedBefore) : null,
            () => Rated(result.Timing, result.After, result.SimulatedAfter));
        return study with { Search = result, Warnings = result.Warnings };

        TimingEvaluation Rated(Timing timing, Evaluation evaluation, SimulatedMeasures? simulated) =>
            new(timing, evaluation, new CapacityRating(network, timing, corridors)) { Simulated = simulated };
    }

    /// <summary>Measures a plan, and the existing timing if that covers the network.</summary>
    public static Study OfPlan(Scenario scenario, Timing plan, ModelKind model, IReadOnlyList<Corridor> corridors)
    {
        var (network, existing) = scenario;
        return Both(
            scenario,
            Environment.ProcessorCount,
            () => existing.Covers(network) ? Measured(scenario, existing, model, corridors) : null,
            () => Measured(scenario, plan, model, corridors));
    }

    /// <summary>Measures one timing, with no regard to any other.</summary>
    public static Study OfTiming(
        Scenario scenario, Timing timing, ModelKind model, IReadOnlyList<Corridor> corridors) =>
        new(scenario, Before: null, Measured(scenario, timing, model, corridors)) { IsPlan = false };

    private static TimingEvaluation Measured(
        Scenario scenario, Timing timing, ModelKind model, IReadOnlyList<Corridor> corridors)
    {
        var network = scenario.Network;
        return new(timing, FlowModel.Evaluate(network, timing, model), new CapacityRating(network, timing, corridors))
        {
            Simulated = model == ModelKind.Auto ? VehicleModel.Evaluate(scenario, timing) : null,
        };
    }

    private static Study Both(
        Scenario scenario, int threads, Func<TimingEvaluation?> before, Func<TimingEvaluation> after)
    {
        var both = WorkerPool.Map([before, after], threads, appraise =>
        {
            // The HCM's measures are worked out when they are first asked for, which is best done side by side too.
            var appraisal = appraise();
            _ = appraisal?.Rating.Hcm;
            return appraisal;
        });
        return new Study(scenario, both[0], both[1]!) { Threads = threads };
    }
}
