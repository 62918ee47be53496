using Stagecraft.Corridors;
using Stagecraft.Flow;
using Stagecraft.Models;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports.Differences;
using Stagecraft.Reports.Tables;
using Stagecraft.Reports.Verification;
using Stagecraft.Search;
using Stagecraft.Vehicles;

namespace Stagecraft.Reports;

/// <summary>
/// A timing with its measures, beside those of the existing timing. It gives the same results as tables
/// (<see cref="Text"/>), as SVG (<see cref="Drawings"/>) and as a page (<see cref="HtmlReport"/>).
/// </summary>
public sealed record Study
{
    internal Study(StudyArea area, TimingEvaluation? before, TimingEvaluation after) =>
        (Area, Before, After) = (area, before, after);

    /// <summary>The network and its existing timing.</summary>
    public Scenario Scenario => Area.Scenario;

    /// <summary>The corridors whose through bands are shown.</summary>
    public IReadOnlyList<Corridor> Corridors => Area.Corridors;

    /// <summary>The existing timing; null if that is what is studied, or if it lacks a controller.</summary>
    public TimingEvaluation? Before { get; private init; }

    /// <summary>The timing that is studied.</summary>
    public TimingEvaluation After { get; private init; }

    /// <summary>The warnings that the report lists.</summary>
    public ValueList<string> Warnings { get; init; } = [];

    /// <summary>Routine facts of the input that the report lists, such as the hour of its counts.</summary>
    public ValueList<string> Notes { get; init; } = [];

    /// <summary>Changes of the options that may give a better plan, which the report lists.</summary>
    public ValueList<string> Suggestions { get; init; } = [];

    /// <summary>What SUMO measured, if it ran. Its delay and stops then lead.</summary>
    public VerificationResult? Verified { get; init; }

    /// <summary>How to repeat the run, for the report's last section.</summary>
    public RunRecord? Record { get; init; }

    /// <summary>What the plan changes; empty for a study from <see cref="OfTiming"/>.</summary>
    public ValueList<PlanChange> Changes => field ??= IsPlan ? PlanChanges.Between(Scenario, After.Timing) : [];

    /// <summary>What is unsafe in the timing that is studied.</summary>
    public SafetyNotes Safety { get => field ??= SafetyNotes.Of(Scenario, After.Timing); init; }

    /// <summary>One figure for each quantity, from the best model that ran.</summary>
    public Headline Headline => new(this);

    /// <summary>The results as sentences and tables.</summary>
    public StudyText Text => new(this);

    /// <summary>The maps and time–space diagrams.</summary>
    public StudyDrawings Drawings => new(this);

    internal StudyArea Area { get; }

    internal Network Network => Scenario.Network;

    internal NetworkLabels Labels => Area.Labels;

    /// <summary>Whether the timing is a plan, which is compared with the existing timing.</summary>
    internal bool IsPlan { get; private init; } = true;

    /// <summary>The search that found the plan, if one did.</summary>
    internal SearchResult? Search { get; private init; }

    internal int Threads { get; private init; } = Environment.ProcessorCount;

    /// <summary>Studies the plan that a search found, with the search's own figures and warnings.</summary>
    /// <param name="scenario">What was optimised.</param>
    /// <param name="result">What the search found.</param>
    /// <param name="corridors">The corridors to show; null for the busiest.</param>
    /// <param name="threads">The most threads for the study and its report, from 1; null for one a core.</param>
    public static Study Of(
        Scenario scenario, SearchResult result, IReadOnlyList<Corridor>? corridors = null, int? threads = null)
    {
        var study = new Study(
            new StudyArea(scenario, corridors),
            result.Before is { } before ? Evaluated(scenario.Existing, before, result.SimulatedBefore) : null,
            Evaluated(result.Timing, result.After, result.SimulatedAfter))
        {
            Search = result,
            Warnings = result.Warnings,
            Threads = threads ?? Environment.ProcessorCount,
        };
        return study.WithEach(evaluation => evaluation.WithHcm());

        TimingEvaluation Evaluated(Timing timing, Evaluation evaluation, SimulatedMeasures? simulated) =>
            new(scenario.Network, timing, evaluation, simulated);
    }

