using Stagecraft.Flow;
using Stagecraft.Hcm;
using Stagecraft.Plans;
using Stagecraft.Vehicles;

namespace Stagecraft.Reports;

/// <summary>
/// Studies many plans of one scenario, as an editor does. A new plan costs one run of the default flow model and
/// one of the HCM's formulas, and a recent one costs nothing. It runs no simulation. Use it from one thread at a time.
/// </summary>
public sealed class StudyCache
{
    private const int MostKept = 24;

    private readonly StudyArea area;
    private readonly FlowEvaluator counted;

    /// <summary>The one that was used last comes last.</summary>
    private readonly List<TimingEvaluation> recent = [];

    private (double Factor, FlowEvaluator Evaluator) demand;

    /// <summary>Prepares the scenario's network for the flow model.</summary>
    /// <exception cref="ArgumentException">The network is unsound, or its existing timing does not fit it.</exception>
    public StudyCache(Scenario scenario)
    {
        area = new StudyArea(scenario, corridors: null);
        counted = new FlowEvaluator(scenario.Network, scenario.Existing);
        demand = (1, counted);
        var existing = scenario.Existing;
        Existing = existing.Controllers.Count > 0 && existing.Covers(scenario.Network) ? existing : null;
    }

    /// <summary>The timing that plans are compared with; null if the existing one lacks a controller.</summary>
    public Timing? Existing { get; }

    /// <summary>Measures a plan, and the existing timing if that covers the network.</summary>
    /// <param name="plan">A timing that fits the network, for every controller.</param>
    /// <param name="demandFactor">What every flow is multiplied by, above 0: 1.1 for a tenth more traffic.</param>
    /// <param name="simulated">
    /// Gives what a simulation found for the plan and for the existing timing with that traffic, which then leads. With
    /// null, the flow model leads.
    /// </param>
    public Study StudyOf(Timing plan, double demandFactor = 1, Func<Timing, SimulatedMeasures>? simulated = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(demandFactor);
        if (demandFactor != demand.Factor)
        {
            demand = (demandFactor, demandFactor == 1 ? counted : counted.Scaled(demandFactor));
            recent.Clear();
        }

        return new Study(area, Existing is { } existing ? Rated(existing) : null, Rated(plan));

        TimingEvaluation Rated(Timing timing) =>
            simulated is null ? EvaluationOf(timing) : EvaluationOf(timing).WithSimulation(simulated(timing));
    }

    private TimingEvaluation EvaluationOf(Timing timing)
    {
        var evaluation = recent.Find(each => each.Timing == timing) ?? Evaluate(timing);
        recent.RemoveAll(each => ReferenceEquals(each, evaluation));
        recent.Add(evaluation);
        recent.RemoveRange(0, Math.Max(0, recent.Count - MostKept));
        return evaluation;
    }

    private TimingEvaluation Evaluate(Timing timing)
    {
        var (evaluation, profiles) = demand.Evaluator.Profile(timing);
        return new(demand.Evaluator.Network, timing, evaluation, simulated: null)
        {
            Profiles = profiles,
            Hcm = HcmModel.Evaluate(demand.Evaluator, timing),
        };
    }
}
