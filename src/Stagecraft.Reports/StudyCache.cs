using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Reports;

/// <summary>
/// Studies many plans of one scenario, as an editor does. A new plan costs one run of the default flow model, and a
/// recent one costs nothing. No vehicles are simulated. Use it from one thread at a time.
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
    }

    /// <summary>Measures a plan, and the existing timing if that covers the network.</summary>
    /// <param name="plan">A timing that fits the network, for every controller.</param>
    /// <param name="demandFactor">What every flow is multiplied by, above 0: 1.1 for a tenth more traffic.</param>
    public Study StudyOf(Timing plan, double demandFactor = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(demandFactor);
        if (demandFactor != demand.Factor)
        {
            demand = (demandFactor, demandFactor == 1 ? counted : counted.Scaled(demandFactor));
            recent.Clear();
        }

        var existing = area.Scenario.Existing;
        var isTimed = existing.Controllers.Count > 0 && existing.Covers(area.Scenario.Network);
        return new Study(area, isTimed ? EvaluationOf(existing) : null, EvaluationOf(plan));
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
        return new(demand.Evaluator.Network, timing, evaluation) { Profiles = profiles };
    }
}