    /// <summary>Measures a plan, and the existing timing if that covers the network.</summary>
    /// <param name="scenario">The network and its existing timing.</param>
    /// <param name="plan">A timing for every controller.</param>
    /// <param name="model">The model. With the default, the timing is also simulated.</param>
    /// <param name="corridors">The corridors to show; null for the busiest.</param>
    /// <exception cref="ArgumentException">The plan does not fit the network, or lacks a controller.</exception>
    public static Study OfPlan(
        Scenario scenario, Timing plan, ModelKind model = ModelKind.Auto, IReadOnlyList<Corridor>? corridors = null)
    {
        var existing = scenario.Existing.Covers(scenario.Network) ? scenario.Existing : null;
        var (before, after) = ForBoth(
            existing, plan, Environment.ProcessorCount, timing => Measure(scenario, timing, model).WithHcm());
        return new Study(new StudyArea(scenario, corridors), before, after);
    }

    /// <summary>Measures one timing, and compares it with no other.</summary>
    /// <param name="scenario">The network.</param>
    /// <param name="timing">A timing for every controller, such as the existing one.</param>
    /// <param name="model">The model. With the default, the timing is also simulated.</param>
    /// <param name="corridors">The corridors to show; null for the busiest.</param>
    /// <exception cref="ArgumentException">The timing does not fit the network, or lacks a controller.</exception>
    public static Study OfTiming(
        Scenario scenario, Timing timing, ModelKind model = ModelKind.Auto, IReadOnlyList<Corridor>? corridors = null)
    {
        var after = Measure(scenario, timing, model);
        return new Study(new StudyArea(scenario, corridors), before: null, after) { IsPlan = false };
    }

    /// <summary>The same study without the measures of the existing timing.</summary>
    public Study WithoutBefore() => this with { Before = null };

    /// <summary>
    /// Where another model differs from a reported figure by more than a third: in the network, and in the few lane
    /// groups where that matters most.
    /// </summary>
    public ValueList<ModelDifference> FindDifferences() => DifferenceFinder.In(this);

    /// <summary>The diagrams and tables of one controller.</summary>
    /// <exception cref="ArgumentException">The network has no controller with this id.</exception>
    public ControllerReport ForController(string id) => new(
        this, Labels.Index.FindController(id) ?? throw new ArgumentException($"There is no controller '{id}'."));

    /// <summary>
    /// Writes each plan that CENEO tried as a row of CSV, and leaves the stream open. There are no rows unless the
    /// search kept its trace.
    /// </summary>
    public void WriteTrace(Stream stream) => AnnealingTraceTable.Of(Network, Search?.Trace ?? []).Write(stream);

    /// <summary>A controller's existing timing, if there is one and the study is of a plan.</summary>
    internal ControllerTiming? ExistingAt(string controller) =>
        IsPlan ? Area.Existing.GetValueOrDefault(controller) : null;

    /// <summary>The study with something added to the evaluation of each timing.</summary>
    internal Study WithEach(Func<TimingEvaluation, TimingEvaluation> extend)
    {
        var (before, after) = ForBoth(Before, After, Threads, extend);
        return this with { Before = before, After = after };
    }

    private static TimingEvaluation Measure(Scenario scenario, Timing timing, ModelKind model)
    {
        var (evaluation, simulated) = Rating.Of(scenario, timing, model);
        return new TimingEvaluation(scenario.Network, timing, evaluation, simulated);
    }

    /// <summary>Evaluates both timings, at the same time if there is a second thread.</summary>
    private static (TimingEvaluation? Before, TimingEvaluation After) ForBoth<T>(
        T? before, T after, int threads, Func<T, TimingEvaluation> evaluate)
        where T : class
    {
        if (before is null || threads < 2)
        {
            return (before is null ? null : evaluate(before), evaluate(after));
        }

        var running = Task.Run(() => evaluate(before));
        var second = evaluate(after);
        return (running.GetAwaiter().GetResult(), second);
    }
}
